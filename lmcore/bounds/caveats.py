"""What the user must be told about a region's bounds."""

import math
from collections.abc import Iterator

import numpy as np
from numpy.typing import NDArray

from regfreq.lmcore.bounds.correlation import MIN_COMMON_YEARS
from regfreq.lmcore.bounds.intervals import Interval
from regfreq.lmcore.bounds.refits import Refits
from regfreq.lmcore.caveats import Caveat
from regfreq.lmcore.growth import RegionEstimate

FEW_SITES = 4
HIGH_CORRELATION = 0.9


def calibration_caveats(sites: int, correlation: float) -> Iterator[Caveat]:
    """Where the data say little about what calibrated bounds estimate."""
    if sites == 1:
        yield Caveat(
            "single_site",
            "The region has one station, so its bounds are those of an at-site fit. They trust the chosen "
            "distribution, and say nothing of other places.",
        )
        return
    if sites <= FEW_SITES:
        yield Caveat(
            "few_sites",
            f"With {sites} stations, how much they truly differ is poorly known. The bounds are wider for that.",
        )
    if math.isnan(correlation):
        yield Caveat(
            "no_common_years",
            f"No two stations have {MIN_COMMON_YEARS} years in common, so their correlation is unknown, and the "
            "bounds treat them as independent.",
        )
    elif correlation >= HIGH_CORRELATION:
        yield Caveat(
            "high_correlation",
            f"The stations correlate at {correlation:.2f}, so together they say little more than one of them, and the "
            "bounds are about as wide as for one. Check that they are not the same record.",
        )


def refit_caveats(refits: Refits) -> Iterator[Caveat]:
    """Where simulated regions had no fit of the family."""
    name, count = refits.name, len(refits.lmoments)
    if refits.substituted:
        yield Caveat(
            "replicates_substituted",
            f"{refits.substituted} of {count} simulated regions lay beyond the range of {name}, and were fitted by "
            f"{refits.stand_in}, which continues it there.",
        )
    if refits.failed:
        yield Caveat(
            "replicates_failed",
            f"No {name} fitted {refits.failed} of {count} simulated regions. They count as beyond both bounds, which "
            "widens the bounds, or leaves none if they are too many. Another distribution may suit the region better.",
        )


def undefined_caveats(estimate: RegionEstimate, growth: Interval, sites: Interval) -> Iterator[Caveat]:
    """Where a value has no bounds: once for the growth curve, and for each site that lacks more than the curve."""
    periods, in_curve = estimate.growth.return_periods, np.isnan(growth.lower)
    if in_curve.any():
        yield _undefined(periods[in_curve], None)
    in_sites = np.isnan(sites.lower) & ~np.isnan(estimate.quantiles)
    for row in np.flatnonzero((in_sites & ~in_curve).any(axis=1)):
        yield _undefined(periods[in_sites[row]], estimate.names[row])


def _undefined(periods: NDArray[np.float64], site: str | None) -> Caveat:
    return Caveat(
        "bounds_undefined",
        f"There are no bounds at T = {', '.join(f'{period:g}' for period in periods)}. Bounds rest on the ratio of "
        "estimate to truth, and too many simulated regions gave no estimate there, or none above zero.",
        site,
    )
