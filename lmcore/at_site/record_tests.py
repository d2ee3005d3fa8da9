"""Tests of whether a record is independent and identically distributed, for many records at once.

Records of unequal length are stacked by length, so that a test works on matrices. Nothing is padded, so a record's
result does not depend on the others that come with it. The tests of serial dependence close up a gap in the years,
which costs power but not level.
"""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from numpy.typing import ArrayLike, NDArray
from scipy.special import binom, chdtrc, kv, ndtr

from regfreq.lmcore.arrays import Array

MIN_LENGTH = 4
_PAIRS_PER_BLOCK = 100_000  # the trend test's pairs of years then stay in the cache
_PAIRS_IN_MEMORY = 1_000_000  # a record of about 1,400 years has this many

_PERIODS = 3


@dataclass(frozen=True)
class Significance:
    """A test's result, with shape (records,). It is NaN for a record that is constant or has fewer than four values."""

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


class RecordBatch:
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
        """Run `test` on every block, and return its outputs with shape (outputs, records)."""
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


@dataclass(frozen=True)
class Trend(Significance):
    """`statistic` is Kendall's τb between year and value; `slope` is Sen's, per year."""

    slope: Array


def mann_kendall(records: RecordBatch) -> Trend:
    """Test for a monotonic trend, two-sided, and estimate Sen's slope.

    The p-value is the normal approximation, with the variance corrected for ties and no continuity correction.
    """
    return Trend(*records.apply(_trend, outputs=3))


def _trend(block: Block) -> tuple[Array, Array, Array]:
    n = block.n
    pairs = n * (n - 1) // 2
    if pairs <= _PAIRS_IN_MEMORY:
        rises, falls, slope = _compare_all_pairs(block)
    else:
        rises, falls, slope = np.array(list(map(_compare_pairs_by_lag, block.years, block.values))).T
    score, untied = rises - falls, rises + falls
    # Equal to [n(n−1)(2n+5) − Σ t(t−1)(2t+5)] / 18 over groups of t ties, since 12 Σ rank² = n³ − n − Σ (t³ − t).
    variance = (4 * (block.ranks**2).sum(axis=1) + untied) / 3
    tau = score / np.sqrt(untied * float(pairs))
    return tau, 2 * ndtr(-np.abs(score) / np.sqrt(variance)), slope


def _compare_all_pairs(block: Block) -> tuple[Array, Array, Array]:
    """Return how many pairs of years rise, how many fall, and their median slope, each with shape (records,)."""
    earlier, later = _pairs(block.n)
    slopes = block.values.take(later, axis=1) - block.values.take(earlier, axis=1)
    rises, falls = np.count_nonzero(slopes > 0, axis=1), np.count_nonzero(slopes < 0, axis=1)
    slopes /= block.years.take(later, axis=1) - block.years.take(earlier, axis=1)
    return rises, falls, _median(slopes)


def _compare_pairs_by_lag(years: Array, values: Array) -> tuple[float, float, float]:
    """Return exactly what `_compare_all_pairs` would for one long record, in memory that grows with its length."""
    pairs = len(years) * (len(years) - 1) // 2
    rises, falls = np.sum([(np.count_nonzero(s > 0), np.count_nonzero(s < 0)) for s in _slopes(years, values)], axis=0)
    middle = [_ranked_slope(years, values, rank) for rank in {(pairs - 1) // 2, pairs // 2}]
    return rises, falls, sum(middle) / len(middle)


def _slopes(years: Array, values: Array) -> Iterator[Array]:
    """Yield the slopes between all pairs of years, one lag at a time."""
    for lag in range(1, len(years)):
        yield (values[lag:] - values[:-lag]) / (years[lag:] - years[:-lag])


def _ranked_slope(years: Array, values: Array, rank: int) -> float:
    """Return the slope of this rank, from 0, by Floyd and Rivest's selection.

    The range [low, high] holds it, and also holds the ranks from `first` up to `stop`. A sample of the range's slopes
    gives a narrower one, until all that it holds fit in memory.
    """
    low, high, first, stop = -np.inf, np.inf, 0, len(years) * (len(years) - 1) // 2
    while low < high:
        stride = -((first - stop) // _PAIRS_IN_MEMORY)
        sample = np.sort(np.concatenate([s[(low <= s) & (s <= high)][::stride].copy() for s in _slopes(years, values)]))
        if stride == 1:
            return float(sample[rank - first])
        around = (rank - first) / (stop - first) + np.array([-0.01, 0.01])
        near = np.quantile(sample, around.clip(0, 1), method="nearest")
        # Each of the two is a range of its own, so that many equal slopes cannot stall the search.
        edges = np.unique([*near, *np.nextafter(near, np.inf)])
        counts = np.sum([[np.count_nonzero(s < edge) for edge in edges] for s in _slopes(years, values)], axis=0)
        at = int(np.searchsorted(counts, rank, side="right"))
        if at > 0:
            low, first = edges[at - 1], counts[at - 1]
        if at < len(edges):
            high, stop = np.nextafter(edges[at], -np.inf), counts[at]
    return float(low)


@lru_cache(maxsize=1)
def _pairs(n: int) -> tuple[NDArray[np.intp], ...]:
    return np.triu_indices(n, 1)


def _median(rows: Array) -> Array:
    """Return each row's median, and reorder `rows`. One partition is several times faster than `np.median`."""
    half = rows.shape[1] // 2
    rows.partition(half, axis=1)
    return rows[:, half] if rows.shape[1] % 2 else (rows[:, :half].max(axis=1) + rows[:, half]) / 2


@dataclass(frozen=True)
class ChangePoint(Significance):
    """`statistic` is Pettitt's K; `year` is the last one on record before the change."""

    year: Array


def pettitt(records: RecordBatch) -> ChangePoint:
    """Test for a change at an unknown year, with Pettitt's p-value 2 exp(−6K² / (n³ + n²)), which errs high."""
    return ChangePoint(*records.apply(_pettitt, outputs=3))


def kruskal_wallis(records: RecordBatch) -> Significance:
    """Test for a difference between the first, middle and last thirds of each record, by H corrected for ties."""
    return Significance(*records.apply(_kruskal_wallis, outputs=2))


def chance_of_difference(values: Array, count: int) -> float:
    """Return the p-value of a difference between a record's first `count` values and the rest, as a dam may make.

    It is the smaller of two. The rank-sum test, two-sided, sees a change of level. The chance that so many of the
    highest values would all come in the first part sees a reservoir that only takes off the large floods.
    """
    n = len(values)
    ranks = _centred_ranks(values[None])[0]
    variance = count * (n - count) / (n * (n - 1)) * (ranks**2).sum()
    of_level = chdtrc(1, ranks[:count].sum() ** 2 / variance) if variance else 1.0
    highest = np.arange(np.sum(values[:count] > values[count:].max()))
    return float(min(of_level, np.prod((count - highest) / (n - highest))))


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


def wald_wolfowitz(records: RecordBatch) -> Significance:
    """Test for circular lag-one dependence, two-sided. `statistic` is the standardised sum of products.

    It is taken on ranks. On skewed values two large floods in a row put it far outside its normal approximation.
    """
    return Significance(*records.apply(_wald_wolfowitz, outputs=2))


def kpss(records: RecordBatch) -> Significance:
    """Test for stationarity about a level by KPSS, with Bartlett weights over ⌊4 (n/100)^¼⌋ lags."""
    return Significance(*records.apply(_kpss, outputs=2))


def _wald_wolfowitz(block: Block) -> tuple[Array, Array]:
    n, ranks = block.n, block.ranks
    squares = ranks**2
    s2, s4 = squares.sum(axis=1), (squares**2).sum(axis=1)
    products = (ranks * np.roll(ranks, 1, axis=1)).sum(axis=1)
    mean = -s2 / (n - 1)
    variance = (s2**2 - s4) / (n - 1) + (s2**2 - 2 * s4) / ((n - 1) * (n - 2)) - mean**2
    # With all values equal but one, every order gives the same sum.
    u = (products - mean) / np.sqrt(np.where(variance > 1e-12 * s2**2, variance, np.nan))
    return u, 2 * ndtr(-np.abs(u))


def _kpss(block: Block) -> tuple[Array, Array]:
    residuals = block.values - block.values.mean(axis=1, keepdims=True)
    lags = int(4 * (block.n / 100) ** 0.25)
    long_run = (residuals**2).sum(axis=1)
    for lag in range(1, lags + 1):
        long_run += 2 * (1 - lag / (lags + 1)) * (residuals[:, lag:] * residuals[:, :-lag]).sum(axis=1)
    statistic = (np.cumsum(residuals, axis=1) ** 2).sum(axis=1) / (block.n * long_run)
    return statistic, _cramer_von_mises_tail(statistic)


def _cramer_von_mises_tail(x: Array) -> Array:
    """Return P(∫ B² > x) for a Brownian bridge B, by Anderson and Darling's series. Past 5 it is held at 3e-12."""
    x = np.minimum(x, 5.0)[:, None]
    j = np.arange(12)
    q = (4 * j + 1) ** 2 / (16 * x)
    terms = np.abs(binom(-0.5, j)) * np.sqrt((4 * j + 1) / x) * np.exp(-q) * kv(0.25, q) / np.pi
    return 1 - terms.sum(axis=1)


# scipy.stats.false_discovery_control agrees to 1e-16, but importing scipy.stats would add over a second to every run.
def adjusted_p_values(p_values: ArrayLike) -> Array:
    """Adjust the p-values of one test at many stations, by Benjamini and Hochberg's method.

    Rejecting those at or below q holds the false discovery rate at q. NaN is no test, and stays NaN.
    """
    p = np.asarray(p_values, dtype=float)
    if p.ndim != 1 or ((p < 0) | (p > 1)).any():
        raise ValueError("p-values must be a list of numbers from 0 to 1")
    tested = np.flatnonzero(~np.isnan(p))
    falling = tested[np.argsort(-p[tested])]
    adjusted = np.full(len(p), np.nan)
    adjusted[falling] = np.minimum.accumulate(p[falling] * len(tested) / np.arange(len(tested), 0, -1))
    return adjusted
