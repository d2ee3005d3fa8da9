"""Rules that widen the window where values are sparse (§4.6). Each takes values in rising order.

All but Abramson's give value i the bandwidth a·d_ki, where d_ki is the distance to its k-th nearest neighbour.
"""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

import numpy as np

from regfreq.lmcore.kernels import criteria, fixed
from regfreq.lmcore.kernels.mixture import KernelMixture
from regfreq.lmcore.kernels.shapes import Array, Kernel

Criterion = Callable[[Array], Array]

# The range searched for the median bandwidth, in units of Silverman's. The floor keeps ties from drawing it to zero.
_LEAST, _MOST = 0.25, 20.0


def breiman(kernel: Kernel, x: Array) -> KernelMixture:
    """Makes the statistics W of equation 4.73 as nearly uniform as k and a can."""
    n, gaps, distances = len(x), x[:, None] - x, _neighbour_distances(x)

    def criterion(bandwidths: Array) -> Array:
        w = np.sort(np.exp(-2 * n * criteria.density(kernel, gaps, bandwidths) * distances[0]), axis=1)
        return ((w - np.arange(1, n + 1) / n) ** 2).sum(axis=1)

    return _best(kernel, x, criterion, distances)


def likelihood(kernel: Kernel, x: Array) -> KernelMixture:
    """k is at the elbow of the mean distance (4.80 to 4.82), and a has the best cross-validated likelihood (4.78)."""
    distances = _neighbour_distances(x)
    rises = np.diff(distances.mean(axis=1))
    elbow = 1 + int(np.argmax(rises[1:] / np.where(rises[:-1] > 0, rises[:-1], np.inf)))
    return _best(kernel, x, partial(criteria.negative_likelihood, kernel, x[:, None] - x), distances[[elbow]])


def least_squares(kernel: Kernel, x: Array) -> KernelMixture:
    return _best(kernel, x, partial(criteria.least_squares, kernel, x[:, None] - x), _neighbour_distances(x))


def abramson(kernel: Kernel, x: Array) -> KernelMixture:
    """Scales the least-squares bandwidth by the inverse square root of its own density (4.86)."""
    pilot = fixed.least_squares(kernel, x)
    log_density = np.log(criteria.density(kernel, x[:, None] - x, pilot.bandwidths))
    return replace(pilot, bandwidths=pilot.bandwidths * np.exp((log_density.mean() - log_density) / 2))


def _neighbour_distances(x: Array) -> Array:
    """Row k − 1 holds d_k. Tied values count as half the smallest gap apart, so that no window is empty."""
    distances = np.sort(np.abs(x[:, None] - x), axis=0)[1:]
    return np.maximum(distances, distances[distances > 0].min() / 2)


def _best(kernel: Kernel, x: Array, criterion: Criterion, candidates: Array) -> KernelMixture:
    reference = fixed.reference_bandwidth(kernel, x)
    scaled = [_best_multiple(criterion, d * reference / np.median(d), 2 * np.ptp(x)) for d in candidates]
    bandwidths, _ = min(scaled, key=lambda pair: pair[1])
    return KernelMixture(kernel, x, bandwidths[None], cautions=fixed.oversmoothed(np.median(bandwidths), reference))


def _best_multiple(criterion: Criterion, windows: Array, reach: float) -> tuple[Array, float]:
    """The search goes far enough for some window to span `reach`, so that a likelihood is positive somewhere."""
    most = max(_MOST, reach / np.sort(windows)[-2])
    a, score = criteria.minimise(lambda multiples: criterion(multiples * windows), _LEAST, most)
    return a * windows, score
