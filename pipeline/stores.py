"""Opens a store for the pipeline. An upgrade makes the fits that release 0.1.0 did not store, once.

That takes statistics, which the migrations in `regfreq.db` may not use. It runs in their transaction.
"""

import os

from sqlalchemy import Connection

from regfreq.db import store
from regfreq.db.browse import analyses_without_fits


def open_store(target: str | os.PathLike[str], *, create: bool = True) -> store.Store:
    """Open a SQLAlchemy URL or a SQLite path, and bring it up to date. A newer store is refused untouched."""
    return store.open_store(target, create=create, after_migrating=_make_missing_fits)


def _make_missing_fits(connection: Connection) -> None:
    for run in analyses_without_fits(connection):
        from regfreq.pipeline.predict.first_release import store_fits

        store_fits(connection, run)
