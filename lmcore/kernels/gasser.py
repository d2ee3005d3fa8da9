"""Smoothing of the empirical quantile function, with Gasser's plug-in bandwidth and boundary kernels (§4.5).

The bandwidth is a width in probability here, not in the values' unit.
"""

from dataclasses import dataclass

import numpy as np

from regfreq.lmcore.kernels.plotting import plotting_positions
from regfreq.lmcore.kernels.shapes import EPANECHNIKOV, Array, Kernel

_ITERATIONS = 11
_GRID = np.linspace(0, 1, 1001)
_SLICES = 8  # of each value's cell of probability, for the integrals of the boundary kernel


@dataclass(frozen=True)
class SmoothedQuantiles:
    """`weights` turns rising values into the quantiles at a fixed grid of probabilities (equation 4.59)."""

    values: Array
    bandwidth: float
    weights: Array
    cautions: tuple[str, ...]

    def quantile(self, probabilities: Array) -> Array:
        return np.interp(probabilities, _GRID, self._curves(self.values))

    def bootstrap(self, probabilities: Array, replicates: int, rng: np.random.Generator) -> Array:
        """Quantiles of records drawn from this distribution, one a row. The bandwidth is kept."""
        curves = self._curves(self.quantile(np.sort(rng.random((replicates, len(self.values))), axis=1)))
        left = np.searchsorted(_GRID, probabilities, side="right") - 1
        share = (probabilities - _GRID[left]) / _GRID[1]
        return curves[:, left] + share * (curves[:, left + 1] - curves[:, left])

    def _curves(self, samples: Array) -> Array:
        """A boundary kernel has negative weights, so the curve is held level where it would fall."""
        return np.maximum.accumulate(samples @ self.weights, axis=-1)


def gasser(kernel: Kernel, x: Array) -> SmoothedQuantiles:
    n = len(x)
    positions = plotting_positions(n)
    edges = np.concatenate([[0], (positions[1:] + positions[:-1]) / 2, [1]])
    plug_in = _plug_in(x, edges)
    h = plug_in * kernel.canonical_bandwidth / EPANECHNIKOV.canonical_bandwidth
    caution = "Gasser's bandwidth stopped at its lower limit, the spacing of the values, so they are hardly smoothed"
    return SmoothedQuantiles(x, h, _weights(kernel, edges, h), (caution,) if plug_in <= 1 / n else ())


def _plug_in(x: Array, edges: Array) -> float:
    """Equation 4.66 for the Epanechnikov kernel, kept at or above 1/n."""
    n = len(x)
    variance = np.mean(np.diff(x, 2) ** 2) / 6  # 4.64 and 4.65 at evenly spaced positions
    constant = 1.5 * 2 * EPANECHNIKOV.roughness / (4 * EPANECHNIKOV.variance**2)
    h = 1 / n
    for _ in range(_ITERATIONS):
        curvature = _squared_curvature(x, edges, min(h * n**0.1, 0.4))
        h = float(np.clip((constant * variance / (n * curvature)) ** 0.2 if curvature else 0.5, 1 / n, 0.5))
    return h


def _squared_curvature(x: Array, edges: Array, h: float) -> float:
    """∫ x''(p)² dp (4.63), over the probabilities whose window lies inside 0 to 1."""
    t = np.clip((np.linspace(h, 1 - h, 8 * len(x))[:, None] - edges) / h, -1, 1)
    integrated = -105 / 16 * t * (1 - t * t) ** 2  # of the fourth-order kernel for a second derivative
    second_derivative = -np.diff(integrated, axis=1) @ (x - x.mean()) / h**2
    return float(np.mean(second_derivative**2) * (1 - 2 * h))


def _weights(kernel: Kernel, edges: Array, h: float) -> Array:
    """Near 0 and 1 the kernel is tilted by the straight line that restores its mass and removes its mean.

    A compact kernel is first squeezed into the part of its window that exists, which gives Müller's (4.69).
    The others are cut off.
    """
    n, p = len(edges) - 1, _GRID[:, None]
    cuts = np.interp(np.arange(n * _SLICES + 1) / _SLICES, np.arange(n + 1), edges)
    low, high = (np.maximum(p - h, 0), np.minimum(p + h, 1)) if kernel.compact else (p - h, p + h)
    mass = -np.diff(kernel.cdf((low + high - 2 * cuts) / (high - low)), axis=1)
    offset = p - (cuts[1:] + cuts[:-1]) / 2
    m0, m1, m2 = ((mass * power).sum(axis=1, keepdims=True) for power in (1, offset, offset**2))
    tilted = mass * (m2 - m1 * offset) / (m0 * m2 - m1**2)
    return tilted.reshape(len(p), n, _SLICES).sum(axis=2).T
