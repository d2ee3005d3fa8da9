"""L-moment statistics on arrays, for one fit or one test without a study. docs/lmomrfa.md has an example.

    sample_lmoments, fit_distribution           a sample, and any of the DISTRIBUTIONS
    Sites, assess_region, choose_family,        a region, from its table of site L-moments
        growth_curve
    Record, estimate_region, region_bounds      a region's quantiles and their bounds, from its records
    assess_record, estimate_site                one record alone
    lmoment_intervals, ratio_covariance         the sampling error of L-moments and parameters

Bad input raises ValueError. FitError is the ValueError for good input that has no answer.

Only these names are public, and the submodules are not. Each is imported on first use.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from regfreq.lmcore.assessment import assess_region
    from regfreq.lmcore.at_site.lmoment_intervals import lmoment_intervals, ratio_covariance
    from regfreq.lmcore.bounds import region_bounds
    from regfreq.lmcore.choice import choose_family
    from regfreq.lmcore.distributions import DISTRIBUTIONS, Distribution, fit_distribution
    from regfreq.lmcore.errors import FitError
    from regfreq.lmcore.growth import Record, estimate_region, growth_curve
    from regfreq.lmcore.one_record import assess_record, estimate_site
    from regfreq.lmcore.sample import sample_lmoments
    from regfreq.lmcore.sites import Sites

__all__ = [
    "DISTRIBUTIONS",
    "Distribution",
    "FitError",
    "Record",
    "Sites",
    "assess_record",
    "assess_region",
    "choose_family",
    "estimate_region",
    "estimate_site",
    "fit_distribution",
    "growth_curve",
    "lmoment_intervals",
    "ratio_covariance",
    "region_bounds",
    "sample_lmoments",
]

_HOMES = {
    "DISTRIBUTIONS": "distributions",
    "Distribution": "distributions",
    "FitError": "errors",
    "Record": "growth",
    "Sites": "sites",
    "assess_record": "one_record",
    "assess_region": "assessment",
    "choose_family": "choice",
    "estimate_region": "growth",
    "estimate_site": "one_record",
    "fit_distribution": "distributions",
    "growth_curve": "growth",
    "lmoment_intervals": "at_site",
    "ratio_covariance": "at_site",
    "region_bounds": "bounds",
    "sample_lmoments": "sample",
}


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(f"{__name__}.{_HOMES[name]}"), name)


def __dir__() -> list[str]:
    return __all__
