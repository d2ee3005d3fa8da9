"""Reads HYDAT, Canada's national hydrometric database. A row's line is its rowid in its table."""

import math
import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager
from typing import Any

from regfreq.config.errors import InputError
from regfreq.config.sources import Source
from regfreq.db.rows import Finding, Station
from regfreq.db.store import sqlite_uri
from regfreq.pipeline.findings import codes
from regfreq.pipeline.findings.wording import counted
from regfreq.pipeline.inputs.document import Document, no_rows
from regfreq.pipeline.inputs.rows import RawReading, Row, Rows
from regfreq.pipeline.inputs.tables.column_names import DAY
from regfreq.pipeline.inputs.tables.dates import NO_YEAR
from regfreq.pipeline.inputs.tables.typed_cells import cell_text
from regfreq.pipeline.inputs.units_and_variables import DISCHARGE
from regfreq.pipeline.inputs.years import CALENDAR

REGULATED = "regulated"
_PEAKS = {
    "ANNUAL_INSTANT_PEAKS": (0, "PEAK, SYMBOL", "DATA_TYPE = 'Q' AND PEAK_CODE = 'H'"),
    "ANNUAL_STATISTICS": (DAY, '"MAX", MAX_SYMBOL', "DATA_TYPE = 'Q'"),
}
_ATTRIBUTES = ("PROV_TERR_STATE_LOC", "DRAINAGE_AREA_GROSS", "DRAINAGE_AREA_EFFECT", "HYD_STATUS", "RHBN")


@contextmanager
def _opened(document: Document) -> Iterator[sqlite3.Connection]:
    try:
        with (
            document.snapshot.on_disk() as path,
            closing(sqlite3.connect(f"{sqlite_uri(path)}?mode=ro", uri=True)) as database,
        ):
            database.text_factory = lambda content: content.decode(errors="replace")
            yield database
    except (sqlite3.Error, UnicodeDecodeError) as error:
        raise InputError(f"the database is damaged, cut short or not HYDAT ({error}). Fetch it again.") from None


def _tables(database: sqlite3.Connection) -> set[str]:
    return {str(name).upper() for (name,) in database.execute("SELECT name FROM sqlite_master WHERE type = 'table'")}


def recognise(document: Document, source: Source) -> bool:
    """Return whether the input is a SQLite database with one of HYDAT's tables of peaks."""
    if not document.is_database:
        return False
    with _opened(document) as database:
        return bool(_tables(database) & set(_PEAKS))


def read(document: Document, source: Source) -> RawReading:
    """Return the instantaneous peaks and the daily maxima of flow, in m3/s, and their stations."""
    with _opened(document) as database:
        tables = _tables(database)
        regulation = _regulation(database) if "STN_REGULATION" in tables else {}
        rows = [
            _row(record, duration, regulation)
            for table, (duration, columns, condition) in _PEAKS.items()
            if table in tables
            for record in database.execute(
                f"SELECT rowid, STATION_NUMBER, YEAR, {columns} FROM {table} WHERE {condition}"
            )
        ]
        stations = _stations(database, {row.station for row in rows}) if "STATIONS" in tables else []
    if not rows:
        raise no_rows("annual peaks of flow")
    made = Rows.of(rows)
    return RawReading(made, stations, _regulated_findings(made), {"year_starts": CALENDAR})


def _as_entered(cell: Any) -> Any:
    """Round a float to 7 digits, since HYDAT went through single precision, which turned 2.148 into 2.1480000019."""
    return float(f"{cell:.7g}") if isinstance(cell, float) else cell


def _regulation(database: sqlite3.Connection) -> dict[str, list[range]]:
    periods: dict[str, list[range]] = {}
    for station, first, last in database.execute(
        "SELECT STATION_NUMBER, YEAR_FROM, YEAR_TO FROM STN_REGULATION WHERE REGULATED"
    ):
        years = range(first if isinstance(first, int) else 0, last + 1 if isinstance(last, int) else 10_000)
        periods.setdefault(cell_text(station), []).append(years)
    return periods


def _row(record: tuple[Any, ...], duration: int, regulation: dict[str, list[range]]) -> Row:
    line, station, year, peak, symbol = (cell_text(_as_entered(cell)) for cell in record)
    number = int(year) if year.isdecimal() and len(year) == 4 else NO_YEAR
    is_regulated = any(number in years for years in regulation.get(station, ()))
    flags = ",".join(filter(None, [symbol, REGULATED * is_regulated]))
    return Row(int(line), station, DISCHARGE, duration, "m3/s", number, flags=flags).with_value(peak)


def _stations(database: sqlite3.Connection, wanted: set[str | None]) -> list[Station]:
    cursor = database.execute("SELECT * FROM STATIONS")
    names = [str(column[0]).upper() for column in cursor.description]
    stations = []
    for record in cursor:
        cells = {name: cell for name, cell in zip(names, record, strict=True) if _is_plain(cell)}
        station = cell_text(cells.get("STATION_NUMBER"))
        lon, lat = cells.get("LONGITUDE"), cells.get("LATITUDE")
        is_placed = isinstance(lon, int | float) and isinstance(lat, int | float) and abs(lon) <= 180 and abs(lat) <= 90
        lon, lat = (round(cells["LONGITUDE"], 5), round(cells["LATITUDE"], 5)) if is_placed else (None, None)
        if station and station in wanted:
            attributes = {name: _as_entered(cells[name]) for name in _ATTRIBUTES if name in cells}
            stations.append(Station(station, cell_text(cells.get("STATION_NAME")) or None, lon, lat, attributes))
    return stations


def _is_plain(cell: Any) -> bool:
    return "\0" not in cell if isinstance(cell, str) else isinstance(cell, int | float) and math.isfinite(cell)


def _regulated_findings(rows: Rows) -> list[Finding]:
    findings = []
    for at in rows.by_series(rows.flagged(REGULATED) & (rows.station.codes >= 0)):
        years = sorted(rows.year[at].tolist())
        message = f"Read {counted(len(at), 'peak')} in {years[0]} to {years[-1]} that HYDAT marks as regulated."
        findings.append(rows.attach_series(codes.REGULATED_PEAKS(message, years=years, flags=[REGULATED]), at[0]))
    return findings
