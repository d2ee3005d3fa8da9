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
    """But `runs`, which has times, in an order and with types that no database decides."""
    return {
        name: sorted(repr([int(cell) if isinstance(cell, bool) else cell for cell in row]) for row in found)
        for name in VIEWS
        if name != "runs"
        for found in [rows(db, f"SELECT * FROM {name}")]
    }


def drop_connections(postgres_db):
    others = "datname = current_database() AND pid <> pg_backend_pid()"
    assert rows(postgres_db, f"SELECT pg_terminate_backend(pid, 60000) FROM pg_stat_activity WHERE {others}")
