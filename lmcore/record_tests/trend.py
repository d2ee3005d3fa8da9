"""Monotonic trend: the Mann-Kendall test and Sen's slope."""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from numpy.typing import NDArray
from scipy.special import ndtr

from regfreq.lmcore.record_tests.records import Array, Block, Outcome, Records


@dataclass(frozen=True)
class Trend(Outcome):
    """`statistic` is Kendall's τb between year and value; `slope` is Sen's, per year."""

    slope: Array


def mann_kendall(records: Records) -> Trend:
    """Two-sided, by the normal approximation with the variance corrected for ties, and no continuity correction."""
    return Trend(*records.apply(_trend, outputs=3))


def _trend(block: Block) -> tuple[Array, Array, Array]:
    n = block.n
    earlier, later = _pairs(n)
    slopes = block.values.take(later, axis=1) - block.values.take(earlier, axis=1)
    rises, falls = np.count_nonzero(slopes > 0, axis=1), np.count_nonzero(slopes < 0, axis=1)
    slopes /= block.years.take(later, axis=1) - block.years.take(earlier, axis=1)
    score, untied = rises - falls, rises + falls
    # Equal to [n(n−1)(2n+5) − Σ t(t−1)(2t+5)] / 18 over groups of t ties, since 12 Σ rank² = n³ − n − Σ (t³ − t).
    variance = (4 * (block.ranks**2).sum(axis=1) + untied) / 3
    tau = score / np.sqrt(untied * float(len(later)))
    return tau, 2 * ndtr(-np.abs(score) / np.sqrt(variance)), _median(slopes)


@lru_cache(maxsize=1)
def _pairs(n: int) -> tuple[NDArray[np.intp], ...]:
    return np.triu_indices(n, 1)


def _median(rows: Array) -> Array:
    """Reorders `rows`. One partition is several times faster than the two or three of `np.median`."""
    half = rows.shape[1] // 2
    rows.partition(half, axis=1)
    return rows[:, half] if rows.shape[1] % 2 else (rows[:, :half].max(axis=1) + rows[:, half]) / 2
