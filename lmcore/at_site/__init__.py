"""Estimates from one station's own record, with bootstrap intervals."""

from regfreq.lmcore.at_site.dry_years import WithDryYears
from regfreq.lmcore.at_site.intervals import INTERVALS, Interval, IntervalKind, bootstrap_interval, quantile_interval
from regfreq.lmcore.at_site.lmoment_intervals import LMomentIntervals, lmoment_intervals, ratio_covariance
from regfreq.lmcore.at_site.methods import METHODS, SiteFit, fit_at_site, longest_bounded_period

__all__ = [
    "INTERVALS",
    "METHODS",
    "Interval",
    "IntervalKind",
    "LMomentIntervals",
    "SiteFit",
    "WithDryYears",
    "bootstrap_interval",
    "fit_at_site",
    "lmoment_intervals",
    "longest_bounded_period",
    "quantile_interval",
    "ratio_covariance",
]
