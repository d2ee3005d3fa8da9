"""Means and standard deviations from weighted replicates, with their Monte Carlo error by the jackknife."""

from typing import Any, NamedTuple, Self

import numpy as np
from numpy.typing import NDArray

__all__ = ["Moments", "power_sums", "standard_error"]


class Moments(NamedTuple):
    """Simulated means and standard deviations."""

    mean: NDArray[np.float64]
    sd: NDArray[np.float64]

    @classmethod
    def of(cls, sums: NDArray[np.float64]) -> Self:
        """From `power_sums`."""
        weight, first, second = sums
        mean = first / weight
        return cls(mean, np.sqrt(np.maximum(second / weight - mean**2, 0)))

    @classmethod
    def jackknifed(cls, sums: NDArray[np.float64]) -> Self:
        """From `power_sums` whose last axis is independent replicates.

        That axis becomes the estimate from all the replicates, then the estimate without each one in turn.
        """
        total = sums.sum(axis=-1, keepdims=True)
        return cls.of(np.concatenate([total, total - sums], axis=-1))


def power_sums(values: NDArray[np.floating[Any]], weights: NDArray[np.floating[Any]]) -> NDArray[np.float64]:
    """The sums of w, w·x and w·x² over the last axis, stacked along a new first one."""
    x, w = values.astype(np.float64), weights.astype(np.float64)
    sums = np.empty((3, *x.shape[:-1]))
    sums[0], sums[1], sums[2] = w.sum(axis=-1), np.vecdot(w, x), np.vecdot(w * x, x)
    return sums


def standard_error(estimates: NDArray[np.float64]) -> NDArray[np.float64]:
    """The jackknife standard error of a statistic that was computed from `Moments.jackknifed`, along its last axis."""
    count = estimates.shape[-1] - 1
    deviations = estimates[..., 1:] - estimates[..., 1:].sum(axis=-1, keepdims=True) / count
    return np.sqrt((count - 1) / count * np.vecdot(deviations, deviations))
