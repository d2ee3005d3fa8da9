"""Corrects rain that was read at fixed times, by `idf.reading_interval`.

The largest sum of n fixed readings understates the largest sum over a sliding window of the same length. Weiss's
factor, n / (n − 1/8), makes up for that on average.
"""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

import numpy as np

from regfreq.config.errors import InputError
from regfreq.config.secrets import redact
from regfreq.config.sources import duration_minutes
from regfreq.config.study import Study
from regfreq.db.rows import Finding, Station
from regfreq.pipeline.findings import codes
from regfreq.pipeline.findings.wording import counted, duration, listed, spans
from regfreq.pipeline.inputs.stations.details import attribute_names, find_column, suggest_column
from regfreq.pipeline.records.record import StationRecord

_CONTINUOUS = 0  # the interval of a gauge that needs no correction
_BETWEEN_INTERVALS = r"\s*[;+/|]\s*|(?<=[a-z])(?:\s*,\s*|\s+)"  # "0,5 h" is one interval


def parse_intervals(cell: object) -> tuple[int, ...] | None:
    """Return the minutes in a cell such as "1d", "5min, 1h" or "dm", or None if it is not such a cell.

    A bare number other than 0 is not, since 24 could be hours or minutes.
    """
    text = str(cell).strip().lower()
    if cell == 0 or text == "0":
        return (_CONTINUOUS,)
    parts = list(text) if re.fullmatch("[dhm]+", text) else re.split(_BETWEEN_INTERVALS, text)
    minutes = [
        duration_minutes(part) or duration_minutes(f"1{part}" * part.isalpha()) for part in parts if part[-1:].isalpha()
    ]
    return tuple(each for each in minutes if each) if len(minutes) == len(parts) and all(minutes) else None


def interval_column(stations: Sequence[Station]) -> str | None:
    """Return the first column of a station table whose filled cells are all intervals, and not all 0."""
    for column in attribute_names(stations):
        found = {parse_intervals(cell) for each in stations if (cell := each.attributes.get(column)) is not None}
        if None not in found and found - {(_CONTINUOUS,)}:
            return column
    return None


def correct_readings(
    records: Sequence[StationRecord], unscreened: Sequence[StationRecord], settings: Study
) -> tuple[list[StationRecord], list[Finding]]:
    """Multiply each value of rain by Weiss's factor for its gauge, year and duration.

    Of a gauge's intervals, each year takes the coarsest that is no longer than that year's shortest duration. That is
    judged on the `unscreened` records, because leaving out a value does not change how the gauge was read.
    """
    column, rain = settings.idf.reading_interval, list(filter(_is_rain, records))
    if not column or not rain:
        return list(records), []
    intervals, shortest = _intervals(rain, column, settings), _shortest_durations(unscreened)
    corrected, contradicted = {}, defaultdict(set)
    for record in (each for each in rain if each.station in intervals):
        factors, minutes = {}, record.quantity.duration_minutes
        for year in record.years.tolist():
            limit = shortest[record.station, record.quantity.variable].get(year, minutes)
            interval = max((each for each in intervals[record.station] if each <= limit), default=None)
            if interval is None:
                contradicted[record.station].add(year)
            elif interval != _CONTINUOUS:
                factors[year] = minutes / (minutes - interval / 8)
        values = record.values * np.array([factors.get(year, 1.0) for year in record.years.tolist()])
        corrected[record] = replace(record, values=values, reading_factors=factors)
    findings = [
        *_summary(list(corrected.values()), column),
        *_uncorrected({record.station for record in rain}, intervals, contradicted, column),
        *_double_corrections(settings),
    ]
    return [corrected.get(record, record) for record in records], findings


def _is_rain(record: StationRecord) -> bool:
    return bool(record.quantity.as_depth and record.quantity.duration_minutes)


def _intervals(records: Sequence[StationRecord], wanted: str, settings: Study) -> dict[str, tuple[int, ...]]:
    """Return the intervals of each station whose cell is filled. Refuse a missing column or a bad cell."""
    table = listed(settings.stations.path) or "the station table"
    columns = attribute_names(record.details for record in records)
    if (column := find_column(wanted, columns)) is None:
        cure = suggest_column(wanted, columns) if columns else "Add it there, and name the table in stations.path."
        raise InputError(f'idf.reading_interval needs "{wanted}", but {table} has no such column. {cure}')
    cells = {each.station: cell for each in records if (cell := each.attributes.get(column)) is not None}
    intervals = {station: found for station, cell in cells.items() if (found := parse_intervals(cell))}
    if bad := [f'"{cell}" at {station}' for station, cell in sorted(cells.items()) if station not in intervals]:
        raise InputError(
            f'{table}: the column "{column}" of idf.reading_interval has {listed(bad)}. Write how often each gauge '
            'is read with its unit, such as 1d, 1h or 5min, or several, such as dm or "1d; 5min". Write 0 for a '
            "gauge that needs no correction."
        )
    return intervals


def _shortest_durations(records: Sequence[StationRecord]) -> dict[tuple[str, str], dict[int, int]]:
    """By station and variable, and then by year, return the shortest duration with a value, in minutes."""
    shortest: dict[tuple[str, str], dict[int, int]] = defaultdict(dict)
    for record in sorted(filter(_is_rain, records), key=lambda each: -each.quantity.duration_minutes):
        variable, minutes, _ = record.quantity
        shortest[record.station, variable] |= dict.fromkeys(record.years.tolist(), minutes)
    return shortest


def _summary(records: Sequence[StationRecord], column: str) -> Iterator[Finding]:
    if factors := [factor for record in records for factor in record.reading_factors.values()]:
        stations = {record.station for record in records if record.reading_factors}
        yield codes.READINGS_CORRECTED(
            f"Multiplied {counted(len(factors), 'value')} at {counted(len(stations), 'station')} by Weiss's factor "
            f'for the intervals in "{column}", from {min(factors):.5f} to {max(factors):.5f}. The view '
            "run_observations has each one's reading_factor."
        )


def _uncorrected(
    stations: set[str], intervals: Mapping[str, tuple[int, ...]], contradicted: Mapping[str, set[int]], column: str
) -> Iterator[Finding]:
    for station in sorted(stations - intervals.keys()):
        message = (
            f'Its cell in the column "{column}" is empty, so its values were not corrected for fixed readings. Write '
            "how often it is read, or 0 if it needs no correction."
        )
        yield codes.NO_READING_INTERVAL(message, station=station)
    for station, years in contradicted.items():
        message = (
            f'The column "{column}" says that it is read every {duration(min(intervals[station]))}, yet it has a '
            f"shorter duration in {spans(years)}. No value of those years was corrected for fixed readings. Add the "
            'finer interval to its cell, as in "1d; 5min".'
        )
        yield codes.SHORTER_THAN_INTERVAL(message, station=station)


def _double_corrections(settings: Study) -> Iterator[Finding]:
    for source in settings.sources:
        if source.factor not in (None, 1):
            yield codes.FACTOR_AND_INTERVAL(
                f"{redact(source.path or source.url or '')} is multiplied by `factor = {source.factor:g}`, and its "
                "rain again for idf.reading_interval. If that `factor` is for fixed readings, remove it."
            )
