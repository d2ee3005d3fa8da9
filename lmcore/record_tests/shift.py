"""A change of level: at an unknown year (Pettitt), or between fixed periods (Kruskal-Wallis)."""

from dataclasses import dataclass

import numpy as np
from scipy.special import chdtrc

from regfreq.lmcore.record_tests.records import Array, Block, Outcome, Records

_PERIODS = 3


@dataclass(frozen=True)
class ChangePoint(Outcome):
    """`statistic` is Pettitt's K; `year` is the last one on record before the change."""

    year: Array


def pettitt(records: Records) -> ChangePoint:
    """Pettitt's test, with his approximate p-value 2 exp(−6K² / (n³ + n²)), which errs on the high side."""
    return ChangePoint(*records.apply(_pettitt, outputs=3))


def kruskal_wallis(records: Records) -> Outcome:
    """H between the first, middle and last thirds of each record, corrected for ties."""
    return Outcome(*records.apply(_kruskal_wallis, outputs=2))


def _pettitt(block: Block) -> tuple[Array, Array, Array]:
    u = np.abs(2 * np.cumsum(block.ranks, axis=1))
    k = u.max(axis=1)
    p_value = np.minimum(1, 2 * np.exp(-6 * k**2 / (block.n**3 + block.n**2)))
    return k, p_value, block.years[np.arange(len(k)), u.argmax(axis=1)]


def _kruskal_wallis(block: Block) -> tuple[Array, Array]:
    periods = np.array_split(block.ranks, _PERIODS, axis=1)
    between = sum(period.sum(axis=1) ** 2 / period.shape[1] for period in periods)
    h = (block.n - 1) * between / (block.ranks**2).sum(axis=1)
    return h, chdtrc(_PERIODS - 1, h)
