"""Reads a clean long CSV and a CSV station table."""

import io

import pandas as pd

from regfreq.config.sources import Source, StationTables
from regfreq.db.rows import Finding, Station
from regfreq.pipeline.readers.reading import SET_ASIDE_COLUMNS, VALUE_COLUMNS, Reading
from regfreq.pipeline.readers.snapshot import Snapshot

READER_VERSION = 1


def read_values(snapshot: Snapshot, source: Source) -> Reading:
    return read_frame(pd.read_csv(io.BytesIO(snapshot.content), dtype={"station": str}), source)


def read_frame(frame: pd.DataFrame, source: Source | None = None) -> Reading:
    defaults = {"variable": "value", "duration_minutes": 0, "unit": None, "flags": None}
    rows = frame.assign(**{key: value for key, value in defaults.items() if key not in frame})
    rows = rows.assign(station=rows["station"].astype(str), line=range(2, len(rows) + 2))[list(VALUE_COLUMNS)]
    rows["value"] = rows["value"] * ((source and source.factor) or 1.0)
    rows = rows.astype(dict.fromkeys(("station", "variable", "unit", "flags"), "category"))
    blank = rows["value"].isna()
    return Reading("table", rows[~blank], rows[blank].assign(reason="missing", detail=None)[list(SET_ASIDE_COLUMNS)])


def read_stations(snapshot: Snapshot, tables: StationTables) -> tuple[list[Station], list[Finding]]:
    return stations_from_frame(pd.read_csv(io.BytesIO(snapshot.content), dtype={"station": str, "huc02": str}), tables)


def stations_from_frame(
    frame: pd.DataFrame, tables: StationTables | None = None
) -> tuple[list[Station], list[Finding]]:
    rows = frame.astype(object).where(frame.notna(), None).to_dict("records")
    return [
        Station(str(row.pop("station")), row.pop("name", None), row.pop("lon", None), row.pop("lat", None), row)
        for row in rows
    ], []
