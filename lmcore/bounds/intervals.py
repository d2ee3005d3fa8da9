"""From simulated estimates and their truths to bounds."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from regfreq.lmcore.distributions.base import Real


class Interval(NamedTuple):
    """Bounds and the root mean square error, in the estimate's units and shape. NaN where there are none."""

    lower: NDArray[np.float64]
    upper: NDArray[np.float64]
    rmse: NDArray[np.float64]


class Spread(NamedTuple):
    """The mean and standard deviation of log(estimate / truth), for each return period. NaN where unknown."""

    mean: NDArray[np.float64]
    sd: NDArray[np.float64]


class Trials(NamedTuple):
    """Estimates and truths over the value that they stand in for, with the replicates on the last axis."""

    estimates: Real
    truths: Real


def interval(value: NDArray[np.float64], trials: Trials, level: float, dry_effect: Real = None) -> Interval:
    """The value over the upper and lower percentiles of estimate / truth (Hosking and Wallis 1997, §6.4).

    `dry_effect` is what the value would be at other plausible shares of dry years, one for each replicate.
    """
    estimates = np.where(trials.estimates > 0, trials.estimates, np.nan)
    if dry_effect is None:
        lower, upper = value * _percentiles(trials.truths / estimates, level)
        rmse = value * np.sqrt(_mean_of_known(np.square(trials.estimates - trials.truths)))
    else:
        lower, upper = _percentiles(np.maximum(dry_effect * trials.truths / estimates, 0), level)
        rmse = np.sqrt(_mean_of_known(np.square(value[..., None] * trials.estimates - dry_effect * trials.truths)))
    known = np.isfinite(lower + upper + rmse) & (value >= 0)
    # In a large region the estimator's bias can exceed its spread, and would put the estimate outside its bounds.
    columns = np.minimum(lower, value), np.maximum(upper, value), rmse
    return Interval(*(np.where(known, column, np.nan) for column in columns))


def never_falling(found: Interval, return_periods: NDArray[np.float64]) -> Interval:
    """No bound below that of a shorter return period, since no true quantile is."""
    order = np.argsort(return_periods)
    ends = np.array([found.lower, found.upper])
    ends[..., order] = np.maximum(ends[..., order], np.fmax.accumulate(ends[..., order], axis=-1))
    return Interval(ends[0], ends[1], found.rmse)


def never_negative(found: Interval) -> Interval:
    return found._replace(lower=np.maximum(found.lower, 0))


def log_spread(trials: Trials, level: float) -> Spread:
    """NaN where the replicates without a positive ratio would fill a tail."""
    usable = (trials.estimates > 0) & (trials.truths > 0)
    logs = np.log(np.where(usable, trials.estimates, np.nan) / np.where(usable, trials.truths, 1), dtype=np.float64)
    mean = np.where(usable.mean(axis=-1) > (1 + level) / 2, _mean_of_known(logs), np.nan)
    return Spread(mean, np.sqrt(_mean_of_known(np.square(logs - mean[..., None]))))


def _percentiles(values: Real, level: float) -> NDArray[np.float64]:
    """The two ends of the central share `level`, on a new first axis.

    A NaN is a replicate that failed. It could have fallen on either side, so it counts as beyond both ends.
    """
    values.sort(axis=-1)  # NaN goes last
    count = values.shape[-1]
    tail = max((count + 1) * (1 - level) / 2 - 1, 0)
    skipped, part = int(tail), tail % 1
    failed = np.count_nonzero(np.isnan(values[..., -skipped - 2 :]), axis=-1, keepdims=True)
    low = np.take_along_axis(values, np.maximum(skipped - failed, 0) + np.arange(2), axis=-1)
    high = values[..., [-1 - skipped, -2 - skipped]]
    return np.stack([low, high]).astype(np.float64) @ [1 - part, part]


def _mean_of_known(values: Real) -> NDArray[np.float64]:
    mean = values.mean(axis=-1).astype(np.float64)
    gaps = np.isnan(mean)
    if gaps.any():
        known = np.count_nonzero(~np.isnan(values[gaps]), axis=-1)
        mean[gaps] = np.nansum(values[gaps], axis=-1) / np.where(known > 0, known, np.nan)
    return mean
