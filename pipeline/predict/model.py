"""A run's fitted model: its fits for each variable and duration, as they are stored and loaded again."""

import json
from collections import defaultdict
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, NamedTuple, Self

from sqlalchemy import Connection

from regfreq.config.study import Study
from regfreq.db.browse import StoredRun, run_rows
from regfreq.db.errors import StoreError
from regfreq.db.result import load_rows, result_ids
from regfreq.db.rows import Finding, FitNumbers, GrowthFactor, RegionPolygon, RunChoice, RunFit, RunGauge, Station
from regfreq.pipeline.estimators import ESTIMATORS, rests_on
from regfreq.pipeline.estimators.fallback import FALLBACK, WithFallback
from regfreq.pipeline.estimators.protocol import ContinuousFit, Fit, Numbers, Places, Quantiles
from regfreq.pipeline.estimators.regional import Regional, RegionalFit
from regfreq.pipeline.estimators.regression import GaugeIndices
from regfreq.pipeline.findings import codes
from regfreq.pipeline.predict.choices import Choice, Choices, with_common_index
from regfreq.pipeline.predict.duration_order import enforce_duration_order, order_durations
from regfreq.pipeline.predict.extent import Extent
from regfreq.pipeline.predict.idf import IDF, IdfModel, join_durations
from regfreq.pipeline.predict.recurrence import in_recurrence
from regfreq.pipeline.predict.same_stream import PublishedGauges
from regfreq.pipeline.records.record import Quantity
from regfreq.pipeline.regions.attributes import POSITION
from regfreq.pipeline.regions.locating import Gauge, Gauges
from regfreq.pipeline.regions.methods import Assignment

_SECTIONS_NOT_FITTED = ("sources", "stations", "at_site", "nonstationary", "adoption", "schedule")


class StoredModel(NamedTuple):
    """The rows from which a model is made, whether it is new or was stored years ago."""

    links: Sequence[RunFit]
    gauges: Sequence[RunGauge]
    choices: Sequence[RunChoice]
    across: Sequence[FitNumbers]
    """The models across durations."""
    fits: Mapping[str, FitNumbers]
    """Those that the links and the choices name, by digest."""


@dataclass(frozen=True)
class Model:
    """A run's fits, gauges and settings, from which its quantiles can be computed without its source files.

    Each mapping is in order of variable and duration.
    """

    settings: Study
    gauges: Mapping[Quantity, Mapping[str, Gauge]]
    """By id, the stations that were fitted."""
    regional: dict[Quantity, RegionalFit] = field(default_factory=dict)
    """The regions' growth curves, in annual return periods."""
    fits: dict[Quantity, Fit] = field(default_factory=dict)
    """The fit that serves places: the estimator's if it can, and otherwise the regional one."""
    choices: dict[Quantity, Choices] = field(default_factory=dict)
    """The fit that serves gauges, each by its published method."""
    idf: Sequence[IdfModel] = ()
    """What joins the fits of each variable of rain."""
    polygons: Sequence[RegionPolygon] = ()
    regulated: Collection[tuple[Any, ...]] = ()
    """In a loaded model, the station, variable and duration of each record with regulated years."""

    @classmethod
    def of(cls, stored: StoredModel, settings: Study, stations: Mapping[str, Station]) -> Self:
        """Load each stored fit with the estimator that made it."""
        fitted: dict[Quantity, dict[str, dict[str, Numbers]]] = defaultdict(lambda: defaultdict(dict))
        for link in sorted(stored.links, key=lambda link: link[:2]):
            row = stored.fits[link.digest]
            if row.estimator not in ESTIMATORS:
                raise StoreError(f'The run has a fit by "{row.estimator}", which this regfreq lacks. Upgrade regfreq.')
            fitted[Quantity(*link[:3])][row.estimator][link.name] = ESTIMATORS[row.estimator].numbers(row)
        gauges: dict[tuple[str, int], dict[str, Gauge]] = defaultdict(dict)
        for gauge in sorted(stored.gauges):
            details = stations[gauge.station]
            gauges[gauge.variable, gauge.duration_minutes][gauge.station] = Gauge(
                details, gauge.region, gauge.placement
            )
        chosen: dict[tuple[str, int], dict[str, Choice]] = defaultdict(dict)
        for choice in stored.choices:
            if choice.station in gauges[choice.variable, choice.duration_minutes]:
                chosen[choice.variable, choice.duration_minutes][choice.station] = Choice.load(choice, stored.fits)

        idf = [IdfModel.load(row, settings) for row in stored.across if row.estimator == IDF]
        model = cls(settings, {quantity: gauges[quantity[:2]] for quantity in fitted if gauges[quantity[:2]]}, idf=idf)
        for quantity in model.gauges:
            model._load(quantity, fitted[quantity], chosen[quantity[:2]])
        return model

    def _load(self, quantity: Quantity, fitted: Mapping[str, Mapping[str, Numbers]], chosen: dict[str, Choice]) -> None:
        gauges, analysis = list(self.gauges[quantity].values()), self.settings.analysis
        regions = next((groups for name, groups in fitted.items() if isinstance(ESTIMATORS[name], Regional)), {})
        self.regional[quantity] = FALLBACK.load(regions, gauges, self.settings.annual)
        at_places = at_gauges = pooled = in_recurrence(self.regional[quantity], analysis)
        estimator = ESTIMATORS[analysis.estimator]
        if not isinstance(estimator, Regional) and estimator.name in fitted:
            fit = in_recurrence(estimator.load(fitted[estimator.name], gauges, self.settings.annual), analysis)
            at_gauges = WithFallback(fit, pooled)
            if estimator.serves_places:
                at_places, pooled = fit, at_gauges
        self.fits[quantity] = at_places
        self.choices[quantity] = Choices(at_gauges, pooled, at_places, chosen, self.settings)

    def region_rows(self, quantity: Quantity, return_periods: Sequence[float]) -> dict[str, list[Any]]:
        """Return, by region, the rows that describe its growth curves."""
        annual = self.settings.analysis.as_annual(return_periods)
        asked = dict(zip(annual, return_periods, strict=True))
        return {
            region: [
                r._replace(return_period=asked[r.return_period]) if isinstance(r, GrowthFactor) else r for r in rows
            ]
            for region, rows in self.regional[quantity].region_rows(annual).items()
        }

    @cached_property
    def all_gauges(self) -> Gauges:
        """Each station once, whatever its variables and durations."""
        return Gauges({station: gauge for alike in self.gauges.values() for station, gauge in alike.items()}.values())

    @cached_property
    def networks(self) -> dict[Quantity, PublishedGauges]:
        """The gauges on which places draw."""
        apart = self.at_gauges_apart(self.settings.analysis.return_periods)
        published, _ = order_durations(self.joined(apart))
        carried = apart if self.idf else published  # a place's durations are joined after it has drawn on a gauge
        networks = {}
        for quantity, fit in self.fits.items():
            gauges = Gauges(each for s, each in self.gauges[quantity].items() if s in published[quantity].row_of)
            fitted, search = self.choices[quantity].fit.at_gauges([100.0]), self.regional[quantity].regression_search
            indices = GaugeIndices(
                gauges, dict(zip(fitted.ids, fitted.index_values.tolist(), strict=True)), self.settings, search
            )
            networks[quantity] = PublishedGauges(fit, gauges, published[quantity], carried[quantity], indices)
        return networks

    def at_gauges(self, return_periods: Sequence[float]) -> tuple[dict[Quantity, Quantiles], list[Finding]]:
        """The gauges' quantiles, each by its published method, in order across durations."""
        return enforce_duration_order(self.joined(self.at_gauges_apart(return_periods)), self.region_of)

    def at_gauges_apart(self, return_periods: Sequence[float]) -> dict[Quantity, Quantiles]:
        """The gauges' quantiles as each duration's own fit gives them.

        Under `[idf]`, a gauge in a continuous model is a place like any other at the durations that it lacks.
        """
        found = {quantity: fit.at_gauges(return_periods) for quantity, fit in self.choices.items()}
        for observed in (each.observed for each in self.idf):
            found |= with_common_index({each: found[each] for each in observed}, self.choices)
            in_model = {
                station: self.gauges[quantity][station].details
                for quantity in observed
                for station, method in zip(found[quantity].ids, found[quantity].methods, strict=True)
                if rests_on(method) == "network"
            }
            for quantity in observed:
                fit, gauges = self.fits[quantity], self.gauges[quantity]
                places = [details for station, details in in_model.items() if station not in gauges]
                if isinstance(fit, ContinuousFit) and places:
                    ground, extent = (Extent.of(gauges.values(), each) for each in (POSITION, fit.attributes))
                    too_far = ground.reasons(places) | extent.reasons(places)
                    if near := [each for each in places if each.station not in too_far]:
                        estimated, _ = fit.at_places(Places(near, Assignment({}, {})), return_periods)
                        found[quantity] = Quantiles.joined([found[quantity], estimated])
        return found

    def joined(self, apart: Mapping[Quantity, Quantiles]) -> dict[Quantity, Quantiles]:
        """Make one curve of each site's durations, with those of `idf.durations`. Without `[idf]` nothing changes."""
        return join_durations(self.idf, apart)

    def region_of(self, quantity: Quantity, station: str) -> str:
        """A gauge's region at this duration, or else at the nearest that it has."""
        if station in self.gauges.get(quantity, ()):
            return self.gauges[quantity][station].region
        own = (each for each, gauges in self.gauges.items() if station in gauges)
        return self.gauges[quantity.nearest(own)][station].region


def load_model(connection: Connection, run: StoredRun) -> Model:
    """Load the model of a published analysis."""
    links, gauges, choices, across, stations, polygons, findings = (
        run_rows(connection, run.run_id, row_type)
        for row_type in (RunFit, RunGauge, RunChoice, FitNumbers, Station, RegionPolygon, Finding)
    )
    ids = result_ids(connection, {row.digest for row in (*links, *choices) if row.digest})
    rows = load_rows(connection, FitNumbers, ids.values())
    stored = StoredModel(links, gauges, choices, across, {digest: rows[ids[digest]][0] for digest in ids})
    model = Model.of(stored, planned_settings(run), {row.station: row for row in stations})
    warned = (finding for finding in findings if finding.code in codes.ABOUT_REGULATED_YEARS)
    regulated = {(finding.station, finding.variable, finding.duration_minutes) for finding in warned}
    return replace(model, polygons=polygons, regulated=regulated)


def planned_settings(run: StoredRun) -> Study:
    """Return the keys of a run's plan on which its answers depend."""
    stored, defaults = json.loads(run.plan), Study().model_dump(mode="json")
    kept = {key: _as_written(node, defaults[key]) for key, node in stored.items() if key not in _SECTIONS_NOT_FITTED}
    return Study.model_validate(kept)


def _as_written(node: Any, default: Any) -> Any:
    """A run stores every key, but a study is refused for one that it sets to no effect."""
    if isinstance(node, list):
        return [_as_written(item, {}) for item in node]
    if isinstance(node, dict):
        return {key: value for key, value in node.items() if value not in (None, [], (default or {}).get(key))}
    return node
