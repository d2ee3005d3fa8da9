"""One curve of depth against duration for each site and return period, from estimates of each duration apart.

1. Growth factors are averaged over the neighbouring durations, with Gaussian weights in log duration. L-moments are
   linear in the quantile function, so this averages t and t × t3, and leaves each index as it was.
2. The indices are moved until they are concave in duration, the least precise the most. Depths move with them.
3. Log depth is then fitted by weighted least squares, as a broken line in log duration with bounded slopes. So depth
   rises and intensity falls, at the observed durations and between them.
4. The curve is the least concave function of duration that is nowhere below that line. So no further minute adds more
   rain than the one before it. This step only raises, and knows no weights, which is why the second does most of it.

Each step keeps order: if no depth falls, no output does. The first two have positive weights, the third projects on a
set that is closed under maxima and minima, and the last on one that is closed under minima. So depth rises with the
return period and stays within its bounds, though each return period is worked out alone. A penalty on changes of slope
would lose that, and so would least squares among concave curves.

Durations are the last axis of every array, in ascending order.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple, Self

import numpy as np
from scipy.special import ndtri

from regfreq.lmcore.arrays import Array, IntArray
from regfreq.lmcore.records import RecordLike

_LEAST_COMMON_YEARS = 5
_SITES_AT_ONCE = 200  # which keeps the working arrays in the processor's cache
_OFFSETS = 200  # trial values of θ


class CurveRules(NamedTuple):
    """Every constant that a curve depends on. A stored fit keeps its own, and so its answers."""

    least_slope: float = 0.03
    """Of log depth against log duration, as is the next."""
    greatest_slope: float = 0.99
    bandwidth: float = 1.0
    """The sd of the weights, in natural logarithms of duration."""
    least_growth: float = 1e-3
    """It stands in for a growth factor of zero, which has no logarithm."""
    least_error: float = 1e-4
    """Of a log index, so that an exact regression has a finite weight."""
    unknown_error: float = 1.0
    """That of a log index which has none."""
    sweeps: int = 10
    """How often the indices are moved towards a concave curve."""
    is_concave: bool = True
    corners_per_doubling: int = 4
    """A concave curve is straight between its corners. With four, it is within 0.1% of a power law."""


class Depths(NamedTuple):
    """Estimates at some sites, all in one unit of depth. NaN is unknown."""

    index_values: Array
    """(sites, 1, durations), as is the next."""
    index_error: Array
    """The standard error of the logarithm of the index, if known."""
    values: Array
    """(sites, return periods, durations), as are the rest. Return periods are in ascending order."""
    predictive: Array
    lower: Array
    upper: Array
    rmse: Array


@dataclass(frozen=True, eq=False)
class Durations:
    """The observed durations of a network."""

    minutes: Array
    station_years: Array
    correlations: Array
    """(durations, durations): between the normal scores of one gauge's maxima in one year."""
    rules: CurveRules

    @classmethod
    def of(cls, minutes: Sequence[int], records: Sequence[Sequence[RecordLike]], rules: CurveRules) -> Self:
        """Describe a network from its records of each duration. Two with too few common years count as dependent."""
        by_site: dict[str, list[tuple[int, RecordLike]]] = {}
        for column, alike in enumerate(records):
            for record in alike:
                by_site.setdefault(record.name, []).append((column, record))
        common, products, squares = np.zeros((3, len(minutes), len(minutes)))
        for name in sorted(by_site):
            years = np.unique(np.concatenate([np.asarray(record.years) for _, record in by_site[name]]))
            present, scores = np.zeros((2, len(minutes), len(years)))
            for column, record in by_site[name]:
                at = np.searchsorted(years, np.asarray(record.years))
                present[column, at], scores[column, at] = 1, _normal_scores(np.asarray(record.values))
            common += present @ present.T
            products += scores @ scores.T
            squares += scores**2 @ present.T
        known = (common >= _LEAST_COMMON_YEARS) & (squares * squares.T > 0)
        correlations = np.divide(products, np.sqrt(squares * squares.T), np.ones_like(common), where=known)
        return cls(np.array(minutes, float), common.diagonal().copy(), correlations.clip(0, 1), rules)

    def curves(self, apart: Depths, wanted: Array, level: float) -> Depths:
        """Join each site's durations, and read its curves at the `wanted` minutes. Bounds are at this level.

        A site has the durations at which its index is known, and gets NaN outside their range.
        """
        errors = np.nan_to_num(apart.index_error, nan=self.rules.unknown_error)
        apart = apart._replace(index_error=np.maximum(errors, self.rules.least_error))
        found = Depths(*(np.full((*each.shape[:2], len(wanted)), np.nan) for each in apart))
        patterns, pattern_of = np.unique(np.isfinite(apart.index_values[:, 0]), axis=0, return_inverse=True)
        for number, has in enumerate(patterns):
            own = Durations(self.minutes[has], self.station_years[has], self.correlations[np.ix_(has, has)], self.rules)
            sites = np.flatnonzero(pattern_of == number)
            for rows in np.array_split(sites, -(-len(sites) // _SITES_AT_ONCE)):
                joined = own._joined(Depths(*(each[rows][..., has] for each in apart)), wanted, ndtri((1 + level) / 2))
                for table, part in zip(found, joined, strict=True):
                    table[rows] = part
        return found

    def _joined(self, apart: Depths, wanted: Array, z: float) -> Depths:
        """Take the steps for sites that have all these durations. `z` is the normal score of the upper bound."""
        index, error, floor = apart.index_values, apart.index_error, self.rules.least_growth * apart.index_values
        values, predictive = (index * ((each / index) @ self._weights.T) for each in (apart.values, apart.predictive))
        before, after = np.maximum(apart.values, floor), np.maximum(values, floor)
        below, above = (
            self._averaged_error(np.abs(np.log(np.maximum(bound, floor) / before)), z * error)
            for bound in (apart.lower, apart.upper)
        )
        # The relative error of a depth of zero says nothing, so there the largest of the durations sets a limit.
        is_dry = (apart.values <= floor).any(axis=-1, keepdims=True)
        highest, widest = (
            np.where(is_dry, index * (each / index).max(axis=-1, keepdims=True), np.inf)
            for each in (apart.upper, apart.rmse)
        )
        lower, upper = map(_never_falling, (values * np.exp(-below), np.minimum(after * np.exp(above), highest)))
        shift = towards_concave(self.minutes, index, error**2, self.rules.sweeps) / index
        lines = [self._bounded(each * shift, floor, error**-2) for each in (values, predictive, lower, upper)]
        rmse = np.minimum(self._averaged_error(apart.rmse / before, error) * np.maximum(lines[0], floor), widest)
        index, error, rmse = (interpolate(self.minutes, each, wanted) for each in (index, error, rmse))
        return Depths._make((index, error, *(self._read(line, wanted) for line in lines), rmse))

    @property
    def _weights(self) -> Array:
        """(durations, durations): each row has the shares of the growth factors that make up that duration's."""
        distances = np.log(self.minutes[:, None] / self.minutes) / self.rules.bandwidth
        weights = self.station_years * np.exp(-(distances**2) / 2)
        return weights / weights.sum(axis=1, keepdims=True)

    def _averaged_error(self, whole: Array, of_index: Array) -> Array:
        """Return the error of a log depth once growth factors are averaged, from its error before and its index's.

        With a the index's part and b the rest, whole² = a² + b². Averaging keeps a, and turns b² into
        Σⱼ Σₖ wⱼ wₖ ρⱼₖ² bⱼ bₖ, since the spreads of two samples correlate as the square of their values' ρ. One storm
        makes the maxima of several durations, so ρ is high, and the error falls less than for independent records.
        """
        kept = np.minimum(whole, of_index)
        rest = np.sqrt(whole**2 - kept**2)
        variances = [np.vecdot(rest @ (np.outer(row, row) * self.correlations**2), rest) for row in self._weights]
        return np.sqrt(kept**2 + np.stack(variances, axis=-1))

    def _bounded(self, depths: Array, floor: Array, weights: Array) -> Array:
        """Fit the broken line to depths. Where none is above zero, as in a dry year, all are zero."""
        least, most = np.outer((self.rules.least_slope, self.rules.greatest_slope), np.diff(np.log(self.minutes)))
        fitted = np.exp(bounded_steps(np.log(np.maximum(depths, floor)), weights, least, most))
        return np.where((depths <= 0).all(axis=-1, keepdims=True), 0, fitted)

    def _read(self, line: Array, wanted: Array) -> Array:
        """Read the curve of a broken line at the `wanted` minutes. Its corners are the same whatever is wanted."""
        if not self.rules.is_concave:
            return interpolate(self.minutes, line, wanted)
        corners = _subdivided(self.minutes, self.rules.corners_per_doubling)
        depths = concave_majorant(corners, interpolate(self.minutes, line, corners))
        position = np.interp(wanted, corners, np.arange(len(corners)))
        shorter, longer = depths[..., np.floor(position).astype(int)], depths[..., np.ceil(position).astype(int)]
        is_within = (wanted >= corners[0]) & (wanted <= corners[-1])
        return np.where(is_within, shorter + position % 1 * (longer - shorter), np.nan)


def _subdivided(minutes: Array, per_doubling: int) -> Array:
    """Return these durations with others between them, in equal ratios, and at least so many for each doubling."""
    parts = [
        np.geomspace(shorter, longer, math.ceil(per_doubling * math.log2(longer / shorter)), endpoint=False)
        for shorter, longer in pairwise(minutes)
    ]
    return np.concatenate([*parts, minutes[-1:]])


def towards_concave(x: Array, y: Array, variances: Array, sweeps: int) -> Array:
    """Move y, which is above zero and has these variances in logarithms, towards a concave function of x.

    In each sweep, a point below the chord of its neighbours and those two take the least weighted steps that close the
    gap. A concave y stays as it is.
    """
    reach = np.diff(x)[:-1] / (x[2:] - x[:-2])
    before, own, after = variances[..., :-2], variances[..., 1:-1], variances[..., 2:]
    y = y.copy()
    for _ in range(sweeps):
        chord = (1 - reach) * y[..., :-2] + reach * y[..., 2:]
        share = reach * y[..., 2:] / chord  # how far the log chord follows the later neighbour
        gap = np.log(chord / y[..., 1:-1]).clip(min=0)
        pull = gap / (before * (1 - share) ** 2 + own + after * share**2)
        y[..., :-2] *= np.exp(-pull * before * (1 - share))
        y[..., 1:-1] *= np.exp(pull * own)
        y[..., 2:] *= np.exp(-pull * after * share)
    return y


def concave_majorant(x: Array, y: Array) -> Array:
    """Return the least concave function of x that is nowhere below y, along the last axis.

    From each of its points it sets out along the steepest chord to any later point of y.
    """
    heights = y.reshape(-1, len(x)).T.copy()
    for j in range(len(x) - 2):
        chords = (heights[j + 1 :] - heights[j]) / (x[j + 1 :, None] - x[j])
        heights[j + 1] = heights[j] + chords.max(axis=0) * (x[j + 1] - x[j])
    return heights.T.reshape(y.shape)


def _normal_scores(values: Array) -> Array:
    ordered = np.sort(values)
    ranks = (ordered.searchsorted(values, "left") + ordered.searchsorted(values, "right") + 1) / 2
    return ndtri((ranks - 0.375) / (len(values) + 0.25))


def _never_falling(bounds: Array) -> Array:
    """Raise each bound to at least that of every shorter return period, since true depths never fall."""
    return np.maximum(bounds, np.fmax.accumulate(bounds, axis=1))


def bounded_steps(y: Array, weights: Array, least: Array, most: Array) -> Array:
    """Return the x that minimises Σ weights × (x − y)² along the last axis, with least ≤ xⱼ₊₁ − xⱼ ≤ most.

    `weights` are above zero, and broadcast to y. The solution is exact, by dynamic programming. The least cost of the
    first j terms is a convex function of xⱼ, whose derivative is a broken line. The next step moves that line's corners
    on the left of its root by `least`, and those on the right by `most`.
    """
    steps, fitted = np.diff(y), y.copy()
    breaks = ((steps < least) | (steps > most)).any(axis=-1)
    given, weight, count = y[breaks].T, np.broadcast_to(weights, y.shape)[breaks].T, y.shape[-1]
    roots, (corners, derivatives) = np.empty_like(given), np.zeros((2, 2 * count, given.shape[1]))
    reach, each = most.sum() + 1, np.arange(given.shape[1])
    corners[:2] = given.min(axis=0) - reach, given.max(axis=0) + reach
    for j in range(count):
        x, g = corners[: 2 * j + 2], derivatives[: 2 * j + 2]
        g += weight[j] * (x - given[j])
        is_left = g < 0
        a, b = (np.where(is_left, x, -np.inf).argmax(axis=0), each), (np.where(is_left, np.inf, x).argmin(axis=0), each)
        roots[j] = x[a] + (x[b] - x[a]) * g[a] / (g[a] - g[b])
        if j + 1 < count:
            x += np.where(is_left, least[j], most[j])
            corners[2 * j + 2 : 2 * j + 4] = roots[j] + least[j], roots[j] + most[j]
    for j in reversed(range(count - 1)):
        roots[j] = roots[j].clip(roots[j + 1] - most[j], roots[j + 1] - least[j])
    fitted[breaks] = roots.T
    return fitted


def interpolate(minutes: Array, amounts: Array, wanted: Array) -> Array:
    """Read amounts at the `wanted` minutes, along straight lines in logarithms. It is NaN outside their range."""
    position = np.interp(np.log(wanted), np.log(minutes), np.arange(len(minutes)))
    shorter: IntArray = position.astype(np.int64)
    found, part = amounts[..., shorter], position - shorter
    between = np.flatnonzero(part)
    found[..., between] **= 1 - part[between]
    found[..., between] *= amounts[..., shorter[between] + 1] ** part[between]
    found[..., (wanted < minutes[0]) | (wanted > minutes[-1])] = np.nan
    return found


class Formula(NamedTuple):
    """The coefficients of Koutsoyiannis's formula i = a / (d + θ)^η, with one of each for each curve."""

    a: Array
    theta: Array
    eta: Array
    largest_error: Array
    """Of |formula / intensity − 1|, over the durations."""


def fit_formula(minutes: Array, intensities: Array) -> Formula:
    """Fit the formula to intensities (curves, durations) above zero, at two or more durations.

    For each trial θ, from 0 to the longest duration, η is the least-squares slope in logarithms and a balances the
    largest errors on both sides. The θ with the least error is kept. η is at most 1, so the formula's depth rises too.
    """
    logs = np.log(intensities)
    best = np.full((4, len(logs)), np.inf)
    for theta in (0.0, *np.geomspace(minutes[0] / 100, minutes[-1], _OFFSETS).round(3)):
        x = np.log(minutes + theta)
        eta = np.minimum(-logs @ (x - x.mean()) / (len(x) * x.var()), 1)
        scales = np.exp(logs + eta[:, None] * x)
        low, high = scales.min(axis=1), scales.max(axis=1)
        trial = np.array([2 * low * high / (low + high), np.full(len(logs), theta), eta, (high - low) / (high + low)])
        best = np.where(trial[3] < best[3] - 1e-12, trial, best)
    return Formula(*best)
