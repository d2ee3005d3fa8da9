"""What the bandwidth rules minimise, and the search that does it.

`gaps[i, j]` is x_i − x_j. `bandwidths` has a row for each candidate, and one column or a column for each value.
"""

from collections.abc import Callable

import numpy as np

from regfreq.lmcore.kernels.shapes import Array, Kernel

_GRID = 40
_REFINEMENTS = 3


def least_squares(kernel: Kernel, gaps: Array, bandwidths: Array) -> Array:
    """The cross-validated integrated squared error: equation 4.22, and 4.84 for variable windows."""
    n, h = len(gaps), bandwidths[:, None, :]
    square = (kernel.overlap(gaps / h) / h).mean(axis=(1, 2))
    return square - 2 / n * left_out_density(kernel, gaps, bandwidths).sum(axis=1)


def negative_likelihood(kernel: Kernel, gaps: Array, bandwidths: Array) -> Array:
    """Minus the cross-validated log-likelihood (4.28): infinite where a value is out of every other's reach."""
    with np.errstate(divide="ignore"):
        return -np.log(left_out_density(kernel, gaps, bandwidths)).mean(axis=1)


def density(kernel: Kernel, gaps: Array, bandwidths: Array) -> Array:
    """The estimated density at each value (3.35)."""
    h = bandwidths[:, None, :]
    return (kernel.pdf(gaps / h) / h).mean(axis=2)


def left_out_density(kernel: Kernel, gaps: Array, bandwidths: Array) -> Array:
    """The density at each value, estimated from the others (4.14)."""
    n, h = len(gaps), bandwidths[:, None, :]
    terms = kernel.pdf(gaps / h) / h
    terms[:, np.arange(n), np.arange(n)] = 0
    return terms.sum(axis=2) / (n - 1)


def minimise(criterion: Callable[[Array], Array], low: float, high: float) -> tuple[float, float]:
    """The best of a positive range, and its score. The criteria have many local minima, so it searches grids."""
    grid = np.geomspace(low, high, _GRID)
    best, least = low, np.inf
    for _ in range(1 + _REFINEMENTS):
        scores = criterion(grid[:, None])
        i = int(scores.argmin())
        if scores[i] < least:
            best, least = float(grid[i]), float(scores[i])
        grid = np.geomspace(grid[max(i - 1, 0)], grid[min(i + 1, len(grid) - 1)], 7)
    return best, least
