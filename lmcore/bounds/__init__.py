"""Error bounds by simulation, for growth curves and site quantiles. docs/bounds.md says what they include."""

from regfreq.lmcore.bounds.intervals import Interval, Spread
from regfreq.lmcore.bounds.region import RegionBounds, region_bounds

__all__ = ["Interval", "RegionBounds", "Spread", "region_bounds"]
