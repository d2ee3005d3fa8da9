"""Reads NOAA Atlas 14 annual maximum series: a line that says what they are, then a block for each station."""

import re
from typing import NamedTuple

import numpy as np

from regfreq.config.sources import Source, duration_minutes
from regfreq.db.rows import Station
from regfreq.pipeline.findings import codes
from regfreq.pipeline.inputs.document import Document, cut_short, no_rows, unexpected_line
from regfreq.pipeline.inputs.rows import NO_INTERVAL, RawReading, Reason, Row, Rows
from regfreq.pipeline.inputs.tables.column_names import DAY
from regfreq.pipeline.inputs.tables.dates import NO_YEAR, date_of
from regfreq.pipeline.inputs.tables.numbers import MISSING_CODES
from regfreq.pipeline.inputs.tables.text import quoted
from regfreq.pipeline.inputs.units_and_variables import PRECIPITATION, normal_unit
from regfreq.pipeline.inputs.years import date_text

_TITLE = re.compile(r"(?i)\s*([^,]{1,12}), *Annual Maximum, *WaterYear *= *(1[0-2]|0?[1-9])\b.*Units in +(\w+)[\s,]*")
_FIGURE = r"(-?[0-9]{1,5}(?:\.[0-9]*)?)"
# Some volumes put an older id first, and leave out the commas after the id and between the figures.
_STATION = re.compile(
    rf"\s*(?:\([\w -]*\)\s*)?([\w-]+)[\s,](.*),\s*([A-Za-z]*)\s*,\s*{_FIGURE}[\s,]+{_FIGURE}(?:[\s,]+{_FIGURE})?"
    r"(?:[\s,]+[A-Za-z]+)?[\s,]*"
)
_DATE = r"(?P<date>-?\d\d?/ ?-?\d\d?/-?\d+)"
_DATE_FIRST = re.compile(rf"\s*{_DATE}(?:[\s,]+(?P<value>.*?))?[\s,]*")
_VALUE_FIRST = re.compile(rf"\s*(?P<value>[^\s,/]+)[\s,]+{_DATE}[\s,]*")


class _Series(NamedTuple):
    duration: int
    first_month: int
    unit: str


def recognise(document: Document, source: Source) -> bool:
    """Return whether the text has the title line of an Atlas 14 series."""
    return document.starts_with(r"(?i)^[^,\n]{1,12}, *Annual Maximum, *WaterYear")


def read(document: Document, source: Source) -> RawReading:
    """Return one row for each dated value, in the unit and the year that the title line gives, and the stations."""
    lines = document.numbered_lines()
    series = _series(*lines[0])
    rows: list[Row] = []
    stations: dict[str, Station] = {}
    station = None
    stray = None
    width = 0
    for number, line in lines[1:]:
        if value := _DATE_FIRST.fullmatch(line) or _VALUE_FIRST.fullmatch(line):
            # After a line that cannot be read, values would go to the wrong station.
            if stray or station is None:
                raise unexpected_line(
                    *(stray or (number, line)), "a station's line, with its id, name, state and position"
                )
            if document.is_cut_line(number) and len(line) < width:
                raise cut_short(number)
            width = len(line.rstrip())
            rows.append(_row(number, station, series, value["date"], value["value"] or ""))
        elif heading := _STATION.fullmatch(line):
            station, stray = heading[1], None
            stations[station] = _station(heading)
        elif _TITLE.fullmatch(line):
            series, station = _series(number, line), None
        elif line.strip(" ,\t"):
            stray = stray or (number, line)
            rows.append(Row(number, reason=Reason.NO_YEAR if "/" in line else Reason.NOT_DATA, detail=quoted(line)))
    if not any(row.station for row in rows):
        raise no_rows("dates with values")
    maxima = Rows.of(rows)
    maxima.reading_minutes = _reading_minutes(maxima.duration)
    findings = []
    placed = _signed(list(stations.values()))
    if placed != list(stations.values()):
        findings.append(codes.WESTERN_LONGITUDES("Its longitudes have no sign, and were taken as west of Greenwich."))
    return RawReading(maxima, placed, findings, {"year_starts": f"{series.first_month:02}-01"})


def _series(number: int, line: str) -> _Series:
    title = _TITLE.fullmatch(line)
    if not title or not (duration := duration_minutes(title[1])):
        raise unexpected_line(
            number, line, 'like "1-h, Annual Maximum, WaterYear=1 (January - December), Units in Inches"'
        )
    return _Series(duration, int(title[2]), normal_unit(title[3]))


def _reading_minutes(durations: np.ndarray) -> np.ndarray:
    """NOAA lists maxima of whole days, clock hours or quarters of an hour, without its factors for sliding windows."""
    steps = [DAY, 60, 15]
    return np.select([durations % step == 0 for step in steps], steps, NO_INTERVAL)


def _station(heading: re.Match[str]) -> Station:
    lat, lon = float(heading[4]), float(heading[5])
    attributes: dict[str, object] = {"state": heading[3]} if heading[3] else {}
    if heading[6] and float(heading[6]) not in MISSING_CODES:
        attributes["elevation_ft"] = float(heading[6])
    station = Station(heading[1], heading[2].strip(" \t,") or None, None, None, attributes)
    return station._replace(lon=lon, lat=lat) if abs(lat) <= 90 and abs(lon) <= 180 else station


def _signed(stations: list[Station]) -> list[Station]:
    """Return the stations with western longitudes negative, where the file gives none a sign."""
    if any(each.lon is not None and each.lon < 0 for each in stations):
        return stations
    # Micronesia, in volume 5, does lie east of Greenwich.
    return [
        each._replace(lon=-each.lon)
        if each.lon and each.lat is not None and not (each.lon > 130 and 0 < each.lat < 18.5)
        else each
        for each in stations
    ]


def _row(number: int, station: str, series: _Series, date: str, value: str) -> Row:
    # An unknown month or day is written as -9.
    year, month, day = (
        date_of(re.sub(r"-\d+", "0", date), "month-first") if re.search(r"/\d{4}$", date) else (NO_YEAR, 0, 0)
    )
    row = Row(number, station, PRECIPITATION, series.duration, series.unit, year + (1 < series.first_month <= month))
    row = row._replace(date=date_text(year, month, day))
    if re.fullmatch(r"-9+(\.9+)?0*", value):
        return row._replace(reason=Reason.MISSING)
    return row._replace(reason=Reason.NO_YEAR, detail=quoted(date)) if year == NO_YEAR else row.with_value(value)
