"""The rows that the steps hand to the store. Each type in `RESULT_ROWS` is one table of results."""

from typing import Any, NamedTuple


class Station(NamedTuple):
    station: str
    name: str | None
    lon: float | None
    lat: float | None
    attributes: dict[str, Any]


class Finding(NamedTuple):
    severity: str
    code: str
    message: str
    station: str | None = None
    region: str | None = None
    variable: str | None = None
    duration_minutes: int | None = None
