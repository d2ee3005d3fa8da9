"""The distribution made by putting a kernel on each value, and its quantiles (§3.4)."""

from dataclasses import dataclass

import numpy as np

from regfreq.lmcore.kernels.shapes import Array, Kernel

# Aiming this far below F gives the left end of a stretch where the CDF is flat at F, whatever the rounding.
_BELOW = 1e-13
_TOLERANCE = 1e-10  # of the narrowest bandwidth
_ROWS_AT_ONCE = 250


@dataclass(frozen=True)
class KernelMixture:
    """`values` rise, and `bandwidths` has a column for each of them.

    Most rules give one row of bandwidths. With several, row j + 1 takes over above the probability `breaks[j]`.
    """

    kernel: Kernel
    values: Array
    bandwidths: Array
    breaks: tuple[float, ...] = ()
    cautions: tuple[str, ...] = ()

    def quantile(self, probabilities: Array) -> Array:
        return self._quantiles(self.values[None], np.asarray(probabilities, dtype=float))[0]

    def bootstrap(self, probabilities: Array, replicates: int, rng: np.random.Generator) -> Array:
        """Quantiles of records drawn from this distribution, one a row. The bandwidths are kept, rank by rank."""
        picks = rng.integers(len(self.values), size=(replicates, len(self.values)))
        noise = self.kernel.quantile(rng.uniform(_BELOW, 1 - _BELOW, picks.shape))
        samples = np.sort(self.values[picks] + self.bandwidths[0, picks] * noise, axis=1)
        blocks = np.split(samples, range(_ROWS_AT_ONCE, replicates, _ROWS_AT_ONCE))
        return np.vstack([self._quantiles(block, np.asarray(probabilities, dtype=float)) for block in blocks])

    def _quantiles(self, samples: Array, probabilities: Array) -> Array:
        """A change of bandwidth may not lower the curve: it is held at its value at the break."""
        wanted, position = np.unique(np.append(probabilities, self.breaks), return_inverse=True)
        rows = np.searchsorted(np.add(self.breaks, _BELOW), wanted)
        quantiles = [_invert(self.kernel, samples, self.bandwidths[j], f) for j, f in zip(rows, wanted, strict=True)]
        return np.maximum.accumulate(quantiles).T[:, position[: len(probabilities)]]


def _invert(kernel: Kernel, samples: Array, bandwidths: Array, probability: float) -> Array:
    """Solve equation 3.37 for each row by Newton's method, bisecting where it leaves the bracket or stalls."""
    ends = samples + bandwidths * kernel.quantile(np.array(probability))
    low, high = ends.min(axis=1), ends.max(axis=1)
    x = np.clip(samples[:, min(int(probability * samples.shape[1]), samples.shape[1] - 1)], low, high)
    step = high - low
    result, rows = np.empty(len(samples)), np.arange(len(samples))
    tolerance = np.maximum(_TOLERANCE * bandwidths.min(), 8 * np.spacing(np.abs(ends).max(axis=1)))
    while len(rows):
        t = (x[:, None] - samples[rows]) / bandwidths
        excess = kernel.cdf(t).mean(axis=1) - (probability - _BELOW)
        low, high = np.where(excess < 0, x, low), np.where(excess < 0, high, x)
        newton = x - excess / np.maximum((kernel.pdf(t) / bandwidths).mean(axis=1), 1e-300)
        trusted = (low <= newton) & (newton <= high) & (np.abs(newton - x) <= 0.75 * step)
        following = np.where(trusted, newton, (low + high) / 2)
        step = np.abs(following - x)
        result[rows] = following
        unsettled = step > tolerance[rows]
        rows, x, low, high, step = (a[unsettled] for a in (rows, following, low, high, step))
    return result
