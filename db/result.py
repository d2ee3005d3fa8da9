"""An immutable set of rows, known by a digest. Everything that a run computes is stored as one."""

import hashlib
import json
import math
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from types import NoneType, UnionType
from typing import Any, NamedTuple, Self, TypeVar, get_args, get_origin, get_type_hints

from regfreq.db.rows import RESULT_TABLES

Row = TypeVar("Row")


class Field(NamedTuple):
    name: str
    type: type
    nullable: bool


@cache
def fields_of(row_type: type) -> tuple[Field, ...]:
    fields = []
    for name, hint in get_type_hints(row_type).items():
        options = get_args(hint) if isinstance(hint, UnionType) else (hint,)
        fields.append(Field(name, get_origin(options[0]) or options[0], NoneType in options))
    return tuple(fields)


@dataclass(frozen=True)
class Result:
    digest: str
    tables: Mapping[type, Sequence[Any]]

    @classmethod
    def of(cls, rows: Iterable[Any], digest: str | None = None) -> Self:
        """Hold the rows exactly as the store will give them back. Without a digest, their content gives one."""
        grouped = defaultdict(list)
        for row in rows:
            grouped[type(row)].append(row)
        tables = {row_type: _plain(row_type, grouped[row_type]) for row_type in sorted(grouped, key=_table_name)}
        return cls(digest or _content_digest(tables), tables)

    def rows(self, row_type: type[Row]) -> Sequence[Row]:
        return self.tables.get(row_type, ())

    def all_rows(self) -> list[Any]:
        return [row for rows in self.tables.values() for row in rows]


def _table_name(row_type: type) -> str:
    return RESULT_TABLES[row_type]


def _plain(row_type: Any, rows: list[Any]) -> list[Any]:
    """Python's own types, with None for NaN: SQLite stores NumPy integers as blobs, and PostgreSQL keeps NaN."""
    columns = []
    for field, cells in zip(fields_of(row_type), zip(*rows, strict=True), strict=True):
        if field.type is float:
            column = [None if cell is None or not math.isfinite(cell) else float(cell) for cell in cells]
        else:
            column = [None if cell is None else field.type(cell) for cell in cells]
        if not field.nullable and None in column:
            raise ValueError(f"{field.name} is undefined in {rows[column.index(None)]}")
        columns.append(column)
    return list(map(row_type._make, zip(*columns, strict=True)))


def _content_digest(tables: Mapping[type, Sequence[Any]]) -> str:
    digest = hashlib.sha256()
    for row_type, rows in tables.items():
        digest.update(json.dumps([_table_name(row_type), rows], allow_nan=False).encode())
    return digest.hexdigest()
