"""The hot loop: simulated records from a kappa distribution, reduced to their L-moment ratios.

Nothing is sorted. For a sample of n uniforms in descending order, −log F grows by independent exponential steps
divided by n, n − 1, ... (Rényi 1953), and the kappa's quantile function is a function of −log F.
"""

from functools import lru_cache
from typing import Any, NamedTuple, Self

import numpy as np
from numpy.typing import NDArray

from regfreq.lmcore.sample import lmoment_weights
from regfreq.lmcore.simulation.lattice import lattice
from regfreq.lmcore.simulation.parent import CentredKappa, Floats

__all__ = ["Draws", "rows_for", "simulate_records"]

_SEGMENT = 8  # ranks that one small matrix product accumulates
_RUNNING_SUM = np.tri(_SEGMENT, dtype=np.float32)


class Draws(NamedTuple):
    """All that is random in some sites' records."""

    shifts: NDArray[np.uint32]
    """Odd numbers, with `rows_for` rows for each site in turn, and a column for each lattice."""
    orders: NDArray[np.int64]
    """The order of each site's lattices. In one order, neighbouring records would be alike at all sites at once."""
    points: int


def rows_for(lengths: NDArray[np.int64]) -> NDArray[np.int64]:
    """The rows that records of these lengths take: their ranks, filled up to whole segments."""
    return lengths + -lengths % _SEGMENT


def simulate_records(parent: CentredKappa, lengths: NDArray[np.int64], draws: Draws, tail_share: float) -> Floats:
    """t, t3, t4 and the importance weight of each site's records, with shape (4, sites, lattices × points).

    Unless the parent is skewed to the left, about `tail_share` of the records are spent on very large maxima, and
    weigh less for it.
    """
    layout = _Layout.of(lengths, parent.dtype)
    # One allocation: with several, the allocator hands pages back and faults them in again for every block.
    values, depths = np.empty((2, len(draws.shifts), draws.shifts.shape[1] * draws.points), parent.dtype)
    weights = _draw_steps(layout, draws, tail_share, parent.skewed_left, out=values, scratch=depths)
    layout.running_sums(values, parent.depth_per_log, out=depths)
    parent.quantiles(depths, out=values)

    records = l1, l2, _, _ = layout.lmoments(values)
    l1 += parent.origin
    # Values that tie in rounding would give 0/0. The limits are those of any sample's t3 and t4.
    np.copysign(np.abs(l2) + 1e-30, parent.scale, out=l2)
    np.divide(l2, l1, out=l1)
    np.divide(records[2:], l2, out=records[2:]).clip(-1.5, 1, out=records[1:3])
    records[3] = weights
    return records


class _Layout(NamedTuple):
    """Sites of different lengths in one array, so that each step is one large call that frees the GIL.

    A row is one rank of one site, from the highest down, and a column is one record.
    """

    sites: NDArray[np.int64]  # of each row
    first_rows: NDArray[np.int64]
    last_rows: NDArray[np.int64]
    step_scales: Floats  # (segments, 1, rows of a segment): 1/n, 1/(n − 1), ..., and 0 past the record's end
    weights: Floats  # (segments, 4, rows of a segment), of l1 to l4
    members: Floats  # (sites, segments): 1 where the segment is the site's
    earlier: Floats  # (segments, segments): 1 where the column is an earlier segment of the row's site

    @classmethod
    def of(cls, lengths: NDArray[np.int64], dtype: np.dtype[Any]) -> Self:
        rows, numbers = rows_for(lengths), np.arange(len(lengths))
        first_rows, sites = rows.cumsum() - rows, numbers.repeat(rows)
        table = np.concatenate([_rank_table(n, dtype) for n in lengths.tolist()])
        members = (numbers[:, None] == sites[::_SEGMENT]).astype(dtype)
        segments = np.arange(len(table))
        earlier = members[sites[::_SEGMENT]] * (segments < segments[:, None])
        return cls(sites, first_rows, first_rows + lengths - 1, table[:, :1], table[:, 1:], members, earlier)

    def running_sums(self, steps: Floats, factor: float, out: Floats) -> None:
        """`factor` times each site's running sum of scaled steps, by segments. np.cumsum is far slower."""
        sums = out.reshape(len(self.weights), _SEGMENT, -1)
        np.matmul(self.step_scales * (factor * _RUNNING_SUM.astype(out.dtype)), steps.reshape(sums.shape), out=sums)
        sums += (self.earlier @ sums[:, -1])[:, None]

    def lmoments(self, values: Floats) -> Floats:
        """l1 to l4 with shape (4, sites, records)."""
        by_segment = self.weights @ values.reshape(len(self.weights), _SEGMENT, -1)
        return self.members @ by_segment.swapaxes(0, 1)


@lru_cache(maxsize=512)
def _rank_table(n: int, dtype: np.dtype[Any]) -> Floats:
    """The step scale and the four L-moment weights of each rank, with shape (segments, 5, rows of a segment)."""
    table = np.zeros((n + -n % _SEGMENT, 5), dtype)
    table[:n] = np.column_stack([1 / np.arange(1, n + 1), lmoment_weights(n)[:, :4]])[::-1]
    return np.ascontiguousarray(table.reshape(-1, _SEGMENT, 5).swapaxes(1, 2))


def _draw_steps(
    layout: _Layout, draws: Draws, tail_share: float, skewed_left: bool, out: Floats, scratch: Floats
) -> Floats:
    """Fill `out` with the logarithms of uniform variates, and return each record's weight."""
    from_tail = np.abs(np.arange(len(out)) - (layout.last_rows if skewed_left else layout.first_rows)[layout.sites])
    _fill_with_uniforms(out, lattice(from_tail, draws.orders[layout.sites], draws.points), draws.shifts, scratch)
    # Low outliers are not sought: they can bring a mean to zero, where t has no variance and H1 would fade to 0.
    top_steps, weights = _top_steps(out[layout.first_rows], 0.0 if skewed_left else tail_share)
    np.log(out, out=out)
    out[layout.first_rows] = top_steps
    return weights


def _fill_with_uniforms(out: Floats, points: NDArray[np.uint32], shifts: NDArray[np.uint32], scratch: Floats) -> None:
    """Shift the lattice and fold it at 1/2, which keeps it uniform and makes it more exact (Hickernell 2002)."""
    shifted = np.ndarray((*shifts.shape, points.shape[1]), np.uint32, buffer=scratch.data)
    np.add(points[:, None], shifts[..., None], out=shifted)
    signed = shifted.view(np.int32).reshape(out.shape)
    np.multiply(np.abs(signed, out=signed), 2.0**-31, out=out, dtype=out.dtype)


def _top_steps(u: Floats, tail_share: float) -> tuple[Floats, Floats]:
    """The step log(1 − v) that sets a record's maximum, and its weight dv/du, with v crowded towards 0.

    A heavy tail's rare outliers make much of the variance of V, so they are drawn more often than they occur.
    """
    damping = u / (u + tail_share)
    scaled = (1 + tail_share) * damping
    return np.log1p(np.maximum(-u * scaled, 2.0**-24 - 1)), scaled * (2 - damping)
