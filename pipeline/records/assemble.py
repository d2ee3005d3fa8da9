"""Joins the stored series of a study's sources into records, with one unit for each quantity."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

import numpy as np

from regfreq.config.errors import InputError
from regfreq.config.study import Study
from regfreq.db.rows import Finding, HistoricPeak, Station
from regfreq.db.store import Store
from regfreq.db.versions import Series, SetAside, load_series, load_set_aside
from regfreq.pipeline.findings import codes
from regfreq.pipeline.findings.wording import listed
from regfreq.pipeline.inputs import conversion_factor
from regfreq.pipeline.inputs.gaps import INCOMPLETE
from regfreq.pipeline.inputs.ingest.study_inputs import VALUES, StudyInputs
from regfreq.pipeline.inputs.rows import RECOVERABLE, Reason
from regfreq.pipeline.inputs.units_and_variables import UNKNOWN_VARIABLE
from regfreq.pipeline.records.flood_history import Histories, SetAsideRow, apply_given
from regfreq.pipeline.records.record import Origin, Quantity, StationRecord

SetAsideKey = tuple[str, int, int]
"""A station, a duration in minutes and a year."""


@dataclass(frozen=True)
class Assembled:
    """These are a study's records before any screening."""

    records: list[StationRecord]
    """They are in order of quantity and station. A station whose rows were all set aside has an empty one."""
    historic_peaks: list[HistoricPeak]
    taken_back: frozenset[SetAsideKey]
    """At each of these, an `include` decision took back a value that its reader had set aside."""
    not_taken_back: frozenset[SetAsideKey]
    """At each of these, such a value stayed set aside."""
    histories: Histories
    """Where Bulletin 17C is in use, this has what else is known of each record."""


class _Conversion(NamedTuple):
    quantity: Quantity
    scale: float


def assemble_records(store: Store, inputs: StudyInputs, settings: Study) -> tuple[Assembled, list[Finding]]:
    """Load the study's stored series, and join them into one record for each station, variable and duration.

    A quantity takes the unit of its first source. Where two sources have the same year, the later source stands.
    """
    series, set_aside = _load(store, inputs)
    included = {
        (each.include, each.duration, year) for each in settings.decisions if each.include for year in each.every_year
    }
    recoverable = frozenset(_key(row) for _, row in set_aside if row.reason in RECOVERABLE)
    wanted = recoverable.union(_kept_though_incomplete(series))  # a decision may ask for what is now kept unasked
    taken_back = frozenset(key for key in wanted if key in included or (key[0], None, key[2]) in included)
    recovered, historic = [], []
    for source, row in set_aside:
        if row.reason in RECOVERABLE and _key(row) in taken_back:
            recovered.append((source, row))
        elif row.reason == Reason.HISTORIC_PEAK:
            historic.append((source, row))
    # Of two that are taken back for one year, the larger comes later, and so stands.
    series += sorted(((source, _as_series(row)) for source, row in recovered), key=lambda each: each[1].values[0])
    units, findings = _choose_units((_quantity(each), source) for source, each in series)

    parts = defaultdict(list)
    for source, each in series:
        record = _record(source, each, units[_quantity(each)], inputs.stations[each.station])
        parts[record.quantity, record.station].append(record)
    records = list({(each.quantity, each.station): each for each in _empty_records(inputs, list(parts))}.values())
    for found in parts.values():
        record, conflicts = (found[0], []) if len(found) == 1 else _merged(found)
        records.append(record)
        findings += conflicts
    records.sort(key=lambda record: (record.quantity[:2], record.station))
    peaks = [
        HistoricPeak(row.station, *to.quantity[:2], row.year, (row.value or 0) * to.scale, source, row.line)
        for source, row in historic
        if (to := units.get(_quantity(row)))
    ]
    aside = (SetAsideRow(source, row, *to) for source, row in set_aside if (to := units.get(_quantity(row))))
    records, histories, of_given = apply_given(records, aside, inputs, settings)
    return Assembled(records, peaks, taken_back, recoverable - taken_back, histories), findings + of_given


def _load(store: Store, inputs: StudyInputs) -> tuple[list[tuple[str, Series]], list[tuple[str, SetAside]]]:
    """Load the stored rows with their sources' names, in the order of the sources and under the stations' real ids."""
    # Of two sources with the same content, the later stands.
    latest = {s.version.version_id: (place, s.name) for place, s in enumerate(inputs.sources) if s.role == VALUES}
    with store.reading() as connection:
        series, set_aside = load_series(connection, latest), load_set_aside(connection, latest)

    def named(rows: Sequence[Any]) -> list[tuple[str, Any]]:
        real = inputs.restored_ids
        return [
            (latest[row.version_id][1], row._replace(station=real[row.station]) if row.station in real else row)
            for row in sorted(rows, key=lambda row: latest[row.version_id])
        ]

    return named(series), named(set_aside)


def _key(row: SetAside) -> SetAsideKey:
    return row.station or "", row.duration_minutes or 0, row.year or 0


def _kept_though_incomplete(series: Iterable[tuple[str, Series]]) -> Iterator[SetAsideKey]:
    for _, stored in series:
        years = (year for year, flags in stored.flags.items() if INCOMPLETE in flags.split(","))
        yield from ((stored.station, stored.duration_minutes, year) for year in years)


def _quantity(row: Series | SetAside) -> Quantity:
    return Quantity(row.variable or "", row.duration_minutes or 0, row.unit)


def _as_series(row: SetAside) -> Series:
    arrays = np.array([row.year]), np.array([row.value]), np.array([row.line])
    flags = {row.year: row.flags} if row.flags and row.year is not None else {}
    intervals = {} if row.year is None or row.reading_minutes is None else {row.year: row.reading_minutes}
    return Series(0, row.version_id, row.station, *_quantity(row), *arrays, flags, intervals)


def _record(source: str, series: Series, to: _Conversion, station: Station) -> StationRecord:
    origin = Origin(source, series.series_id or None, to.scale, series.years, series.reading_minutes)
    arrays = series.years, series.values * to.scale, series.lines, np.zeros(len(series.years), np.int64)
    details = station.lon, station.lat, station.attributes
    return StationRecord(series.station, to.quantity, *arrays, (origin,), series.flags, *details)


def _merged(parts: Sequence[StationRecord]) -> tuple[StationRecord, list[Finding]]:
    """Join the parts of one record. Where two parts have the same year, the later part stands."""
    years, values, lines = (np.concatenate([getattr(p, name) for p in parts]) for name in ("years", "values", "lines"))
    origin_of = np.repeat(np.arange(len(parts)), [len(part) for part in parts])
    flags = {year: part.flags.get(year) for part in parts for year in part.years.tolist()}
    origins = tuple(part.origins[0] for part in parts)
    known = {year: text for year, text in flags.items() if text}
    every = replace(
        parts[0], years=years, values=values, lines=lines, origin_of=origin_of, origins=origins, flags=known
    )
    every = every.keeping(np.argsort(years, kind="stable"))
    superseded = np.append(every.years[1:] == every.years[:-1], False)
    differing = np.flatnonzero(superseded[:-1] & ~np.isclose(every.values[1:], every.values[:-1], rtol=1e-9, atol=0))
    conflicts = [
        f"{every.years[at]}: {every.values[at + 1]:.10g} ({every.place(at + 1)}) "
        f"replaces {every.values[at]:.10g} ({every.place(at)})"
        for at in differing
    ]
    finding = codes.CONFLICTING_SOURCES(
        f"The later source stands. {listed(conflicts, 20)}.",
        years=np.unique(every.years[differing]),
        values=every.values[differing + 1],
        replaced_values=every.values[differing],
    )
    return every.keeping(~superseded), [every.tag(finding)] if conflicts else []


def _empty_records(inputs: StudyInputs, present: Sequence[tuple[Quantity, str]]) -> Iterator[StationRecord]:
    """Yield an empty record for a station with only blanks, so that screening reports it as too short."""
    quantities: dict[Any, Quantity] = {quantity[:2]: quantity for quantity, _ in present}
    has = {(station, *quantity[:2]) for quantity, station in present}
    with_values = {station for _, station in present}
    nothing = np.zeros(0, np.int64)
    for station, variable, duration in inputs.read - has:
        quantity = quantities.get((variable, duration))
        if quantity is None and station not in with_values and quantities:
            quantity = quantities[min(quantities)]
        if quantity is not None:
            _, _, lon, lat, attributes = inputs.stations[station]
            yield StationRecord(station, quantity, nothing, np.zeros(0), nothing, nothing, (), {}, lon, lat, attributes)


def _choose_units(measured: Iterable[tuple[Quantity, str]]) -> tuple[dict[Quantity, _Conversion], list[Finding]]:
    """Map each quantity, as the named source has it, to the run's quantity and the factor that converts to it."""
    sources: dict[Quantity, list[str]] = {}
    for quantity, source in dict.fromkeys(measured):
        sources.setdefault(quantity, []).append(source)
    conversions, findings = {}, []
    for quantity, names in sources.items():
        first = next(other for other in sources if other[:2] == quantity[:2])
        if conversion_factor(quantity.unit, first.unit) is None:
            raise InputError(
                f"{names[0]} gives {quantity} in {quantity.unit or 'no stated unit'}, and {sources[first][0]} in "
                f"{first.unit or 'no stated unit'}. Set `unit` in each one's [[sources]] to units that convert, "
                "or set `variable` to analyse them apart."
            )
        # A variable's durations share a unit where they can, so that they can be compared.
        unit, scale = next(
            (other.unit, scale)
            for other in sources
            if other.variable == quantity.variable and (scale := conversion_factor(quantity.unit, other.unit))
        )
        conversions[quantity] = _Conversion(quantity._replace(unit=unit), scale)
        if unit != quantity.unit:
            message = f"{listed(names)}: converted from {quantity.unit} to {unit}, by a factor of {scale:.9g}."
            findings.append(quantity.tag(codes.UNIT_CONVERTED(message)))
    return conversions, [*findings, *_unnamed_variables(sources), *_missing_units(sources)]


def _unnamed_variables(sources: dict[Quantity, list[str]]) -> Iterable[Finding]:
    named = sorted({quantity.variable for quantity in sources} - {UNKNOWN_VARIABLE})
    for quantity, names in sources.items():
        if named and quantity.variable == UNKNOWN_VARIABLE:
            message = (
                f"{listed(names)}: no variable is named, so these values were analysed apart from {listed(named)}. "
                "To pool them, set `variable` and `unit` in [[sources]]."
            )
            yield quantity.tag(codes.UNNAMED_VARIABLE(message, sources=names, other_variables=named))


def _missing_units(sources: dict[Quantity, list[str]]) -> Iterable[Finding]:
    without: dict[str, list[str]] = defaultdict(list)
    for quantity, names in sources.items():
        if quantity.unit is None:
            without[quantity.variable] += names
    for variable, names in without.items():
        message = (
            f"{listed(dict.fromkeys(names))}: no unit is stated, so the quantiles have none. Set `unit` in "
            "[[sources]], or give the table a column `unit`."
        )
        yield codes.NO_UNIT(message, sources=list(dict.fromkeys(names)), variable=variable)._replace(variable=variable)
