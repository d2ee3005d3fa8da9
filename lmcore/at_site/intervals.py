"""The three bootstrap intervals of El Adlouni, St-Hilaire, Bobée and Ouarda (2004, §4.6)."""

from dataclasses import dataclass
from typing import Literal, get_args

import numpy as np
from numpy.typing import ArrayLike, NDArray
from scipy.special import ndtri

from regfreq.lmcore.errors import FitError

Array = NDArray[np.float64]

IntervalKind = Literal["standard", "percentile", "basic"]
INTERVALS: tuple[IntervalKind, ...] = get_args(IntervalKind)

# The replicates that fail are the extreme ones, so leaving out many would narrow the interval.
_MOST_FAILURES = 0.10


@dataclass(frozen=True)
class Interval:
    estimate: Array
    lower: Array
    upper: Array


def bootstrap_interval(
    estimate: ArrayLike, replicates: Array, level: float = 0.90, kind: IntervalKind = "percentile"
) -> Interval:
    """`percentile` is the report's first percentile method, and `basic` its second.

    `replicates` has the estimate's shape after its first axis. Those that are not finite are left out, and if they
    are more than a tenth, FitError is raised.
    """
    if kind not in INTERVALS:
        raise ValueError(f"unknown interval {kind!r}: use one of {', '.join(INTERVALS)}")
    if not 0 < level < 1 or len(replicates) < 2:
        raise ValueError("an interval needs a level between 0 and 1, and at least two replicates")
    centre = np.asarray(estimate, dtype=float)
    kept = replicates[np.isfinite(replicates).reshape(len(replicates), -1).all(axis=1)]
    if (failed := len(replicates) - len(kept)) > _MOST_FAILURES * len(replicates):
        raise FitError(f"the fit failed in {failed} of {len(replicates)} bootstrap replicates")
    if kind == "standard":
        half_width = ndtri((1 + level) / 2) * kept.std(axis=0, ddof=1)
        return Interval(centre, centre - half_width, centre + half_width)
    low, high = np.quantile(kept, [(1 - level) / 2, (1 + level) / 2], axis=0)
    if kind == "basic":
        return Interval(centre, 2 * centre - high, 2 * centre - low)
    return Interval(centre, low, high)


def quantile_interval(
    quantiles: Array, replicates: Array, values: ArrayLike, level: float, kind: IntervalKind
) -> Interval:
    """`bootstrap_interval`, widened to hold the estimate, and cut off at zero if none of `values` is below it.

    A biased estimator can leave its own interval, and `basic` and `standard` reflect a long upper tail past zero.
    """
    found = bootstrap_interval(quantiles, replicates, level, kind)
    floor = np.where((quantiles >= 0) & (np.min(values) >= 0), 0, -np.inf)
    return Interval(quantiles, np.clip(found.lower, floor, quantiles), np.maximum(found.upper, quantiles))
