"""A run's fitted model: a fit for each variable and duration. It is fitted here, stored, and loaded again."""

import json
from collections import defaultdict
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import groupby
from typing import Any, Self

from sqlalchemy import Connection

from regfreq.config.study import Study
from regfreq.db.browse import StoredRun, run_rows
from regfreq.db.result import Result, load_rows, result_ids
from regfreq.db.rows import Finding, FitNumbers, Note, RegionPolygon, RunChoice, RunFit, RunGauge, Station
from regfreq.pipeline.estimators import ESTIMATORS, rests_on
from regfreq.pipeline.estimators.protocol import ContinuousFit, Fit, Numbers, Places, Quantiles, numbers_of
from regfreq.pipeline.execution.work import WorkCache
from regfreq.pipeline.findings import codes
from regfreq.pipeline.predict.choices import Choice, Choices, choice_findings, fit_choices, with_common_index
from regfreq.pipeline.predict.duration_order import enforce_duration_order, order_durations
from regfreq.pipeline.predict.extent import Extent
from regfreq.pipeline.predict.first_release import rebuild_fits
from regfreq.pipeline.predict.idf import IDF, IdfModel, fit_idf, join_durations
from regfreq.pipeline.predict.recurrence import in_recurrence, with_study_periods
from regfreq.pipeline.predict.same_stream import PublishedGauges
from regfreq.pipeline.records.record import Quantity
from regfreq.pipeline.regions.attributes import POSITION
from regfreq.pipeline.regions.families import RegionChoice
from regfreq.pipeline.regions.forming import Region
from regfreq.pipeline.regions.locating import Gauge, Gauges
from regfreq.pipeline.regions.methods import Assignment

_SECTIONS_NOT_FITTED = ("sources", "stations", "at_site", "nonstationary", "adoption", "schedule")


@dataclass(frozen=True)
class Model:
    """A run's fits, gauges and settings, from which its quantiles can be computed without its source files."""

    settings: Study
    fits: Mapping[Quantity, Fit]
    """The estimator's fits, in order of variable and duration."""
    gauges: Mapping[Quantity, Mapping[str, Gauge]]
    """By id, the stations that were fitted."""
    polygons: Sequence[RegionPolygon] = ()
    choices: Mapping[Quantity, Choices] = field(default_factory=dict)
    """The `use` decisions, for the quantities that have any."""
    idf: Sequence[IdfModel] = ()
    """Under `[idf]`, what joins the fits of each variable of rain."""
    regulated: Collection[tuple[Any, ...]] = ()
    """In a loaded model, the station, variable and duration of each record with regulated years."""

    @classmethod
    def of(
        cls,
        settings: Study,
        fitted: Mapping[Quantity, Mapping[str, Numbers]],
        gauge_rows: Sequence[RunGauge],
        stations: Mapping[str, Station],
        polygons: Sequence[RegionPolygon] = (),
    ) -> Self:
        """Load the numbers of each quantity's groups with the study's estimator."""
        gauges: dict[Quantity, dict[str, Gauge]] = {quantity: {} for quantity in fitted}
        by_key = {quantity[:2]: of_quantity for quantity, of_quantity in gauges.items()}
        for row in sorted(gauge_rows):
            gauge = Gauge(stations[row.station], row.region, row.placement)
            by_key[row.variable, row.duration_minutes][row.station] = gauge
        estimator = ESTIMATORS[settings.analysis.estimator]
        fits = {each: estimator.load(fitted[each], list(gauges[each].values()), settings.annual) for each in fitted}
        fits = {each: in_recurrence(fit, settings.analysis) for each, fit in fits.items()}
        return cls(settings, fits, gauges, polygons)

    def with_idf(self, rows: Sequence[FitNumbers]) -> Self:
        """Add the models across durations that are among these stored fits."""
        return replace(self, idf=[IdfModel.load(row, self.settings) for row in rows if row.estimator == IDF])

    def with_choices(self, rows: Sequence[RunChoice], numbers: Mapping[str, Numbers]) -> Self:
        """Lay the stations' own methods over the estimator's fits. Their `numbers` are given by digest."""
        choices = {}
        for quantity, fit in self.fits.items():
            of_station = {
                row.station: Choice(row.choice, row.own_method, numbers[row.digest] if row.digest else {})
                for row in rows
                if row[1:3] == quantity[:2] and row.station in self.gauges[quantity]
            }
            if of_station:
                choices[quantity] = Choices(fit, of_station, self.settings)
        return replace(self, choices=choices)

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
            networks[quantity] = PublishedGauges(fit, gauges, published[quantity], carried[quantity], self.settings)
        return networks

    def at_gauges(self, return_periods: Sequence[float]) -> tuple[dict[Quantity, Quantiles], list[Finding]]:
        """The gauges' quantiles, each by its published method, in order across durations."""
        return enforce_duration_order(self.joined(self.at_gauges_apart(return_periods)), self.region_of)

    def at_gauges_apart(self, return_periods: Sequence[float]) -> dict[Quantity, Quantiles]:
        """The gauges' quantiles as each duration's own fit gives them.

        Under `[idf]`, a gauge in a continuous model is a place like any other at the durations that it lacks.
        """
        found = {each: self.choices.get(each, fit).at_gauges(return_periods) for each, fit in self.fits.items()}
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


@dataclass(frozen=True)
class Fitting:
    """A model that this run has fitted."""

    model: Model
    links: Result
    """The rows by which `load_model` finds it again."""
    reused: set[tuple[Quantity, str]]
    """The stations whose fit an earlier run had stored."""

    def was_stored(self, region: Region) -> bool:
        return all((region.quantity, station) in self.reused for station in region.serves)


def fit_model(
    cache: WorkCache, regions: Sequence[RegionChoice], stations: Mapping[str, Station], settings: Study
) -> tuple[Fitting, list[Finding]]:
    """Fit the study's estimator. A group that fails gets an error finding, and stops no other."""
    estimator = ESTIMATORS[settings.analysis.estimator]
    groups = [
        group
        for _, alike in groupby(regions, key=lambda each: each.region.quantity)
        for group in estimator.groups(list(alike), settings.annual)
    ]
    region_of = {(each.quantity, station): each for each, *_ in regions for station in each.serves}
    fitted: dict[Quantity, dict[str, Numbers]] = defaultdict(dict)
    links, gauges, findings, computed = [], [], [], set()
    for group, outcome in zip(groups, cache.compute("fit region", list(map(estimator.work, groups))), strict=True):
        quantity = group.quantity
        served = {station: region_of[quantity, station] for station in group.serves}
        if outcome.result is None:
            findings += [region.tag(codes.REGION_FAILED(outcome.failure)) for region in dict.fromkeys(served.values())]
            continue
        names = {region.name for region in served.values()} or {group.name}
        region_names = {None: names.pop() if len(names) == 1 else None} | {s: r.name for s, r in served.items()}
        # A mere neighbour is reported in its own group.
        neighbours = {record.station for record in group.members} - served.keys()
        notes = [note for note in outcome.result.rows(Note) if note.station not in neighbours]
        findings += [quantity.tag(Finding(*note)._replace(region=region_names.get(note.station))) for note in notes]
        fitted[quantity][group.name] = numbers_of(outcome.result.rows(FitNumbers))
        links.append(RunFit(*quantity, group.name, outcome.result.digest))
        gauges += [RunGauge(s, *quantity[:2], r.name, r.placements.get(s)) for s, r in served.items()]
        computed |= {(quantity, station) for station in served if not outcome.reused}
    reused = {
        (quantity, each.station) for quantity in fitted for each in gauges if each[1:3] == quantity[:2]
    } - computed
    records = (record for each in regions for record in each.region.members)
    across = list(fit_idf(records, fitted)) if settings.idf is not None else []
    model = Model.of(settings, fitted, gauges, stations).with_idf(across)
    rows = Result.of([*links, *dict.fromkeys(gauges), *across])
    return Fitting(model, rows, reused), with_study_periods(findings, settings.analysis)


def fit_published_model(
    cache: WorkCache, regions: Sequence[RegionChoice], stations: Mapping[str, Station], settings: Study
) -> tuple[Fitting, list[Finding]]:
    """Fit the study's estimator, and then the methods that its `use` decisions name."""
    fitting, findings = fit_model(cache, regions, stations, settings)
    if not settings.uses:
        return fitting, findings
    records = list(dict.fromkeys(record for each in regions for record in each.region.members))
    (rows, numbers), of_choices = fit_choices(cache, records, settings)
    model = fitting.model.with_choices(rows, numbers)
    # A doubt about the estimator's curve stays only where the station's choice still publishes that curve.
    estimator = settings.analysis.estimator
    same_curve = estimator if rests_on(estimator) == "record" else None
    replaced = {row[:3] for row in rows if row.own_method != same_curve}
    findings = [
        each
        for each in findings
        if each.code not in codes.ABOUT_A_CURVE or (each.station, each.variable, each.duration_minutes) not in replaced
    ]
    if same_curve:  # such an estimator reports no doubt about the regional curves that it keeps for places
        for quantity, choices in model.choices.items():
            findings += choices.regional_doubts(each for each in records if each.quantity == quantity)
    links = Result.of([*fitting.links.all_rows(), *rows])
    joined = {quantity for each in model.idf for quantity in each.observed}
    findings += [*of_choices, *choice_findings(model.choices, joined, settings)]
    return replace(fitting, model=model, links=links), findings


def load_model(connection: Connection, run: StoredRun) -> Model:
    """The model of a published analysis."""
    settings = _settings_of(run)
    stations = {row.station: row for row in run_rows(connection, run.run_id, Station)}
    fitted: dict[Quantity, dict[str, Numbers]] = defaultdict(dict)
    links, choices = run_rows(connection, run.run_id, RunFit), run_rows(connection, run.run_id, RunChoice)
    ids = result_ids(connection, {link.digest for link in links} | {row.digest for row in choices if row.digest})
    stored = load_rows(connection, FitNumbers, ids.values())
    numbers = {digest: numbers_of(stored[result_id]) for digest, result_id in ids.items()}
    if links:
        for link in links:
            fitted[Quantity(*link[:3])][link.name] = numbers[link.digest]
        gauges = run_rows(connection, run.run_id, RunGauge)
    else:
        fitted, gauges = rebuild_fits(connection, run.run_id, settings)
    model = Model.of(settings, fitted, gauges, stations, run_rows(connection, run.run_id, RegionPolygon))
    across = run_rows(connection, run.run_id, FitNumbers) if settings.idf is not None else []
    warned = (each for each in run_rows(connection, run.run_id, Finding) if each.code in codes.ABOUT_REGULATED_YEARS)
    regulated = {(each.station, each.variable, each.duration_minutes) for each in warned}
    return replace(model, regulated=regulated).with_idf(across).with_choices(choices, numbers)


def _settings_of(run: StoredRun) -> Study:
    stored, defaults = json.loads(run.settings), Study().model_dump(mode="json")
    kept = {key: _as_written(node, defaults[key]) for key, node in stored.items() if key not in _SECTIONS_NOT_FITTED}
    return Study.model_validate(kept)


def _as_written(node: Any, default: Any) -> Any:
    """A run stores every key, but a study is refused for one that it sets to no effect."""
    if isinstance(node, list):
        return [_as_written(item, {}) for item in node]
    if isinstance(node, dict):
        return {key: value for key, value in node.items() if value not in (None, [], (default or {}).get(key))}
    return node
