"""Brings a store to the current schema."""

from collections.abc import Callable
from functools import cache
from pathlib import Path

from sqlalchemy import Connection, NullPool, create_engine, inspect, text

from regfreq.db.errors import StoreError
from regfreq.db.tables import metadata
from regfreq.db.views import VIEWS

# Listed here so that making a store, or opening an up-to-date one, need not import Alembic. A test keeps it true.
REVISIONS = ("0001", "0002", "0003")
MIGRATIONS = Path(__file__).parent / "migrations"
STORE_SCHEMA = """
SELECT nspname FROM pg_namespace JOIN pg_class ON relnamespace = pg_namespace.oid
WHERE pg_class.oid = 'alembic_version'::regclass
"""
"""This query gives the PostgreSQL schema that holds the store, which need not be first on a role's search path."""
_STAMP = f"INSERT INTO alembic_version VALUES ('{REVISIONS[-1]}')"
_MIGRATION_LOCK = 0x72656766

Conversion = Callable[[Connection], None]
"""A change to the rows of a store that has just been migrated, made in the same transaction."""


def is_current(connection: Connection, label: str, *, may_be_empty: bool = True) -> bool:
    revision = _revision(connection)
    if revision is None and not may_be_empty:
        raise StoreError(f"{label} is not a regfreq database. Run a study first, or name another with --db.")
    if revision is not None and revision not in REVISIONS:
        raise StoreError(
            f"{label} was written by a newer regfreq, or by another program (schema {revision}). "
            "It was left untouched. Upgrade regfreq, or name another database with --db."
        )
    return revision == REVISIONS[-1]


def is_empty(connection: Connection) -> bool:
    return _revision(connection) is None


def upgrade(connection: Connection, label: str, after_migrating: Conversion) -> None:
    """Migrate inside the caller's transaction. Views hold no data, so they are made anew from their definitions."""
    if connection.dialect.name == "postgresql":
        connection.execute(text("SELECT pg_advisory_xact_lock(:key)"), {"key": _MIGRATION_LOCK})
    if is_current(connection, label):  # another process was first
        return
    if _revision(connection) is not None:
        _migrate(connection)
        after_migrating(connection)
    elif connection.dialect.name == "sqlite":
        for statement in _new_sqlite_store():
            connection.exec_driver_sql(statement)
    else:
        _create(connection)


@cache
def _new_sqlite_store() -> list[str]:
    """Return the statements that make an empty store. Compiling each anew would double the time of a small analysis."""
    with create_engine("sqlite://", poolclass=NullPool).begin() as connection:
        _create(connection)
        schema = connection.exec_driver_sql("SELECT sql FROM sqlite_master WHERE sql IS NOT NULL ORDER BY rowid")
        return [*schema.scalars(), _STAMP]


def _create(connection: Connection) -> None:
    """Make an empty store without Alembic, whose import is slow. A test holds the migrations to the same tables."""
    connection.exec_driver_sql(
        "CREATE TABLE IF NOT EXISTS alembic_version "
        "(version_num VARCHAR(32) NOT NULL, CONSTRAINT alembic_version_pkc PRIMARY KEY (version_num))"
    )
    connection.exec_driver_sql(_STAMP)
    metadata.create_all(connection, checkfirst=False)
    _create_views(connection)


def _migrate(connection: Connection) -> None:
    if connection.dialect.name == "postgresql":  # new tables and views belong beside the old ones
        connection.exec_driver_sql(f"SELECT set_config('search_path', quote_ident(({STORE_SCHEMA})), true)")
    for view in VIEWS.values():
        connection.exec_driver_sql(f"DROP VIEW IF EXISTS {view.name}")
    run_migrations(connection)
    _create_views(connection)


def run_migrations(connection: Connection) -> None:
    from alembic import command
    from alembic.config import Config

    config = Config(attributes={"connection": connection})
    config.set_main_option("script_location", str(MIGRATIONS).replace("%", "%%"))
    command.upgrade(config, "head")


def _create_views(connection: Connection) -> None:
    for view in VIEWS.values():
        connection.exec_driver_sql(f"CREATE VIEW {view.name} AS {view.select()}")


def _revision(connection: Connection) -> str | None:
    if not inspect(connection).has_table("alembic_version"):
        return None
    return connection.execute(text("SELECT version_num FROM alembic_version")).scalar()
