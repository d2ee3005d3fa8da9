"""Hosking and Wallis's regional method (1997, chapter 6), with full or partial pooling.

Under `auto` H1 decides: a homogeneous region has its index-flood curve, and any other is pooled partially. Every run
makes this fit, for the regions' growth curves and for the gauges that its estimator cannot serve.

A quantile is an index value times a growth factor. A gauge's index comes from its record, and a place's from a
regression on the gauges' attributes. The growth curve is the region's.
"""

import math
from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import compress
from typing import Any, Literal, NamedTuple, Self

import numpy as np
from numpy.typing import NDArray
from scipy.special import ndtri

from regfreq.config.names import AUTO
from regfreq.config.study import Analysis, Bounds, Study
from regfreq.db.rows import CurveFit, Finding, GrowthFactor, Note, RegionDependence, Station
from regfreq.lmcore.distributions import Distribution, family_named
from regfreq.lmcore.distributions.projection import PROJECTABLE
from regfreq.lmcore.errors import FitError
from regfreq.lmcore.index_flood.bounds.error_bounds import region_bounds
from regfreq.lmcore.index_flood.estimate import PoolingName, RegionEstimate, estimate_region
from regfreq.lmcore.index_flood.growth import growth_curve, growth_factors, probabilities, projected
from regfreq.lmcore.index_flood.regression import SizeSearch, quantile_limits
from regfreq.lmcore.region_tests.goodness_of_fit import TESTED_FAMILIES
from regfreq.pipeline.estimators.protocol import Estimator, Fit, Group, Network, Numbers, Places, Quantiles
from regfreq.pipeline.estimators.regression import GaugeIndices, default_attributes
from regfreq.pipeline.findings import codes
from regfreq.pipeline.findings.wording import listed
from regfreq.pipeline.regions.locating import Gauge, Gauges


class Options(NamedTuple):
    pooling: PoolingName
    chosen_by_h: bool
    """Whether H1 chose the pooling. The curve must then reach each station's largest value."""
    families: tuple[str, ...]
    """The families to try, in order."""
    doubt_family: bool
    """Whether the bounds allow that another family is the true one."""
    analysis: Analysis
    bounds: Bounds


class Curve(NamedTuple):
    """A growth curve with a mean of 1."""

    family: str
    parameters: Sequence[float]
    dry_share: float


class FittedRegion(NamedTuple):
    """A region's stored numbers. Errors are simulated at the study's return periods only, along their last axis."""

    pooling: str
    regression_search: Sequence[Any]
    """The fields of the `SizeSearch` by which places get their index."""
    curves: Sequence[Curve]
    """The region's chosen curve, and then those of the other tested families."""
    stations: Sequence[str]
    index_values: Sequence[float]
    station_curves: Sequence[Curve]
    pooled_without: Sequence[Sequence[float]]
    """For each station, the region's t, t3, t4, t5 and share of dry years without it."""
    station_errors: Any = None
    """(3, stations, periods): the lower bound, the upper bound and the RMSE of each quantile."""
    growth_errors: Any = None
    """(5, periods): the same for the growth factors, then the mean and sd of their log error at a new site."""
    dependence: Sequence[float] | None = None
    """The fields of `RegionDependence`."""

    @classmethod
    def of(cls, estimate: RegionEstimate, analysis: Analysis) -> Self:
        """Take the numbers of an estimate, with no errors yet. A station without an index is left out."""
        usable = np.isfinite(estimate.index_values)
        return cls(
            estimate.estimator,
            SizeSearch(),
            list(_regional_curves(estimate, analysis)),
            list(compress(estimate.names, usable)),
            estimate.index_values[usable].tolist(),
            list(compress(stored_curves(estimate, estimate.curves), usable)),
            estimate.pooled_without[usable].tolist(),
        )


def stored_curves(estimate: RegionEstimate, curves: Distribution) -> list[Curve]:
    """Return a curve for each of an estimate's stations, from a batch with a row for each or one for all."""
    parameters = np.hstack(np.broadcast_arrays(estimate.index_values[:, None], *curves.parameters.values())[1:])
    dry_shares = estimate.panel.dry_shares[estimate.rows]
    return [Curve(curves.name, *cells) for cells in zip(parameters.tolist(), dry_shares.tolist(), strict=True)]


@dataclass
class Regional(Estimator):
    name: Literal["auto", "index-flood", "partial-pooling"]
    version: int = 8
    oldest_version: int = 8

    def groups(self, network: Network, settings: Study) -> Iterator[Group]:
        # The regions' tests have had two of these, so that a change to them refits only where it changes the family.
        analysis = settings.analysis.model_copy(update={"distribution": "auto", "simulations": 0, "estimator": AUTO})
        for region, families, chosen_by_z, is_homogeneous in network.regions:
            bounds = settings.bounds if region.serves else Bounds(method="none")
            pooling = self._pooling(is_homogeneous)
            doubt_family = chosen_by_z and bounds.method == "calibrated"
            options = Options(pooling, self.name == AUTO, families, doubt_family, analysis, bounds)
            cost = region.station_years * (10 if bounds.method == "none" else 5 * bounds.replicates)
            yield Group(region.name, region.members, region.serves, options, cost)

    def _pooling(self, is_homogeneous: bool) -> PoolingName:
        if self.name != "auto":
            return self.name
        return "index-flood" if is_homogeneous else "partial-pooling"

    def fit(self, group: Group, map_blocks: Callable[..., Any]) -> tuple[Numbers, list[Note]]:
        _, chosen_by_h, _, doubt_family, analysis, bounds = group.options
        estimate = self._estimate(group)
        usable = np.isfinite(estimate.index_values)  # a caveat says why any is not
        fitted = FittedRegion.of(estimate, analysis)
        caveats = estimate.caveats
        if bounds.method != "none":
            found = region_bounds(
                estimate,
                **bounds.model_dump(),
                chosen_by_z=doubt_family,
                chosen_by_h=chosen_by_h,
                seed=analysis.seed,
                map_blocks=map_blocks,
            )
            fitted = fitted._replace(
                station_errors=np.array(found.sites)[:, usable],
                growth_errors=np.array([*found.growth, *found.new_site]),
                dependence=(found.correlation, found.h1_adjusted, found.h1_adjusted_se),
            )
            caveats += found.caveats
        notes = [codes.CAVEATS[caveat.code].note(caveat.message, station=caveat.site) for caveat in caveats]
        return fitted._asdict(), [*notes, *_doubts(estimate, group)]

    def load(self, fitted: Mapping[str, Numbers], gauges: Sequence[Gauge], settings: Study) -> "RegionalFit":
        regions = {name: FittedRegion(**numbers) for name, numbers in fitted.items()}
        return RegionalFit(regions, Gauges(gauges), settings)

    def _estimate(self, group: Group) -> RegionEstimate:
        """Fit the first of the group's families that has a fit that can be right."""
        pooling, chosen_by_h, families, _, analysis, _ = group.options
        keys = analysis.model_dump(include={"return_periods", "index", "zeros", "projection"})
        keys |= {"reach_largest": True} if chosen_by_h else {}
        for family in families:
            try:
                estimate = estimate_region(group.members, family, **keys, estimator=pooling, wanted=group.serves)
                _require_possible(estimate)
                return estimate
            except FitError as error:
                failure = f"{family} could not be fitted: {error}. Give this region another distribution."
        raise FitError(failure)


@dataclass(frozen=True)
class RegionalFit(Fit):
    regions: Mapping[str, FittedRegion]
    gauges: Gauges
    settings: Study

    def at_gauges(self, return_periods: Sequence[float]) -> Quantiles:
        regions = self.regions.values()
        curves = [curve for region in regions for curve in region.station_curves]
        quantiles = Quantiles.of(
            [region.pooling for region in regions for _ in region.stations],
            [station for region in regions for station in region.stations],
            [curve[0] for curve in curves],
            return_periods,
            [value for region in regions for value in region.index_values],
            self._factors(curves, return_periods),
        )
        errors = [self._errors(each.station_errors, (3, len(each.stations)), return_periods) for each in regions]
        lower, upper, rmse = np.concatenate([np.empty((3, 0, len(return_periods))), *errors], axis=1)
        return replace(quantiles, lower=lower, upper=upper, rmse=rmse)

    def attributes_for(self, places: Sequence[Station], named: Sequence[str]) -> tuple[str, ...]:
        return tuple(named) or default_attributes(places, self.gauges, self.settings.regions)

    def at_places(self, places: Places, return_periods: Sequence[float]) -> tuple[Quantiles, list[Finding]]:
        indices, findings = self._indices.at_places(places)
        ids, regions = [], []
        for place in (each.station for each in places.details):
            name = places.located.regions.get(place, "")
            if name in self.regions and place in indices.of_place:
                ids.append(place)
                regions.append(self.regions[name])
            else:
                no_curve = f'The analysis has no growth curve for its region, "{name}".'
                why = places.located.gaps.get(place) or indices.gaps.get(place) or no_curve
                findings.append(codes.NOT_ESTIMATED(why, station=place))

        index, margin = np.reshape([indices.of_place[place] for place in ids], (-1, 2)).T
        curves = [region.curves[0] for region in regions]
        factors = self._factors(curves, return_periods)
        methods, families = [region.pooling for region in regions], [curve[0] for curve in curves]
        quantiles = Quantiles.of(methods, ids, families, return_periods, index, factors)
        return self._with_errors(quantiles, regions, margin), findings

    def _with_errors(self, found: Quantiles, regions: Sequence[FittedRegion], margin: NDArray[np.float64]) -> Quantiles:
        """Add the errors at sites without a record, from each one's region and the margin of its log index."""
        level, periods = self.settings.bounds.level, found.return_periods
        errors = [self._errors(region.growth_errors, (5,), periods)[3:] for region in regions]
        mean, sd = np.reshape(errors, (-1, 2, len(periods))).swapaxes(0, 1)
        values = np.where(found.values > 0, found.values, np.nan)
        lower, upper = values * quantile_limits(margin[:, None], mean, sd, level)
        index_errors = margin / ndtri((1 + level) / 2)
        rmse = values * np.hypot(index_errors[:, None], sd)
        index_bounds = found.index_values[:, None] * np.exp(np.outer(margin, [-1, 1]))
        return replace(found, lower=lower, upper=upper, rmse=rmse, index_bounds=index_bounds, index_errors=index_errors)

    def left_out(self, return_periods: Sequence[float]) -> Quantiles | None:
        """Take each gauge's index from the regression without it, and its curve from its region's other members."""
        regions, indices = self.regions.values(), self._indices.left_out()
        curves = {station: curve for station, curve in self._curves_without() if station in indices}
        if not curves:
            return None
        index, margin = np.array([indices[station] for station in curves]).T
        families, factors = [each.family for each in curves.values()], self._factors([*curves.values()], return_periods)
        region_of = {station: region for region in regions for station in region.stations}
        methods = [region_of[station].pooling for station in curves]
        quantiles = Quantiles.of(methods, list(curves), families, return_periods, index, factors)
        return self._with_errors(quantiles, [region_of[station] for station in curves], margin)

    @cached_property
    def _indices(self) -> GaugeIndices:
        regions = self.regions.values()
        index_of = {s: x for each in regions for s, x in zip(each.stations, each.index_values, strict=True)}
        return GaugeIndices(self.gauges, index_of, self.settings, self.regression_search)

    @property
    def regression_search(self) -> SizeSearch:
        return next((SizeSearch(*region.regression_search) for region in self.regions.values()), SizeSearch())

    def _curves_without(self) -> Iterator[tuple[str, Curve]]:
        """Refit each gauge's regional curve without it, where the other members have one of that family."""
        analysis = self.settings.analysis
        by_family: dict[str, dict[str, Sequence[float]]] = defaultdict(dict)
        for region in self.regions.values():
            for station, pooled in zip(region.stations, region.pooled_without, strict=True):
                if math.isfinite(pooled[0]):
                    by_family[region.curves[0][0]][station] = pooled
        for family, of_station in by_family.items():
            table = np.array(list(of_station.values()))
            lmoments = np.column_stack([np.ones(len(table)), table[:, :4]])
            if analysis.projection and family in PROJECTABLE:
                lmoments = projected(family, lmoments)
            fits = family_named(family).fit_batch(lmoments)
            usable = fits.exists & ((fits.quantile(0.5) > 0) | (analysis.index == "mean"))
            columns = of_station, np.column_stack([*fits.parameters.values()]).tolist(), table[:, 4].tolist()
            for station, parameters, dry_share in compress(zip(*columns, strict=True), usable):
                yield station, Curve(family, parameters, dry_share)

    def upper_limits(self) -> dict[str, float]:
        regions = self.regions.values()
        factors = self._factors_at([curve for region in regions for curve in region.station_curves], np.ones(1))
        limits = factors[:, 0] * [value for region in regions for value in region.index_values]
        return dict(zip((station for region in regions for station in region.stations), limits.tolist(), strict=True))

    def region_rows(self, return_periods: Sequence[float]) -> dict[str, list[Any]]:
        """Return, by region, the rows that describe its curves. See `regfreq.db.rows`."""
        every_curve = [curve for region in self.regions.values() for curve in region.curves]
        factors = iter(self._factors(every_curve, return_periods).tolist())
        rows: dict[str, list[Any]] = {name: [] for name in self.regions}
        for name, region in self.regions.items():
            errors = self._errors(region.growth_errors, (5,), return_periods).T.tolist()
            for place, (family, parameters, _) in enumerate(region.curves):
                named: dict[str, float] = dict(zip(family_named(family).__match_args__, parameters, strict=True))
                rows[name].append(CurveFit(family, not place, named))
                rows[name] += [
                    GrowthFactor(family, not place, period, factor, *(() if place else error))
                    for period, factor, error in zip(return_periods, next(factors), errors, strict=True)
                    if math.isfinite(factor)
                ]
            if region.dependence:
                rows[name].append(RegionDependence(*region.dependence))
        return rows

    def _factors(self, curves: Sequence[Curve], return_periods: Sequence[float]) -> NDArray[np.float64]:
        return self._factors_at(curves, probabilities(return_periods))

    def _factors_at(self, curves: Sequence[Curve], f: NDArray[np.float64]) -> NDArray[np.float64]:
        """Return growth factors (curves, probabilities), a family at a time, since each station may have a curve."""
        rows_of = defaultdict(list)
        for row, curve in enumerate(curves):
            rows_of[curve[0]].append(row)
        factors = np.empty((len(curves), len(f)))
        for family, rows in rows_of.items():
            *parameters, dry_shares = np.array([[*curves[row][1], curves[row][2]] for row in rows]).T[..., None]
            batch = family_named(family)(*parameters)
            factors[rows] = growth_factors(batch, f, self.settings.analysis.index, dry_shares)
        return factors

    def _errors(self, stored: Any, shape: tuple[int, ...], return_periods: Sequence[float]) -> NDArray[np.float64]:
        """Stored errors of this shape, with a last axis for these periods. NaN where they were not simulated."""
        simulated = self.settings.analysis.return_periods
        errors = np.full((*shape, len(simulated) + 1), np.nan)
        if stored is not None and errors.size:
            errors[..., :-1] = stored
        return errors[..., [simulated.index(period) if period in simulated else -1 for period in return_periods]]


def _require_possible(estimate: RegionEstimate) -> None:
    """Refuse a curve that has the records' mean only through values far rarer than any that they hold."""
    if (factor := float(estimate.growth.distribution.quantile(0.99))) < 1:
        raise FitError(f"its 100-year value would be {factor:.2f} times the mean, which cannot be right")


def _regional_curves(estimate: RegionEstimate, analysis: Analysis) -> Iterator[Curve]:
    chosen, dry_share = estimate.growth.distribution, estimate.growth.dry_share
    yield Curve(chosen.name, list(chosen.parameters.values()), dry_share)
    for family in (family for family in TESTED_FAMILIES if family != chosen.name):
        with suppress(FitError):  # region_fits shows such a family with no parameters
            keys = analysis.model_dump(include={"return_periods", "index", "projection"})
            other = growth_curve(estimate.sites, family, **keys).distribution
            yield Curve(family, list(other.parameters.values()), dry_share)


def _doubts(estimate: RegionEstimate, group: Group) -> Iterator[Note]:
    family = estimate.growth.distribution
    if len(group.options.families) > 1:
        taken = "the kappa was taken" if family.name == "kap" else "no kappa fits, so the Wakeby was taken"
        yield codes.NO_ACCEPTED_FIT.note(f"None of {listed(TESTED_FAMILIES)} has Z within ±1.64: {taken}.")
    if family.fell_back:
        yield codes.FIT_SUBSTITUTED.note("No Wakeby has these five L-moments. Its generalized Pareto form was used.")
