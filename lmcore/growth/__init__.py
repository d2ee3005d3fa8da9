"""Growth curves and site quantiles by the index-flood method (Hosking and Wallis 1997, chapter 6)."""

from regfreq.lmcore.growth.curve import GrowthCurve, growth_curve
from regfreq.lmcore.growth.estimate import RegionEstimate, estimate_region
from regfreq.lmcore.growth.records import Record

__all__ = ["GrowthCurve", "Record", "RegionEstimate", "estimate_region", "growth_curve"]
