"""Tests for faulty annual maxima: against world records, across durations, along a record and between gauges."""

import math
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

import numpy as np
import scipy

from regfreq.lmcore.arrays import Array, IntArray
from regfreq.lmcore.similarity import on_globe

# Minutes and millimetres of the greatest rainfalls on record. Where claims differ this has the larger.
_WORLD_RECORDS = {
    1: 38,  # Barot, Guadeloupe, 1970
    8: 126,  # Füssen, Bavaria, 1920
    15: 198,  # Plumb Point, Jamaica, 1916
    42: 305,  # Holt, Missouri, 1947
    60: 401,  # Shangdi, Inner Mongolia, 1975
    270: 782,  # Smethport, Pennsylvania, 1942
    540: 1087,  # Belouve, La Réunion, 1964
    1440: 1825,  # Foc-Foc, La Réunion, 1966
    2 * 1440: 2493,  # Cherrapunji, India, 1995
    3 * 1440: 3930,  # Commerson, La Réunion, 2007
    4 * 1440: 4936,  # the same
    15 * 1440: 6083,  # Commerson, 1980
    31 * 1440: 9300,  # Cherrapunji, 1861
    183 * 1440: 22454,  # the same
    366 * 1440: 26470,  # Cherrapunji, 1860-61
}

_STEADY_FROM_MINUTES = 240  # shorter durations are often made by dividing an hour's total evenly
_STEADY_UNTIL_MINUTES = 5 * 1440  # over weeks, the rain of a wet season does come at about one rate
_RATE_TOLERANCE = 0.01
_LEAST_SHARE = 0.75
_COARSE_STEPS_MM = np.array([25.4, 12.7, 10, 5, 2.54, 2, 1, 0.5])
_FINEST_STEP_MM = 0.1

_CHANCE_OF_A_RUN = 1e-3

_CANDIDATES, _NEIGHBOURS, _LEAST_NEIGHBOURS = 24, 8, 3
_REACH_KM = 150
_LEAST_YEARS = 5
_LEAST_GAP, _GAP_IN_SPREADS = math.log(2), 3.0


def world_record_mm(minutes: float) -> float:
    """Return the greatest rainfall on record over this duration, on straight lines between the records' logarithms."""
    return math.exp(np.interp(math.log(minutes), np.log([*_WORLD_RECORDS]), np.log([*_WORLD_RECORDS.values()])))


def rounding_step(values: Array) -> float:
    """Return the coarsest usual step of which nine in ten of the values are multiples, or 0."""
    for step in (1, 0.5, 0.254, 0.2, 0.1, 0.05, 0.01, 0.001):
        if np.mean(np.abs(values - step * np.round(values / step)) < 1e-6 * step) >= 0.9:
            return step
    return 0.0


class SteadySpan(NamedTuple):
    """A run of one year's durations over which the depth grows at one rate. `first` and `last` are positions."""

    first: int
    last: int
    rate: float
    """It is in mm a minute."""
    share: float
    """The rate accounts for this share of the last depth."""
    chance: float
    """This is about how often rain that is rounded as this was would fall so nearly in line."""
    doubles: bool
    """Whether the depth is in proportion to the duration, up to at least twice the first."""

    @property
    def is_beyond_chance(self) -> bool:
        """Whether rain does not do this. Long wet spells come near, but with a burst on top that a counter lacks."""
        return self.chance < (1e-4 if self.share >= 0.95 else 1e-7)

    def has_rate(self, rate: float) -> bool:
        return abs(rate / self.rate - 1) < _RATE_TOLERANCE


def steady_spans(
    years: IntArray, minutes: Array, depths: Array, step_of: Callable[[int], float]
) -> Iterator[SteadySpan]:
    """Yield each run of durations over which rain seems to fall at one rate, which gives most of the last depth.

    The arrays have shape (n,), and depths are in mm. `years` ascend and tell one gauge's year from another, and within
    each `minutes` ascend. `step_of` gives the step to which the depth at a position was rounded, or 0.

    Each rise from one duration to the next has a rate, and so has the rise from zero to a run's first duration. Two
    rates that agree within 1% are a coincidence. Its chance is their relative difference, or the rounding step as a
    share of the smaller rise if that is more. A run's chance is the product of those of its coincidences.
    """
    with np.errstate(all="ignore"):
        rises = np.diff(depths)
        rates = np.where(years[1:] == years[:-1], rises / np.diff(minutes), np.nan)
        from_previous = np.abs(np.append(np.nan, rates[:-1]) / rates - 1)[: len(rates)]
        from_zero = np.abs(depths[:-1] / minutes[:-1] / rates - 1)
    continues = from_previous < _RATE_TOLERANCE
    firsts = np.flatnonzero(~continues)
    lasts = np.append(firsts[1:], len(rates))[: len(firsts)]
    is_candidate = (lasts - firsts > 1) | (from_zero[firsts] < _RATE_TOLERANCE)
    is_candidate &= (minutes[lasts] >= _STEADY_FROM_MINUTES) & (minutes[firsts] < _STEADY_UNTIL_MINUTES)
    is_candidate &= rates[lasts - 1] * minutes[lasts] >= _LEAST_SHARE * depths[lasts]
    for first, last in zip(firsts[is_candidate].tolist(), lasts[is_candidate].tolist(), strict=True):
        of_year = depths[np.searchsorted(years, years[first]) : np.searchsorted(years, years[first], side="right")]
        step = max(_coarse_step(of_year), *map(step_of, range(first, last + 1)))
        chances = [max(from_previous[at], step / min(rises[at - 1 : at + 1])) for at in range(first + 1, last)]
        is_proportional = from_zero[first] < _RATE_TOLERANCE
        if is_proportional:
            chances.append(max(from_zero[first], step / min(depths[first], rises[first])))
        doubles = bool(is_proportional and minutes[last] >= 2 * minutes[first])
        rate = float(rates[last - 1])
        yield SteadySpan(
            first, last, rate, rate * minutes[last] / depths[last], float(np.minimum(chances, 1).prod()), doubles
        )


def _coarse_step(depths: Array) -> float:
    """Return the coarsest usual step that all of one year's depths lie near, since gauges change over the years.

    Near is within a tenth of the step, which allows for tenths of an inch that were rounded again as millimetres.
    """
    multiples = depths[:, None] / _COARSE_STEPS_MM
    fits = (np.abs(multiples - np.round(multiples)) <= 0.1).all(axis=0)
    return float(_COARSE_STEPS_MM[fits].max(initial=_FINEST_STEP_MM))


def repeated_runs(starts: IntArray, values: Array) -> Iterator[tuple[int, int]]:
    """Yield the position and length of each run of three or more equal values that rounding does not explain.

    `values` holds records end to end, and `starts` their first positions and the total length. If a share p of the
    pairs among a record's other values are equal, n values hold a run of k with a chance of about n p^(k - 1).
    Where the repeated value is common outside the run too, p is at least its share of the whole record.
    """
    is_first = np.concatenate([[True], values[1:] != values[:-1], [True]])
    is_first[starts] = True
    firsts = np.flatnonzero(is_first)
    lengths = np.diff(firsts)
    for run in np.flatnonzero((lengths >= 3) & (values[firsts[:-1]] != 0)).tolist():
        first, length = int(firsts[run]), int(lengths[run])
        owner = np.searchsorted(starts, first, side="right") - 1
        others = np.concatenate([values[starts[owner] : first + 1], values[first + length : starts[owner + 1]]])
        counts = np.unique(others, return_counts=True)[1]
        share = (counts @ (counts - 1) + 2) / (len(others) * (len(others) - 1) + 2)
        if (elsewhere := np.sum(others == values[first]) - 1) >= 2:
            share = max(share, (elsewhere + length) / (len(others) + length - 1))
        if len(others) * share ** (length - 1) < _CHANCE_OF_A_RUN:
            yield first, length


class Unlike(NamedTuple):
    """A value that is unlike its neighbours'. The ratios are to each record's own median."""

    record: int
    position: int
    ratio: float
    neighbours: list[int]
    lowest: float
    highest: float


def unlike_neighbours(positions: Array, years: Sequence[IntArray], values: Sequence[Array]) -> Iterator[Unlike]:
    """Yield the values that lie far beyond their own record's median and all the nearest records' values that year.

    `positions` has shape (records, 2), in degrees of longitude and latitude. Each value is taken as the logarithm of
    its ratio to its record's median. Far means a factor of 2, and three robust standard deviations of all those
    logarithms, so a climate of erratic storms asks for more. Values that are NaN or not above zero take no part.
    """
    every_year, columns = np.unique(np.concatenate(years), return_inverse=True)
    table = np.full((len(years) + 1, len(every_year)), np.nan, np.float32)  # the last row stands for no neighbour
    flat = np.concatenate(values)
    table[np.repeat(np.arange(len(years)), [len(each) for each in years]), columns] = np.log(
        np.where(flat > 0, flat, np.nan)
    )
    counts = np.isfinite(table).sum(axis=1, keepdims=True)
    middle = np.take_along_axis(np.sort(table), np.hstack([(counts - 1) // 2, counts // 2]), axis=1)
    table -= np.where(counts >= _LEAST_YEARS, middle.mean(axis=1, keepdims=True), np.nan)
    if not np.isfinite(table).any():
        return
    gap = max(_LEAST_GAP, _GAP_IN_SPREADS * 1.4826 * float(np.nanmedian(np.abs(table))))

    rows, columns = np.nonzero(np.abs(table) > gap)
    points = on_globe(positions)
    tree = scipy.spatial.KDTree(points)
    nearest = np.asarray(tree.query(points[rows], _CANDIDATES + 1, distance_upper_bound=_REACH_KM)[1])
    theirs, own = table[nearest, columns[:, None]], table[rows, columns]
    asked = np.isfinite(theirs) & (nearest != rows[:, None])
    asked &= asked.cumsum(axis=1) <= _NEIGHBOURS
    lowest, highest = np.where(asked, theirs, np.inf).min(axis=1), np.where(asked, theirs, -np.inf).max(axis=1)
    is_far = np.where(own > 0, own - highest, lowest - own) > gap
    for at in np.flatnonzero(is_far & (asked.sum(axis=1) >= _LEAST_NEIGHBOURS)).tolist():
        position = int(np.searchsorted(years[rows[at]], every_year[columns[at]]))
        with np.errstate(over="ignore"):
            ratio, low, high = np.exp([own[at], lowest[at], highest[at]], dtype=float).tolist()
        yield Unlike(int(rows[at]), position, ratio, nearest[at, asked[at]].tolist(), low, high)
