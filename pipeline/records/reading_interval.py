"""Corrects rain that was read at fixed times, at the interval that its source or `idf.reading_interval` gives.

The largest sum of n fixed readings understates the largest sum over a sliding window of the same length. Weiss's
factor, n / (n − 1/8), makes up for that on average.
"""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

import numpy as np

from regfreq.config.errors import InputError
from regfreq.config.sources import duration_minutes
from regfreq.config.study import Study
from regfreq.db.rows import Finding, Station
from regfreq.pipeline.findings import codes
from regfreq.pipeline.findings.wording import counted, duration, listed, spans
from regfreq.pipeline.inputs.stations.details import attribute_names, find_column, suggest_column
from regfreq.pipeline.inputs.tables.column_names import plain_name
from regfreq.pipeline.records.record import StationRecord

_CONTINUOUS = 0  # the interval of a value that needs no correction
_BETWEEN_INTERVALS = r"\s*[;+/|]\s*|(?<=[a-z])(?:\s*,\s*|\s+)"  # "0,5 h" is one interval
# The plain name of a column of intervals, in English, French, Spanish or German. It may end with their unit.
_COLUMN_NAME = re.compile(
    r"(?:reading|recording|logging|sampling|measurement|observation|obs|data|gau?ge|rain|time|temporal|mess|zeitliche)?"
    r"(?:resolution|resolucion|interval(?:l|le|o)?|frequency|step|pasdetemps|aufloe?sung|zeitschritt)"
    r"(?:temporal|temporelle|demesure|delectura)?(?P<unit>min|minutes|h|hours)?"
)
_SURE_UNIT = re.compile(r"[dhj]|min|mn")  # unlike m, which may be metres, monthly or manual


def parse_intervals(cell: object, unit: str = "") -> tuple[int, ...] | None:
    """Return the minutes in a cell such as "1d", "5min, 1h" or "dm", or None if it is not such a cell.

    A bare number other than 0 needs its column's `unit`, since 24 could be hours or minutes.
    """
    text = str(cell).strip().lower()
    if cell == 0 or text == "0":
        return (_CONTINUOUS,)
    if text[-1:].isdigit():
        text += unit
    parts = list(text) if re.fullmatch("[dhm]+", text) else re.split(_BETWEEN_INTERVALS, text)
    minutes = [
        duration_minutes(part) or duration_minutes(f"1{part}" * part.isalpha()) for part in parts if part[-1:].isalpha()
    ]
    return tuple(each for each in minutes if each) if len(minutes) == len(parts) and all(minutes) else None


def interval_column(stations: Sequence[Station]) -> str | None:
    """Return the station table's column that is used unasked: both its name and all its filled cells say intervals."""
    return next((column for column in _likely_columns(stations) if not _unreadable_cells(stations, column)), None)


def _likely_columns(stations: Sequence[Station]) -> Iterator[str]:
    """Yield the columns that are named for intervals, and have a cell that can be nothing else."""
    for column in attribute_names(stations):
        if _COLUMN_NAME.fullmatch(plain_name(column)):
            unit = _unit_of(column)
            cells = [cell for cell in _cells(stations, column).values() if any(parse_intervals(cell, unit) or ())]
            if any(_SURE_UNIT.search(f"{cell}{unit}".lower()) for cell in cells):
                yield column


def _unit_of(column: str) -> str:
    named = _COLUMN_NAME.fullmatch(plain_name(column))
    return named["unit"] or "" if named else ""


def _cells(stations: Sequence[Station], column: str) -> dict[str, object]:
    """Return the column's filled cells, by station."""
    return {row.station: row.attributes[column] for row in stations if row.attributes.get(column) is not None}


def _unreadable_cells(stations: Sequence[Station], column: str) -> dict[str, object]:
    cells, unit = sorted(_cells(stations, column).items()), _unit_of(column)
    return {station: cell for station, cell in cells if parse_intervals(cell, unit) is None}


def correct_readings(
    records: Sequence[StationRecord], unscreened: Sequence[StationRecord], settings: Study
) -> tuple[list[StationRecord], list[Finding]]:
    """Multiply each value of rain by Weiss's factor for its gauge, year and duration.

    The interval that a value's source knows comes first. Else each year takes the coarsest of its gauge's that is no
    longer than that year's shortest duration. That is judged on the `unscreened` records, because leaving out a value
    does not change how the gauge was read.
    """
    rain = list(filter(is_rain, records))
    key = settings.idf.reading_interval
    stations = list({record.station: record.details for record in rain}.values())
    given = _given_intervals(stations, key, settings) if key and rain else {}
    shortest = _shortest_durations(unscreened) if given else {}
    corrected, unknown = {}, defaultdict(set)
    for record in rain:
        of_gauge, minutes = given.get(record.station, ()), record.quantity.duration_minutes
        if of_gauge == (_CONTINUOUS,):
            continue
        limits, factors = shortest.get((record.station, record.quantity.variable), {}), {}
        for year, interval in _intervals_in_sources(record).items():
            if interval is None:
                interval = max((step for step in of_gauge if step <= limits.get(year, minutes)), default=None)
            if interval is None:
                unknown[record.station].add(year)
            elif interval != _CONTINUOUS:
                factors[year] = minutes / (minutes - interval / 8)
        if factors:
            values = record.values * np.array([factors.get(year, 1.0) for year in record.years.tolist()])
            corrected[record] = replace(record, values=values, reading_factors=factors)
    findings = [*_summary(list(corrected.values()), key), *_left_to_sources(rain)]
    if key:
        findings += _uncorrected(unknown, given, key)
    else:
        findings += _unused_columns([row for row in stations if row.station in unknown])
    return [corrected.get(record, record) for record in records], findings


def is_rain(record: StationRecord) -> bool:
    return bool(record.quantity.as_depth and record.quantity.duration_minutes)


def _intervals_in_sources(record: StationRecord) -> dict[int, int | None]:
    """Return, for each of the record's years, the minutes between readings that its source knows."""
    origins = [record.origins[place] for place in record.origin_of.tolist()]
    return {year: origin.reading_minutes.get(year) for year, origin in zip(record.years.tolist(), origins, strict=True)}


def _given_intervals(stations: Sequence[Station], key: str, settings: Study) -> dict[str, tuple[int, ...]]:
    """Return each station's intervals under `idf.reading_interval`. Refuse a missing column or a bad cell."""
    table, columns = listed(settings.stations.path) or "the station table", attribute_names(stations)
    column = find_column(key, columns)
    if column is None:
        if for_all := parse_intervals(key):
            return {row.station: for_all for row in stations}
        cure = suggest_column(key, columns) if columns else "Add it there, and name the table in stations.path."
        raise InputError(
            f'idf.reading_interval needs "{key}", but {table} has no such column. {cure} For one interval at all '
            'gauges, give it with its unit, such as "1d".'
        )
    if unreadable := _unreadable_cells(stations, column):
        raise InputError(f'{table}: the column "{column}" of idf.reading_interval has {_bad_cells(unreadable)}')
    unit = _unit_of(column)
    return {station: parse_intervals(cell, unit) or () for station, cell in _cells(stations, column).items()}


def _bad_cells(cells: Mapping[str, object]) -> str:
    places = listed(f'"{cell}" at {station}' for station, cell in cells.items())
    return (
        f"{places}. Write how often each gauge is read with its unit, such as 1d, 1h or 5min, or several, such as dm "
        'or "1d; 5min". Write 0 for a gauge that needs no correction.'
    )


def _shortest_durations(records: Sequence[StationRecord]) -> dict[tuple[str, str], dict[int, int]]:
    """By station and variable, and then by year, return the shortest duration with a value, in minutes."""
    shortest: dict[tuple[str, str], dict[int, int]] = defaultdict(dict)
    for record in sorted(filter(is_rain, records), key=lambda each: -each.quantity.duration_minutes):
        variable, minutes, _ = record.quantity
        shortest[record.station, variable] |= dict.fromkeys(record.years.tolist(), minutes)
    return shortest


def _summary(records: Sequence[StationRecord], key: str | None) -> Iterator[Finding]:
    if factors := [factor for record in records for factor in record.reading_factors.values()]:
        stations = {record.station for record in records}
        yield codes.READINGS_CORRECTED(
            f"Multiplied {counted(len(factors), 'value')} of rain at {counted(len(stations), 'station')} by Weiss's "
            f"factor for fixed readings, from {min(factors):.5f} to {max(factors):.5f}. The intervals are "
            + (f'those of "{key}", where a source shows none. ' if key else "those that the sources show. ")
            + "The view run_observations has each reading_factor. Set `factor = 1` on a source that is corrected "
            "already.",
            n_values=len(factors),
            n_stations=len(stations),
            factors=[min(factors), max(factors)],
        )


def _left_to_sources(rain: Sequence[StationRecord]) -> Iterator[Finding]:
    origins = (origin for record in rain for origin in record.origins)
    if sources := sorted({origin.source for origin in origins if _CONTINUOUS in origin.reading_minutes.values()}):
        message = "taken as corrected for fixed readings already, as any source with a `factor` is."
        yield codes.READINGS_CORRECTED(f"{listed(sources)}: {message}", sources=sources)


def _uncorrected(years: Mapping[str, set[int]], given: Mapping[str, tuple[int, ...]], key: str) -> Iterator[Finding]:
    """Warn of the stations that have no interval in these years, though `idf.reading_interval` is set."""
    for station in sorted(years):
        if station not in given:
            message = (
                f'Its cell in the column "{key}" is empty, so its values were not corrected for fixed readings. Write '
                "how often it is read, or 0 if it needs no correction."
            )
            yield codes.NO_READING_INTERVAL(message, station=station, column=key)
        else:
            finest = min(given[station])
            message = (
                f'By "{key}" it is read every {duration(finest)}, yet it has a shorter duration in '
                f"{spans(years[station])}. No value of those years was corrected for fixed readings. Add the finer "
                'interval, as in "1d; 5min".'
            )
            yield codes.SHORTER_THAN_INTERVAL(message, station=station, years=sorted(years[station]), minutes=finest)


def _unused_columns(stations: Sequence[Station]) -> Iterator[Finding]:
    """Warn of a column that would have been used unasked, but for some of its cells."""
    for column in _likely_columns(stations):
        if unreadable := _unreadable_cells(stations, column):
            message = f'Rain was not corrected for fixed readings by the column "{column}", which has '
            yield codes.NO_READING_INTERVAL(message + _bad_cells(unreadable), stations=unreadable, column=column)
