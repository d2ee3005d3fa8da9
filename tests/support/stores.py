"""Looks into a store as another program would."""

import sqlite3
from contextlib import closing

from regfreq.db import tables
from regfreq.db.views import VIEWS


def connect(db):
    if "://" not in str(db):
        return closing(sqlite3.connect(db, timeout=60))
    import psycopg

    return psycopg.connect(db, autocommit=True)


def load_dump(folder, db):
    with connect(db) as connection:
        if "://" in db:
            connection.execute((folder / "postgresql.sql").read_bytes())
        else:
            connection.executescript((folder / "sqlite.sql").read_text(encoding="utf-8"))


def rows(db, statement):
    with connect(db) as connection:
        return connection.execute(statement).fetchall()


def quantiles(db):
    return rows(db, "SELECT station, return_period, quantile FROM site_quantiles ORDER BY 1, 2")


def statuses(db):
    return [status for (status,) in rows(db, "SELECT status FROM runs ORDER BY run_id")]


def every_row(db):
    """The text of all that is stored."""
    return repr([sorted(map(repr, rows(db, f"SELECT * FROM {name}"))) for name in tables.metadata.tables])


def every_view(db):
    """Without the times, and in an order and with types that no database decides."""
    with connect(db) as connection:
        return {name: _comparable(connection.execute(f"SELECT * FROM {name}")) for name in VIEWS}


def _comparable(cursor):
    kept = [place for place, column in enumerate(cursor.description) if not column[0].endswith("_at")]
    return sorted(repr([int(row[at]) if isinstance(row[at], bool) else row[at] for at in kept]) for row in cursor)


def drop_connections(postgres_db):
    others = "datname = current_database() AND pid <> pg_backend_pid()"
    assert rows(postgres_db, f"SELECT pg_terminate_backend(pid, 60000) FROM pg_stat_activity WHERE {others}")
