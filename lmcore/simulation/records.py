"""The hot loop: simulated records from a kappa distribution, reduced to their L-moment ratios.

Nothing is sorted. For a sample of n uniforms in descending order, −log F grows by independent exponential steps
divided by n, n − 1, ... (Rényi 1953), and the kappa's quantile function is a function of −log F.
"""

import math
from dataclasses import dataclass
from functools import lru_cache
from typing import Any, NamedTuple, Self

import numpy as np
from numpy.typing import NDArray

from regfreq.lmcore.sample import lmoment_weights
from regfreq.lmcore.simulation.lattice import lattice

__all__ = ["CentredKappa", "rows_for", "simulate_records"]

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


def rows_for(lengths: NDArray[np.int64]) -> NDArray[np.int64]:
    """The rows that records of these lengths take: their ranks, filled up to whole segments."""
    return lengths + -lengths % _SEGMENT


def simulate_records(
    parent: CentredKappa, lengths: NDArray[np.int64], shifts: NDArray[np.uint32], points: int, tail_share: float
) -> NDArray[np.float32]:
    """Simulate each site's records: `points` of them for each column of the random `shifts`.

    `shifts` has `rows_for(lengths)` rows for each site in turn. Returns t, t3, t4 and the importance weight of each
    record, with shape (4, sites, records). About `tail_share` of the records are spent on very large maxima, and
    weigh less for it.
    """
    layout = _Layout.of(lengths, parent.dtype)
    # One allocation: with several, the allocator hands pages back and faults them in again for every block.
    steps, values = np.empty((2, len(shifts), shifts.shape[1] * points), parent.dtype)
    _fill_with_uniforms(steps, layout.ranks, shifts, scratch=values)
    top_steps, weight = _top_steps(steps[layout.first_rows], tail_share)
    np.log(steps, out=steps)
    steps[layout.first_rows] = top_steps

    layout.running_sums(steps, parent.h, out=values)
    parent.standardise(values)
    moments = layout.lmoments(values)

    # Values that tie in rounding would give 0/0. The limits are those of any sample's t3 and t4.
    l2 = np.copysign(np.maximum(np.abs(moments[1]), 1e-30), parent.scale)
    t = l2 / (moments[0] + parent.median / parent.scale)
    return np.array([t, *(moments[2:] / l2).clip(-1.5, 1), weight], dtype=np.float32)


def _fill_with_uniforms(out: Floats, ranks: NDArray[np.int64], shifts: NDArray[np.uint32], scratch: Floats) -> None:
    """Shift the lattice and fold it at 1/2, which keeps it uniform and makes it more exact (Hickernell 2002)."""
    points = out.size // shifts.size
    shifted = np.ndarray((*shifts.shape, points), np.uint32, buffer=scratch.data)
    np.add(lattice(int(ranks.max()) + 1, points)[ranks, None], (shifts | 1)[..., None], out=shifted)
    signed = shifted.view(np.int32).reshape(out.shape)
    np.multiply(np.abs(signed, out=signed), 2.0**-31, out=out, dtype=out.dtype)


def _top_steps(u: Floats, tail_share: float) -> tuple[Floats, Floats]:
    """The step log(1 − v) that sets a record's maximum, and its weight dv/du, with v crowded towards 0.

    A heavy tail's rare outliers make much of the variance of V, so they are drawn more often than they occur.
    """
    damping = u / (u + tail_share)
    scaled = (1 + tail_share) * damping
    return np.log1p(np.maximum(-u * scaled, 2.0**-24 - 1)), scaled * (2 - damping)


class _Layout(NamedTuple):
    """Sites of different lengths in one array, so that each step is one large call that frees the GIL.

    A row is one rank of one site, from the highest down, and a column is one record.
    """

    ranks: NDArray[np.int64]
    first_rows: NDArray[np.int64]
    summers: Floats  # (segments, rows, rows): the running sum within a segment of steps / (n, n − 1, ...)
    weights: Floats  # (segments, 4, rows), of l1 to l4
    members: Floats  # (sites, segments): 1 where the segment is the site's
    earlier: Floats  # (segments, segments): 1 where the column is an earlier segment of the row's site

    @classmethod
    def of(cls, lengths: NDArray[np.int64], dtype: type[np.floating]) -> Self:
        rows = rows_for(lengths)
        first_rows = rows.cumsum() - rows
        ranks = np.arange(rows.sum()) - first_rows.repeat(rows)
        summers, weights = map(np.concatenate, zip(*(_matrices(n, dtype) for n in lengths.tolist()), strict=True))
        members = np.eye(len(lengths), dtype=dtype).repeat(rows // _SEGMENT, axis=1)
        earlier = np.tri(len(summers), k=-1, dtype=dtype) * members.repeat(rows // _SEGMENT, axis=0)
        return cls(ranks, first_rows, summers, weights, members, earlier)

    def running_sums(self, steps: Floats, factor: float, out: Floats) -> None:
        """`factor` times each site's running sum of scaled steps, by segments. np.cumsum is far slower."""
        sums = out.reshape(len(self.summers), _SEGMENT, -1)
        np.matmul(factor * self.summers, steps.reshape(sums.shape), out=sums)
        sums += (self.earlier @ sums[:, -1])[:, None]

    def lmoments(self, values: Floats) -> Floats:
        """l1 to l4 with shape (4, sites, records)."""
        by_segment = self.weights @ values.reshape(len(self.weights), _SEGMENT, -1)
        return self.members @ by_segment.swapaxes(0, 1)


@lru_cache(maxsize=512)
def _matrices(n: int, dtype: type[np.floating]) -> tuple[Floats, Floats]:
    """A site's part of the layout's `summers` and `weights`. Rows past the record's end count for nothing."""
    table = np.zeros((n + -n % _SEGMENT, 5), dtype)
    table[:n] = np.column_stack([1 / np.arange(1, n + 1), lmoment_weights(n)[:, :4]])[::-1]
    by_segment = table.reshape(-1, _SEGMENT, 5).swapaxes(1, 2)
    return np.ascontiguousarray(by_segment[:, :1] * np.tri(_SEGMENT, dtype=dtype)), by_segment[:, 1:].copy()
