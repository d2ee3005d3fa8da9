"""The hot loop: simulated records from a kappa distribution, reduced to their L-moment ratios.

Nothing is sorted. For a sample of n uniforms in descending order, −log F grows by independent exponential steps
divided by n, n − 1, ... (Rényi 1953), and the kappa's quantile function is a function of −log F.
"""

import math
from dataclasses import dataclass
from functools import lru_cache
from typing import Any, Self

import numpy as np
from numpy.typing import NDArray

from regfreq.lmcore.sample import lmoment_weights
from regfreq.lmcore.simulation.lattice import lattice

__all__ = ["CentredKappa", "simulate_records"]

Floats = NDArray[np.floating[Any]]

_SEGMENT = 8  # ranks that one small matrix product accumulates
_LEAST_SHAPE = 1e-9  # stands for a shape of 0, where the formula is 0/0; the change is below rounding
_SINGLE_PRECISION_SHAPE = 2.0  # above this k or h, values crowd at a bound and single precision ties them


@dataclass(frozen=True)
class CentredKappa:
    """A kappa distribution, written about its median so that no large terms cancel.

    x = median + scale · ((G / G(1/2))**k − 1), where G(F) = (1 − F**h) / h.
    """

    median: float
    scale: float
    k: float
    h: float

    @classmethod
    def from_parameters(cls, xi: float, alpha: float, k: float, h: float) -> Self:
        k, h = (float(shape) if abs(shape) > _LEAST_SHAPE else _LEAST_SHAPE for shape in (k, h))
        log_power = k * math.log(-math.expm1(-h * math.log(2)) / h)
        return cls(float(xi - alpha * math.expm1(log_power) / k), float(-alpha * math.exp(log_power) / k), k, h)

    @property
    def dtype(self) -> type[np.floating[Any]]:
        return np.float32 if max(self.k, abs(self.h)) <= _SINGLE_PRECISION_SHAPE else np.float64

    def standardise(self, h_log_f: Floats) -> None:
        """Replace h · log F by (x − median) / scale, in place."""
        values = np.expm1(h_log_f, out=h_log_f)
        values *= 1 / math.expm1(-self.h * math.log(2))
        np.log(values, out=values)
        values *= self.k
        np.expm1(values, out=values)


def simulate_records(parent: CentredKappa, shifts: NDArray[np.uint32], points: int, tail_share: float) -> Floats:
    """Simulate `points` records of n values for each column of the (n, lattices) random `shifts`.

    Returns t, t3, t4 and the importance weight of each record, with shape (4, lattices, points). About `tail_share`
    of the records are spent on very large maxima, and weigh less for it.
    """
    n, lattices = shifts.shape
    segments = -(-n // _SEGMENT)
    steps = np.empty((segments * _SEGMENT, lattices * points), parent.dtype)
    steps[n:] = 0
    uniforms = steps[:n]
    _fill_with_uniforms(uniforms, shifts, points)
    top_step, weight = _top_step(uniforms[0], tail_share)
    np.log(uniforms, out=uniforms)
    steps[0] = top_step

    values = _accumulate(steps, n, parent.h)[:n]
    parent.standardise(values)
    l1, l2, l3, l4 = _descending_weights(n, parent.dtype) @ values
    # Values that tie in rounding would give 0/0. The limits are those of any sample's t3 and t4.
    l2 = np.copysign(np.maximum(np.abs(l2), 1e-30), parent.scale)
    t = l2 / (l1 + parent.median / parent.scale)
    ratios = np.array([t, np.clip(l3 / l2, -1, 1), np.clip(l4 / l2, -1.5, 1), weight], dtype=np.float32)
    return ratios.reshape(4, lattices, points)


def _fill_with_uniforms(out: Floats, shifts: NDArray[np.uint32], points: int) -> None:
    """Shift the lattice and fold it at 1/2, which keeps it uniform and makes it more exact (Hickernell 2002)."""
    shifted = (lattice(len(out), points)[:, None, :] + (shifts | 1)[:, :, None]).view(np.int32)
    out[...] = np.abs(shifted, out=shifted).reshape(out.shape)
    out *= 2.0**-31


def _top_step(u: Floats, tail_share: float) -> tuple[Floats, Floats]:
    """The step log(1 − v) that sets a record's maximum, and its weight dv/du, with v crowded towards 0.

    A heavy tail's rare outliers make much of the variance of V, so they are drawn more often than they occur.
    """
    damping = u / (u + tail_share)
    v = np.minimum((1 + tail_share) * u * damping, 1 - 2.0**-24)
    return np.log1p(-v), (1 + tail_share) * damping * (2 - damping)


def _accumulate(steps: Floats, n: int, h: float) -> Floats:
    """h · log F of each rank, as h times the running sum of steps / (n, n − 1, ...). np.cumsum is far slower."""
    within, before = _summing_matrices(n, steps.dtype.type)
    sums = (h * within) @ steps.reshape(len(within), _SEGMENT, -1)
    sums[1:] += (before @ sums[:-1, -1])[:, None]
    return sums.reshape(steps.shape)


@lru_cache(maxsize=512)
def _summing_matrices(n: int, dtype: type[np.floating[Any]]) -> tuple[Floats, Floats]:
    """The matrices that sum the scaled steps within each segment, and the totals of the segments before it."""
    divisors = np.maximum(n - np.arange(n + -n % _SEGMENT), 1).reshape(-1, 1, _SEGMENT)
    return (np.tri(_SEGMENT) / divisors).astype(dtype), np.tri(len(divisors) - 1, dtype=dtype)


@lru_cache(maxsize=512)
def _descending_weights(n: int, dtype: type[np.floating[Any]]) -> Floats:
    return np.ascontiguousarray(lmoment_weights(n)[::-1, :4].T, dtype=dtype)
