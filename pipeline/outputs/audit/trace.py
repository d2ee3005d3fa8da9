"""Traces one station through a run, from file and line to quantile."""

import difflib
from collections.abc import Iterable, Iterator, Sequence
from functools import partial
from operator import itemgetter
from typing import Any, NamedTuple

from regfreq.config.errors import InputError
from regfreq.config.names import WEIGHTED
from regfreq.db.browse import read_held_values
from regfreq.db.store import Store
from regfreq.pipeline.findings.codes import SPATIAL_MODEL
from regfreq.pipeline.findings.wording import listed
from regfreq.pipeline.outputs.published import QUANTITY, Results, view_records

Rows = list[dict[str, Any]]

_REGION = [*QUANTITY, "region"]
_PLACE = [*QUANTITY, "year", "source", "line"]


class Stage(NamedTuple):
    name: str
    title: str
    rows: Rows


def trace_station(store: Store, results: Results, station: str) -> list[Stage]:
    """Return the stages of the method that have any rows about this station, in their order."""
    return [
        stage._replace(rows=_without(stage.rows, "study", "run_id"))
        for stage in _stages(store, results, station)
        if stage.rows
    ]


def _stages(store: Store, results: Results, station: str) -> Iterator[Stage]:
    view = partial(view_records, results)

    def own(name: str) -> Rows:
        return _without(view(name, station=station), "station")

    yield Stage("station", "Station", _described(results, station))
    values, intervals = _values(store, results, station), own("run_intervals")
    cited = {row["source"] for row in (*values, *intervals)}
    sources = [s for s in view("run_sources") if s["source"] in cited or s["role"] != "values" or s["format"] == "psf"]
    yield Stage("sources", "Sources", _only(sources, ["source", "role", "format", "read_at", "checksum"]))
    yield Stage("values", "Values", values)
    yield Stage("intervals", "Historic and inexact floods, for Bulletin 17C", intervals)
    yield Stage("thresholds", "Perception thresholds, for Bulletin 17C", own("run_thresholds"))
    yield Stage("ledger", "Rows set aside, in the sources as they are now", own("ledger"))
    yield Stage("site_lmoments", "L-moments", own("site_lmoments"))
    yield Stage("site_tests", "Tests of the record", own("site_tests"))

    quantiles, membership = own("site_quantiles"), own("region_members")
    # Under `influence` a station is a member of many regions, and takes its quantiles from one.
    regions = _distinct(_only(quantiles or membership, _REGION), _REGION)
    tests = [
        test | member
        for region in regions
        for member in membership
        if region.items() <= member.items()
        for test in view("region_tests", **region)
    ]
    columns = ["n_sites", "station_years", "t", "t3", "t4", "h1", "verdict", "discordancy", "discordant"]
    bases = {row["rests_on"] for row in quantiles}
    in_model, is_regional = "network" in bases, bases <= {"region"}
    aside = "" if is_regional else ", for comparison"
    yield Stage("region", f"Region{aside}", _only(tests, [*_REGION, *columns]))
    fits = [fit for region in regions for fit in view("region_fits", chosen=True, **region)]
    columns = [*QUANTITY, "distribution", "z", "accepted", "parameters"]
    yield Stage("distribution", f"Growth curve{aside}", _only(fits, columns))
    shown = _beside_adopted(quantiles, own("adopted_quantiles"))
    shown = _without(shown, "method") if is_regional else shown
    yield Stage("site_quantiles", _title(quantiles), shown)
    yield Stage("site_bulletin17c", "Bulletin 17C: moments of log10", own("site_bulletin17c"))
    yield Stage("site_estimates", "At-site estimates", own("site_estimates"))
    yield Stage("site_models", "Non-stationary models", own("site_models"))

    names = {row["region"] for row in regions}
    # A model's description is filed under one region, and concerns the stations that are in the model.
    of_model = {SPATIAL_MODEL.name: in_model}
    findings = [
        row
        for row in view("findings")
        if of_model.get(row["code"], row["station"] == station or (row["station"] is None and row["region"] in names))
    ]
    yield Stage("findings", "Findings", _only(findings, [*QUANTITY, "severity", "code", "message"]))


def _title(quantiles: Rows) -> str:
    """Say where a station's quantiles come from."""
    by_basis = {row["rests_on"]: row["method"] for row in quantiles}
    if "network" in by_basis:
        title = "Quantiles from the model of the whole network"
    elif by_basis.get("record") == WEIGHTED:
        title = "Quantiles from its own record, weighted with the other stations' estimate"
    elif "record" in by_basis:
        title = f"Quantiles from its own record, by {by_basis['record']}"
    else:
        title = "Quantiles: index value times growth factor"
    return title + ", fitted to regulated years" * any(row["regulated"] for row in quantiles)


def _described(results: Results, station: str) -> Rows:
    if rows := view_records(results, "run_stations", station=station):
        return rows
    known = [row["station"] for row in view_records(results, "run_stations")]
    folded = station.strip().lstrip("0").casefold()
    nearest = [each for each in known if each.lstrip("0").casefold() == folded]
    nearest = nearest or difflib.get_close_matches(station, known, n=1)
    cure = f"Did you mean {listed(nearest)}?" if nearest else "`regfreq show stations` lists them."
    raise InputError(f'Run {results.run_id} of the study "{results.study}" has no station "{station}". {cure}')


def _values(store: Store, results: Results, station: str) -> Rows:
    """Return the station's values that the run used, and those in its sources that it left out."""
    used = [row | {"used": True} for row in view_records(results, "run_observations", station=station)]
    with store.reading() as connection:
        held = read_held_values(connection, results.run_id, short_id=station.lstrip("0")).records()
    # Another spelling is this station with its leading zeros lost, unless it is a station itself.
    spellings = {row["station"] for row in held} - {station}
    others = {each for each in spellings if view_records(results, "run_stations", station=each)}
    values = _distinct([*used, *(row | {"used": False} for row in held if row["station"] not in others)], _PLACE)
    columns = [*QUANTITY, "year", "value", "unit", "flags", "used", "source", "line"]
    if any(row["reading_factor"] != 1 for row in used):
        values = [row | {"observed": row["value"] / (row.get("reading_factor") or 1)} for row in values]
        columns += ["observed", "reading_factor"]
    return _only(sorted(values, key=itemgetter(*QUANTITY, "year")), columns)


def _beside_adopted(quantiles: Rows, adopted: Rows) -> Rows:
    columns = [*QUANTITY, "return_period", "index_value", "growth_factor", "quantile", "lower_bound", "upper_bound"]
    columns += ["rmse", "unit", "predictive_quantile", "method", "regulated"]
    columns += [*["estimated"] * any(row.get("estimated") for row in quantiles), "recurrence"]
    key = itemgetter(*QUANTITY, "return_period", "unit", "recurrence")
    official = {key(row): row["quantile"] for row in adopted}
    rows = [row | {"adopted": official.get(key(row))} for row in quantiles]
    return _only(rows, columns + ["adopted"] * bool(adopted))


def _only(rows: Rows, columns: Sequence[str]) -> Rows:
    return [{name: row.get(name) for name in columns} for row in rows]


def _without(rows: Rows, *columns: str) -> Rows:
    return [{name: cell for name, cell in row.items() if name not in columns} for row in rows]


def _distinct(rows: Iterable[dict[str, Any]], key: Sequence[str]) -> Rows:
    """Keep the first row of each key."""
    first: dict[Any, dict[str, Any]] = {}
    for row in rows:
        first.setdefault(itemgetter(*key)(row), row)
    return list(first.values())
