"""Many rows at a time, at the driver's level: SQLAlchemy's work for each row would triple the time."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, islice
from typing import Any, TypeVar

from sqlalchemy import Connection, Table

T = TypeVar("T")

_ROWS_PER_STATEMENT = 40  # SQLite inserts about twice as fast as with one
_KEYS_PER_QUERY = 5000


def insert_rows(
    connection: Connection, table: Table, rows: Iterable[Sequence[Any]], columns: Sequence[str] | None = None
) -> None:
    """Rows hold Python's own types, in the order of `columns` or else of the table."""
    names = columns or table.columns.keys()
    target = f"{table.name} ({', '.join(names)})"
    cursor: Any = connection.connection.cursor()
    try:
        if connection.dialect.name == "postgresql":
            with cursor.copy(f"COPY {target} FROM STDIN") as copy:
                for row in rows:
                    copy.write_row(row)
            return
        placeholders = f"({', '.join('?' * len(names))})"
        statement = f"INSERT INTO {target} VALUES {', '.join([placeholders] * _ROWS_PER_STATEMENT)}"
        for group in chunks(rows, _ROWS_PER_STATEMENT):
            if len(group) == _ROWS_PER_STATEMENT:
                cursor.execute(statement, tuple(chain.from_iterable(group)))
            else:
                cursor.executemany(f"INSERT INTO {target} VALUES {placeholders}", group)
    finally:
        cursor.close()


def stream_rows(connection: Connection, statement: str) -> Iterator[tuple[Any, ...]]:
    """The driver's own tuples, for a statement with no parameters."""
    cursor = connection.connection.cursor()
    try:
        cursor.execute(statement)
        while rows := cursor.fetchmany(10_000):
            yield from rows
    finally:
        cursor.close()


def insert_unless_present(connection: Connection, table: Table) -> Any:
    """An INSERT that skips a row whose unique key is taken, as it may be by another study running now."""
    if connection.dialect.name == "postgresql":
        from sqlalchemy.dialects import postgresql

        return postgresql.insert(table).on_conflict_do_nothing()
    from sqlalchemy.dialects import sqlite

    return sqlite.insert(table).on_conflict_do_nothing()


def chunks(items: Iterable[T], size: int = _KEYS_PER_QUERY) -> Iterator[list[T]]:
    remaining = iter(items)
    while chunk := list(islice(remaining, size)):
        yield chunk
