"""Records of unequal length, stacked by length so that a test works on matrices.

Nothing is padded, so a record's result does not depend on the others that come with it.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike, NDArray

Array = NDArray[np.float64]

MIN_LENGTH = 4
_PAIRS_PER_BLOCK = 100_000  # the trend test's pairs of years then stay in the cache


@dataclass(frozen=True)
class Outcome:
    """One entry per record; NaN for a record that is constant or has fewer than four values."""

    statistic: Array
    p_value: Array


@dataclass(frozen=True)
class Block:
    """Records of one length, one a row, in the order of their years. `ranks` are midranks less their mean."""

    years: Array
    values: Array
    ranks: Array

    @property
    def n(self) -> int:
        return self.values.shape[1]


class Records:
    """Each station's years and values. The years may have gaps and come in any order."""

    def __init__(self, years: Sequence[ArrayLike], values: Sequence[ArrayLike]) -> None:
        lengths = np.array([np.size(record) for record in values], dtype=int)
        if [np.size(record) for record in years] != lengths.tolist():
            raise ValueError("each record needs one year for each value")
        self._count = len(lengths)
        self._blocks: list[tuple[NDArray[np.intp], Block]] = []
        for n in np.unique(lengths[lengths >= MIN_LENGTH]):
            members = np.flatnonzero(lengths == n)
            rows = max(1, 2 * _PAIRS_PER_BLOCK // n**2)
            for part in np.split(members, range(rows, len(members), rows)):
                when, what = _in_time_order([years[i] for i in part], [values[i] for i in part])
                varies = np.ptp(what, axis=1) > 0
                if varies.any():
                    block = Block(when[varies], what[varies], _centred_ranks(what[varies]))
                    self._blocks.append((part[varies], block))

    def apply(self, test: Callable[[Block], tuple[Array, ...]], outputs: int) -> Array:
        """Each output of `test`, as a row with one entry per record."""
        results = np.full((outputs, self._count), np.nan)
        for members, block in self._blocks:
            results[:, members] = test(block)
        return results


def _in_time_order(years: list[ArrayLike], values: list[ArrayLike]) -> tuple[Array, Array]:
    when, what = np.array(years, dtype=float), np.array(values, dtype=float)
    if not (np.isfinite(when).all() and np.isfinite(what).all()):
        raise ValueError("years and values must be finite: leave missing years out")
    order = np.argsort(when, axis=1, kind="stable")
    when = np.take_along_axis(when, order, axis=1)
    if (np.diff(when, axis=1) == 0).any():
        raise ValueError("a record has two values for one year")
    return when, np.take_along_axis(what, order, axis=1)


def _centred_ranks(values: Array) -> Array:
    n = values.shape[1]
    order = np.argsort(values, axis=1)
    rises = np.diff(np.take_along_axis(values, order, axis=1), axis=1) > 0
    below, above = np.zeros((2, *values.shape))
    below[:, 1:] = np.maximum.accumulate(rises * np.arange(1, n), axis=1)
    above[:, -2::-1] = np.maximum.accumulate(rises[:, ::-1] * np.arange(1, n), axis=1)
    ranks = np.empty_like(values)
    np.put_along_axis(ranks, order, (below - above) / 2, axis=1)
    return ranks
