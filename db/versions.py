"""Stores and loads source versions. A version is what one file held as one reader saw it, and it never changes."""

import json
from collections.abc import Collection, Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np
import pandas as pd
from numpy.typing import NDArray
from sqlalchemy import Connection, func, select

from regfreq.db import tables
from regfreq.db.bulk import chunks, insert_columns, insert_rows, insert_unless_present, stream_rows
from regfreq.db.result import Result, save_results
from regfreq.db.store import now

_BLOCK = 100_000
_SERIES_KEY = ["station", "variable", "duration_minutes"]
_VALUE = np.dtype([("series_id", "i8"), ("year", "i8"), ("value", "f8"), ("line", "i8")])


class Version(NamedTuple):
    version_id: int
    checksum: str
    format: str
    n_values: int
    n_set_aside: int
    details_id: int
    """The result that holds its stations and findings."""
    options: str
    """The reader's options, given or detected, as JSON."""


class Series(NamedTuple):
    series_id: int
    version_id: int
    station: str
    variable: str
    duration_minutes: int
    unit: str | None
    years: NDArray[np.int64]
    values: NDArray[np.float64]
    lines: NDArray[np.int64]
    flags: Mapping[int, str]
    """By year, for the values that have any."""
    reading_minutes: Mapping[int, int]
    """By year, for the values whose source knows the interval between their readings."""


class StationRead(NamedTuple):
    version_id: int
    station: str
    variable: str | None
    duration_minutes: int | None


class SetAside(NamedTuple):
    version_id: int
    station: str
    variable: str | None
    duration_minutes: int | None
    year: int | None
    value: float | None
    unit: str | None
    flags: str | None
    line: int
    reason: str
    reading_minutes: int | None


@dataclass(frozen=True)
class NewVersion:
    fingerprint: str
    checksum: str
    format: str
    options: Mapping[str, Any]
    details: Result
    values: pd.DataFrame | None = None
    set_aside: pd.DataFrame | None = None


VERSION_COLUMNS = tables.source_versions.c[Version._fields]


def find_version(connection: Connection, fingerprints: Collection[str]) -> Version | None:
    query = select(*VERSION_COLUMNS).where(tables.source_versions.c.fingerprint.in_(fingerprints))
    row = connection.execute(query).first()
    return Version(*row) if row else None


def save_version(connection: Connection, new: NewVersion) -> Version:
    claim = insert_unless_present(connection, tables.source_versions).values(
        fingerprint=new.fingerprint,
        checksum=new.checksum,
        format=new.format,
        options=json.dumps(new.options, ensure_ascii=False),
        n_values=0 if new.values is None else len(new.values),
        n_set_aside=0 if new.set_aside is None else int(new.set_aside["n_rows"].sum()),
        details_id=save_results(connection, [new.details])[new.details.digest],
        read_at=now(connection),
    )
    version_id = connection.execute(claim.returning(tables.source_versions.c.version_id)).scalar()
    if version_id is not None and new.values is not None and len(new.values):
        _save_values(connection, version_id, new.values)
    if version_id is not None and new.set_aside is not None:
        _save_set_aside(connection, version_id, new.set_aside)
    version = find_version(connection, [new.fingerprint])
    assert version is not None
    return version


def _save_set_aside(connection: Connection, version_id: int, set_aside: pd.DataFrame) -> None:
    for start in range(0, len(set_aside), _BLOCK):
        block = set_aside.iloc[start : start + _BLOCK]
        keys = {"version_id": [version_id] * len(block), "ordinal": list(range(start, start + len(block)))}
        # A daily series leaves millions of rows, most of whose columns are empty.
        names = [column.name for column in tables.set_aside.c[2:] if block[column.name].notna().any()]
        if (block["n_rows"] == 1).all():
            names.remove("n_rows")
        insert_columns(connection, tables.set_aside, keys | {name: _cells(block[name]) for name in names})


def _save_values(connection: Connection, version_id: int, values: pd.DataFrame) -> None:
    codes = values.groupby(_SERIES_KEY, sort=True, observed=True).ngroup().to_numpy()
    order = np.lexsort((values["year"].to_numpy(np.int64), codes))  # in key order, each insert is an append
    heads = values.iloc[order[np.flatnonzero(np.diff(codes[order], prepend=-1))]]
    columns = [*_SERIES_KEY, "unit"]
    series = list(zip(*(_cells(heads[name]) for name in columns), strict=True))
    insert_rows(connection, tables.series, ((version_id, *row) for row in series), ["version_id", *columns])
    stored = f"SELECT series_id, {', '.join(_SERIES_KEY)} FROM rf_series WHERE version_id = {version_id}"
    id_of = {row[1:]: row[0] for row in stream_rows(connection, stored)}
    arrays = {
        "series_id": np.array([id_of[row[:-1]] for row in series])[codes],
        "year": values["year"].to_numpy(np.int64),
        "value": values["value"].to_numpy(np.float64),
        "line": values["line"].to_numpy(np.int64),
    }
    for name in ("flags", "date", "reading_minutes"):
        if values[name].notna().any():
            arrays[name] = values[name].to_numpy(dtype=object, na_value=None)
    for start in range(0, len(order), _BLOCK):
        block = order[start : start + _BLOCK]
        insert_columns(connection, tables.series_values, {name: each[block].tolist() for name, each in arrays.items()})


def _cells(column: pd.Series) -> list[Any]:
    """Return a column's cells as Python's own types, with None for those that are missing."""
    return column.to_numpy(dtype=object, na_value=None).tolist()


def load_series(connection: Connection, version_ids: Collection[int]) -> list[Series]:
    """Load every series of these versions, with its values in order of year."""
    loaded = []
    for chunk in chunks(set(version_ids)):
        theirs = (
            "FROM rf_series s CROSS JOIN rf_series_values v "
            f"WHERE v.series_id = s.series_id AND s.version_id IN ({', '.join(map(str, chunk))})"
        )
        values = np.fromiter(stream_rows(connection, f"SELECT v.series_id, year, value, line {theirs}"), _VALUE)
        order = np.lexsort((values["year"], values["series_id"]))
        ids, years, amounts, lines = (values[name][order] for name in ("series_id", "year", "value", "line"))
        flags: dict[int, dict[int, str]] = {}
        intervals: dict[int, dict[int, int]] = {}
        noted = f"SELECT v.series_id, year, flags, reading_minutes {theirs} AND (flags > '' OR reading_minutes >= 0)"
        for series_id, year, text, minutes in stream_rows(connection, noted):
            if text:
                flags.setdefault(series_id, {})[year] = text
            if minutes is not None:
                intervals.setdefault(series_id, {})[year] = minutes
        query = select(tables.series).where(tables.series.c.version_id.in_(chunk)).order_by(tables.series.c.series_id)
        heads = connection.execute(query).all()
        edges = [*np.searchsorted(ids, [head.series_id for head in heads]).tolist(), len(ids)]
        for head, start, stop in zip(heads, edges, edges[1:], strict=False):
            part = slice(start, stop)
            by_year = flags.get(head.series_id, {}), intervals.get(head.series_id, {})
            loaded.append(Series._make((*head, years[part], amounts[part], lines[part], *by_year)))
    return loaded


def load_set_aside(connection: Connection, version_ids: Collection[int]) -> list[SetAside]:
    """Load the rows set aside that have a station and a value, and that a decision could therefore take back."""
    table = tables.set_aside
    query = select(*table.c[SetAside._fields]).where(table.c.station.is_not(None), table.c.value.is_not(None))
    return [
        SetAside(*row)
        for chunk in chunks(sorted(set(version_ids)))
        for row in connection.execute(query.where(table.c.version_id.in_(chunk)).order_by(*table.primary_key))
    ]


def stations_read(connection: Connection, version_ids: Collection[int]) -> set[StationRead]:
    """Return each station, variable and duration that these versions have any row for, even if none became a value."""
    keys = set()
    for table in (tables.series, tables.set_aside):
        query = select(*table.c[StationRead._fields]).where(table.c.station.is_not(None)).distinct()
        for chunk in chunks(set(version_ids)):
            keys |= set(map(StationRead._make, connection.execute(query.where(table.c.version_id.in_(chunk))).all()))
    return keys


def reasons_set_aside(connection: Connection, version_ids: Collection[int]) -> dict[int, dict[str, int]]:
    """Count the rows that were set aside, by version and reason."""
    key = tables.set_aside.c["version_id", "reason"]
    n_rows = func.sum(func.coalesce(tables.set_aside.c.n_rows, 1)).label("n_rows")
    counts: dict[int, dict[str, int]] = {version_id: {} for version_id in version_ids}
    for chunk in chunks(counts):
        query = select(*key, n_rows).where(key.version_id.in_(chunk)).group_by(*key)
        for row in connection.execute(query):
            counts[row.version_id][row.reason] = row.n_rows
    return counts
