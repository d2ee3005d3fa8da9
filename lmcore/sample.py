"""Sample L-moments (Hosking and Wallis 1997, §2.7), for one sample or many at once."""

from collections.abc import Sequence
from functools import lru_cache
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike, NDArray

__all__ = ["Estimator", "lmoment_weights", "ragged_lmoments", "sample_lmoments"]

Estimator = Literal["unbiased", "plotting-position"]

ORDERS = 5
PLOTTING_OFFSET = 0.35


def sample_lmoments(values: ArrayLike, estimator: Estimator = "unbiased") -> NDArray[np.float64]:
    """Return [l1, l2, t3, t4, t5] of each sample along the last axis.

    An order above the sample's length is NaN, and so are the ratios of a constant sample. A sample's result
    is the same to the last bit whatever other samples come with it.
    """
    ordered = np.array(values, dtype=np.float64, order="C")
    if ordered.ndim == 0 or ordered.shape[-1] == 0:
        raise ValueError("L-moments need a sample of at least one value")
    if not np.isfinite(ordered).all():
        raise ValueError("L-moments need finite values: leave out the missing and infinite ones")
    ordered.sort(axis=-1)
    n = ordered.shape[-1]
    weights = lmoment_weights(n, estimator)

    # The weights alternate in sign, so a large offset would cancel away the digits that matter.
    median = ordered[..., n // 2, None].copy()
    ordered -= median
    # Not a matrix product, whose rounding depends on the number of rows.
    moments = np.stack([(ordered * column).sum(axis=-1) for column in weights.T], axis=-1)
    moments += median * (np.eye(ORDERS)[0] if estimator == "unbiased" else weights.sum(axis=0))
    return _with_ratios(moments)


def ragged_lmoments(samples: Sequence[NDArray[np.float64]]) -> NDArray[np.float64]:
    """The unbiased `sample_lmoments` of flat samples of any lengths, a row each. A value that is not finite gives NaN.

    A region's records seldom share a length, and a call for each would cost more than the sums.
    """
    lengths = np.array([sample.size for sample in samples])
    starts = lengths.cumsum() - lengths
    ordered = np.concatenate([np.sort(sample) for sample in samples])
    ordered[np.isinf(ordered)] = np.nan
    medians = ordered[starts + lengths // 2]
    ordered -= medians.repeat(lengths)
    terms = np.concatenate([lmoment_weights(n) for n in lengths.tolist()])
    terms *= ordered[:, None]
    moments = np.add.reduceat(terms, starts)
    moments[:, 0] += medians
    return _with_ratios(moments)


def _with_ratios(moments: NDArray[np.float64]) -> NDArray[np.float64]:
    scale = moments[..., 1:2]
    moments[..., 2:] /= np.where(scale != 0, scale, np.nan)
    return moments


@lru_cache(maxsize=1024)
def lmoment_weights(n: int, estimator: Estimator = "unbiased") -> NDArray[np.float64]:
    """Return the read-only (n, 5) matrix W for which `ascending_sample @ W` is [l1, l2, l3, l4, l5].

    Columns of an order above n are NaN.
    """
    if estimator == "unbiased":
        polynomials = _discrete_legendre(n)
    elif estimator == "plotting-position":
        positions = (np.arange(1, n + 1) - PLOTTING_OFFSET) / n
        polynomials = np.polynomial.legendre.legvander(2 * positions - 1, ORDERS - 1)
    else:
        raise ValueError(f"unknown estimator {estimator!r}: use 'unbiased' or 'plotting-position'")
    weights = polynomials / n
    weights[:, n:] = np.nan
    weights.flags.writeable = False
    return weights


def _discrete_legendre(n: int) -> NDArray[np.float64]:
    """The polynomials orthogonal on the ranks 1..n, each equal to 1 at rank n, by their three-term recurrence."""
    centred_rank = 2.0 * np.arange(1, n + 1) - n - 1
    polynomials = np.ones((n, ORDERS))
    for r in range(min(n, ORDERS) - 1):
        following = (2 * r + 1) * centred_rank * polynomials[:, r] - r * (n + r) * polynomials[:, r - 1]
        polynomials[:, r + 1] = following / ((r + 1) * (n - 1 - r))
    return polynomials
