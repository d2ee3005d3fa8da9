"""Regions named by a column of the station table."""

import difflib
from collections.abc import Collection, Mapping

from regfreq.config.errors import InputError
from regfreq.config.regions import Regions
from regfreq.db.rows import Station
from regfreq.pipeline.findings.wording import listed


def regions_by_column(stations: Mapping[str, Station], settings: Regions) -> dict[str, str]:
    """The region of each station that has one."""
    column = _find_column(settings.column or "", stations.values())
    cells = {station: _cell(row, column) for station, row in stations.items()}
    return {station: cell[: settings.prefix] for station, cell in cells.items() if cell}


def _find_column(wanted: str, stations: Collection[Station]) -> str:
    columns = list(dict.fromkeys([*(name for row in stations for name in row.attributes), "station", "name"]))
    if wanted in columns:
        return wanted
    for column in columns:
        if column.casefold() == wanted.casefold():
            return column
    if len(columns) == 2:
        raise InputError(f'regions.column = "{wanted}" needs a station table. Give one with --stations or [stations].')
    nearest = difflib.get_close_matches(wanted, columns, n=1)
    cure = f'Did you mean "{nearest[0]}"?' if nearest else f"Its columns are {listed(columns, 30)}."
    raise InputError(f'regions.column = "{wanted}": the station table has no such column. {cure}')


def _cell(row: Station, column: str) -> str:
    cell = {"station": row.station, "name": row.name, **row.attributes}.get(column)
    if isinstance(cell, float) and cell.is_integer():
        cell = int(cell)
    return "" if cell is None else str(cell).strip()
