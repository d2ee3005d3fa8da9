"""The three fields at any place, smoothed from a network's gauges, with their error.

With K a field's covariance and S the gauges' sampling variances, a place's weights are w = (K + S)⁻¹k. The weights
take the errors as uncorrelated, which is robust. The error of the result does not: it is the field's own,
K(x, x) − wᵀk − wᵀSw, plus wᵀNw for the full covariance N of the errors between gauges and statistics.

A large network is covered by overlapping patches, each smoothed in that way. A place blends the nearest patches with
weights that are continuous, so the surface has no seams, and the cost grows with the gauges and not their pairs.
"""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import Any, NamedTuple, Self

import numpy as np
import scipy  # its slow parts load on first use
from numpy.typing import NDArray
from scipy.special import ndtri

from regfreq.lmcore.arrays import Array, Float32Array, IntArray, MapBlocks
from regfreq.lmcore.errors import FitError
from regfreq.lmcore.index_flood.growth import Index
from regfreq.lmcore.records import Panel
from regfreq.lmcore.similarity import Neighbours, on_globe
from regfreq.lmcore.spatial.design_values import Posterior
from regfreq.lmcore.spatial.fields import Block, Field, inverse
from regfreq.lmcore.spatial.geometry import Geometry, Nugget, Separations
from regfreq.lmcore.spatial.sampling import StormCorrelation, kurtosis_offset, sampling_errors

LEAST_GAUGES = 20

_SIMILAR_GAUGES = 15
_BLOCK_GAUGES = 400
_MOST_BLOCKS = 6  # a few thousand gauges settle the fields' ranges and variances
_TREND_PRIOR = 10.0  # times the covariance of the fitted trend, so that the gauges count for it about once
_LARGEST_PATCH = 2500  # gauges, whose matrices take about a gigabyte
_PAIRS_AT_ONCE = 100_000  # places × gauges, which keeps the working arrays in the processor's cache
_ARRAYS = ("readings", "error_factors", "points_km", "trends", "trend_priors")
_STATISTIC_PAIRS = ((0, 0), (0, 1), (0, 2), (1, 1), (1, 2), (2, 2))  # the share of dry years errs on its own


class Patching(NamedTuple):
    """How a network is split, in gauges."""

    whole: int = 1000
    """A network of up to this many is one patch."""
    core: int = 100
    """Beyond it, there is a patch for every so many at most."""
    members: int = 600
    """Each patch holds at least this many."""
    blended: int = 4
    """A place blends at most this many patches."""
    blend_reach: float = 1.3
    """A patch counts up to this many times the distance of the nearest one."""


class Patch(NamedTuple):
    """Gauges that are smoothed together. Each array's first axis is the statistic."""

    rows: IntArray
    precisions: Array
    """(statistics, gauges, gauges): (K + S)⁻¹."""
    residuals: Array
    """(statistics, gauges), from the trend."""
    noises: Float32Array
    """(6, gauges, gauges): the blocks of N, for each pair in `_STATISTIC_PAIRS` in place of a statistic."""


@dataclass(frozen=True, eq=False)
class Surface:
    """A fitted network. Gauges are in the order of the panel that it was fitted to."""

    geometry: Geometry
    readings: Array
    """(gauges, statistics): each gauge's own statistics, less their bias."""
    error_factors: Array
    """(gauges, statistics, statistics): the factor L of their errors, whose covariance is LLᵀ."""
    years: NDArray[np.bool_]
    """(gauges, years): which years each gauge has."""
    points_km: Array
    """(gauges, 3): positions on the globe, or zeros where some are unknown."""
    storms: StormCorrelation
    fields: Sequence[Field]
    trends: Array
    """(statistics, coefficients)."""
    trend_priors: Array
    """(statistics, coefficients, coefficients): the covariance of the trends that the smoothing allows."""
    misfit: float
    """The records' mean L-kurtosis less the family's. It moves a rare quantile about as far as that much L-skewness
    would, so it counts as a further error of t3."""
    patching: Patching = Patching()  # noqa: RUF009

    @classmethod
    def fit(
        cls, panel: Panel, geometry: Geometry, positions: Array, family: str, index: Index, map_blocks: MapBlocks = map
    ) -> Self:
        """Fit the fields to a network. `positions` (gauges, 2) are lon and lat in degrees, or NaN."""
        sites, count = panel.sites, len(panel.sites)
        if count < LEAST_GAUGES:
            raise FitError(f"a continuous model needs {LEAST_GAUGES} gauges, and there are {count}")
        readings, factors, misfit = _readings(panel, geometry, family, index)
        scores = np.full((count, panel.year_of_value.max() + 1), np.nan, np.float32)
        scores[panel.site_of_value, panel.year_of_value] = ndtri(
            (panel.ranks - 0.375) / (sites.n + 0.25)[panel.site_of_value]
        )
        years = np.isfinite(scores)
        points = np.zeros((count, 3)) if np.isnan(positions).any() else on_globe(positions)

        every_part, parts = geometry.split(_BLOCK_GAUGES), geometry.sample_of_parts(_BLOCK_GAUGES, _MOST_BLOCKS)
        storms = StormCorrelation.fit([(scores[rows], points[rows]) for rows in parts])

        def blocks(rows: IntArray) -> list[Block]:
            """Return the data of some gauges as a `Block` for each statistic."""
            apart, design = geometry.among(rows), geometry.design(geometry.attributes[rows])
            correlations = np.array([*storms.of_errors(years[rows], points[rows]), np.eye(len(rows))])
            noises = np.einsum("gsk,hsk,kgh->sgh", factors[rows], factors[rows], correlations[: readings.shape[1]])
            return [Block(own, design, noise, apart) for own, noise in zip(readings[rows].T, noises, strict=True)]

        fields = list(map_blocks(Field.fit, zip(*map(blocks, parts), strict=True)))
        equations = map_blocks(lambda rows: list(map(Field.normal_equations, fields, blocks(rows))), every_part)
        sums = [[np.sum(terms, axis=0) for terms in zip(*own, strict=True)] for own in zip(*equations, strict=True)]
        spreads = np.array([inverse(information)[0] for information, _ in sums])
        trends = np.array([spread @ pull for spread, (_, pull) in zip(spreads, sums, strict=True)])
        return cls(geometry, readings, factors, years, points, storms, fields, trends, _TREND_PRIOR * spreads, misfit)

    def numbers(self) -> dict[str, Any]:
        """Return the surface as plain numbers and arrays, from which `from_numbers` makes it again."""
        geometry = {key: getattr(self.geometry, key) for key in ("attributes", "lon", "lat", "nugget")}
        parts = {key: getattr(self, key) for key in (*_ARRAYS, "storms", "fields", "misfit", "patching")}
        return {**geometry, "years": np.packbits(self.years, axis=1), **parts}

    @classmethod
    def from_numbers(cls, numbers: Mapping[str, Any]) -> Self:
        arrays: dict[str, Any] = {name: np.array(numbers[name]) for name in _ARRAYS}
        attributes = np.array(numbers["attributes"], dtype=float)
        return cls(
            Geometry(attributes, numbers["lon"], numbers["lat"], Nugget(*numbers["nugget"])),
            patching=Patching(*numbers["patching"]),
            years=np.unpackbits(np.array(numbers["years"], np.uint8), axis=1).astype(bool),
            misfit=numbers["misfit"],
            storms=StormCorrelation(*numbers["storms"]),
            fields=[Field(*map(np.array, field)) for field in numbers["fields"]],
            **arrays,
        )

    def at_places(self, places: Array, map_blocks: MapBlocks = map) -> Posterior:
        """Smooth at places with these attributes (places, attributes)."""
        return self._blend(places, self._at_places, map_blocks, 1)[0]

    def at_gauges(self, map_blocks: MapBlocks = map) -> list[Posterior]:
        """Smooth at each gauge twice: with its own record, and then as if it had none."""
        return self._blend(self.geometry.attributes, self._at_gauges, map_blocks, 2)

    def heaviest_gauges(self, places: Array, least_weight: float) -> list[set[int]]:
        """Return, for each place, the rows of the gauges that have at least this weight in any of its statistics."""
        heaviest: list[set[int]] = [set() for _ in places]
        coordinates = self.geometry.coordinates(places)
        for number, rows, _ in self._shares(coordinates):
            patch = self._patch(number)
            for block in np.array_split(rows, -(-len(rows) * len(patch.rows) // _PAIRS_AT_ONCE)):
                apart = self.geometry.separations(coordinates[block], self.geometry.gauges[patch.rows])
                weights = self._covariances(apart, places[block], patch.rows) @ patch.precisions
                for place, is_heavy in zip(block.tolist(), weights.max(axis=0) >= least_weight, strict=True):
                    heaviest[place].update(patch.rows[is_heavy].tolist())
        return heaviest

    def _blend(
        self, places: Array, smooth: Callable[..., list[Posterior]], map_blocks: MapBlocks, answers: int
    ) -> list[Posterior]:
        size = self.readings.shape[1]
        found = [Posterior(np.zeros((len(places), size)), np.zeros((len(places), size, size))) for _ in range(answers)]

        def in_patch(share: tuple[int, IntArray, Array]) -> Iterator[tuple[IntArray, Array, list[Posterior]]]:
            number, rows, weights = share
            patch = self._patch(number)
            blocks = np.array_split(np.arange(len(rows)), -(-len(rows) * len(patch.rows) // _PAIRS_AT_ONCE))
            return iter(
                [(rows[at], weights[at], smooth(patch, places[rows[at]], rows[at])) for at in blocks if len(at)]
            )

        for blocks in map_blocks(in_patch, self._shares(self.geometry.coordinates(places))):
            for rows, weights, parts in blocks:
                for total, part in zip(found, parts, strict=True):
                    total.mean[rows] += weights[:, None] * part.mean
                    total.covariance[rows] += weights[:, None, None] * part.covariance
        return found

    def _at_places(self, patch: Patch, places: Array, _rows: IntArray) -> list[Posterior]:
        apart = self.geometry.separations(self.geometry.coordinates(places), self.geometry.gauges[patch.rows])
        covariances = self._covariances(apart, places, patch.rows)
        return [self._posterior(patch, places, covariances, covariances @ patch.precisions)]

    def _at_gauges(self, patch: Patch, places: Array, rows: IntArray) -> list[Posterior]:
        """Leaving gauge i out takes (wᵢ / Pᵢᵢ) Pᵢ from the weights, where P is (K + S)⁻¹."""
        each, own = np.arange(len(rows)), np.searchsorted(patch.rows, rows)
        apart = self.geometry.separations(self.geometry.gauges[rows], self.geometry.gauges[patch.rows])
        apart.nugget[each, own] = 1
        covariances = self._covariances(apart, places, patch.rows)
        weights, precisions = covariances @ patch.precisions, patch.precisions[:, own]
        without = weights - (weights[:, each, own] / precisions[:, each, own])[..., None] * precisions
        return [self._posterior(patch, places, covariances, used) for used in (weights, without)]

    def _posterior(self, patch: Patch, places: Array, covariances: Array, weights: Array) -> Posterior:
        """Apply weights (statistics, places, gauges). `covariances` of that shape are between places and gauges."""
        design, factors = self.geometry.design(places), self.error_factors[patch.rows]
        mean = design @ self.trends.T + (weights @ patch.residuals[..., None])[..., 0].T
        prior = ((design @ self.trend_priors) * design).sum(axis=2)
        prior += np.array([field.variances.sum() for field in self.fields])[:, None]
        uncorrelated = (np.square(weights) @ np.square(factors).sum(axis=2).T[..., None])[..., 0]
        own = np.maximum(prior - np.vecdot(weights, covariances) - uncorrelated, 0)
        own[2] += self.misfit**2
        own[3:] += uncorrelated[3:]  # the share of dry years
        covariance = own.T[:, :, None] * np.eye(len(own))
        single = weights[:3].astype(np.float32)  # these sums have no cancellation
        for (s, t), noise in zip(_STATISTIC_PAIRS, patch.noises, strict=True):
            covariance[:, s, t] += np.vecdot(single[s] @ noise, single[t])
            covariance[:, t, s] = covariance[:, s, t]
        return Posterior(mean, covariance)

    def _covariances(self, apart: Separations, places: Array, rows: IntArray) -> Array:
        """Return each field's covariance (statistics, places, gauges), with that of its trend."""
        found = self.geometry.design(places) @ self.trend_priors @ self._design[rows].T
        for total, field in zip(found, self.fields, strict=True):
            total += field.covariance(apart)
        return found

    @cached_property
    def _design(self) -> Array:
        return self.geometry.design(self.geometry.attributes)

    @cached_property
    def _patch(self) -> Callable[[int], Patch]:
        """Makes a patch by its number, and keeps the last few."""

        @lru_cache(maxsize=16)
        def patch(number: int) -> Patch:
            rows = self._patch_rows[number]
            if len(rows) > _LARGEST_PATCH:
                raise FitError(
                    f"{len(rows):,} gauges are too alike in their attributes to be split, and at most "
                    f"{_LARGEST_PATCH:,} can be smoothed together. Give each its own position, or use partial pooling."
                )
            totals = self._covariances(self.geometry.among(rows), self.geometry.attributes[rows], rows)
            each = np.arange(len(rows))
            totals[:, each, each] += np.square(self.error_factors[rows]).sum(axis=2).T
            residuals = self.readings[rows].T - self.trends @ self._design[rows].T
            correlations = self.storms.of_errors(self.years[rows], self.points_km[rows])
            # Numbers too small for single precision would slow its products many times.
            single = np.where(correlations > 1e-9, correlations, 0).astype(np.float32)
            factors = np.ascontiguousarray(self.error_factors[rows, :3, :3].transpose(1, 2, 0), np.float32)
            noises = [np.einsum("kg,kh,kgh->gh", factors[s], factors[t], single) for s, t in _STATISTIC_PAIRS]
            return Patch(rows, np.array([inverse(total)[0] for total in totals]), residuals, np.array(noises))

        return patch

    @cached_property
    def _centres(self) -> Any:
        points = self.geometry.location(self.geometry.gauges)
        most = self.patching.core if len(points) > self.patching.whole else len(points)
        return scipy.spatial.KDTree(
            np.unique([points[rows].mean(axis=0) for rows in self.geometry.split(most)], axis=0)
        )

    @cached_property
    def _patch_rows(self) -> list[IntArray]:
        """Each patch has the gauges nearest its centre, and every gauge at which it has any weight."""
        points = self.geometry.location(self.geometry.gauges)
        if self._centres.n == 1:
            return [np.arange(len(points))]
        rows = list(np.sort(Neighbours(points).of_places(self._centres.data, min(self.patching.members, len(points)))))
        for number, served, _ in self._shares(self.geometry.gauges):
            rows[number] = np.union1d(rows[number], served)
        return rows

    def _shares(self, coordinates: Array) -> Iterator[tuple[int, IntArray, Array]]:
        """Yield each patch's number, the places at which it has weight, and those weights.

        A weight falls to zero before its patch leaves the nearest few, which makes the blend continuous.
        """
        distances, nearest = self._centres.query(self.geometry.location(coordinates), self.patching.blended + 1)
        limit = np.minimum(self.patching.blend_reach * distances[:, :1], distances[:, -1:])
        weights = np.maximum(limit - distances, 0)
        weights[:, 0] += 1e-12
        weights /= weights.sum(axis=1, keepdims=True)
        rows, columns = np.nonzero(weights)
        order = np.argsort(nearest[rows, columns], kind="stable")
        numbers, starts = np.unique(nearest[rows, columns][order], return_index=True)
        for number, at in zip(numbers.tolist(), np.split(order, starts[1:]), strict=False):
            yield number, rows[at], weights[rows[at], columns[at]]


def _readings(panel: Panel, geometry: Geometry, family: str, index: Index) -> tuple[Array, Array, float]:
    """Return each gauge's statistics less their bias, the factors L of their errors, and the family's misfit.

    The errors are read at the ratios of similar gauges. At its own, a record that is low in t by chance would seem
    precise as well, and would pull the fields down.
    """
    sites, count = panel.sites, len(panel.sites)
    ratios = np.array([sites.t, sites.t3])
    if geometry.gauges.any():
        similar = Neighbours(geometry.gauges).of_sites(np.arange(count), _SIMILAR_GAUGES)
        t, t3 = (ratios[:, similar] * sites.n[similar]).sum(axis=2) / sites.n[similar].sum(axis=1)
    else:
        t, t3 = ((ratios @ sites.n)[:, None] - ratios * sites.n) / (sites.n.sum() - sites.n)
    bias, factors, kurtosis = sampling_errors(family, index, t, t3, sites.n)
    own = np.column_stack([np.log(sites.mean if index == "mean" else panel.medians), np.log(sites.t), sites.t3])
    readings = own - bias
    if panel.dry_years.any():
        readings = np.column_stack([readings, np.arcsin(np.sqrt(panel.dry_shares))])
        factors = np.pad(factors, ((0, 0), (0, 1), (0, 1)))
        factors[:, 3, 3] = 0.5 / np.sqrt(sites.n + panel.dry_years)  # the angle's sd, whatever the share
    return readings, factors, float(panel.shares @ (kurtosis_offset(sites.t3, sites.t4) - kurtosis))
