"""One run of a study at a time. The lock dies with its process, and no worker inherits it."""

import hashlib
import sqlite3
from collections.abc import Iterator
from contextlib import AbstractContextManager, closing, contextmanager, nullcontext
from pathlib import Path

from sqlalchemy import text

from regfreq.db.errors import StoreError
from regfreq.db.store import Store


def study_lock(store: Store, study: str) -> AbstractContextManager[None]:
    busy = StoreError(f'The study "{study}" is already running on {store.label}. Wait for that run to end.')
    if store.engine.dialect.name == "postgresql":
        return _advisory_lock(store, study, busy)
    return _file_lock(store, store.path.resolve(), study, busy) if store.path else nullcontext()


@contextmanager
def _file_lock(store: Store, database: Path, study: str, busy: StoreError) -> Iterator[None]:
    # An empty SQLite file is a lock on every platform and between threads. Unlike flock, it does not survive a fork.
    folder = database.with_name(f"{database.name}-locks")
    try:
        folder.mkdir(exist_ok=True)
    except OSError as error:
        raise StoreError(f"Cannot write {folder}: {error.strerror}. Choose a writable folder with --db.") from error
    with store.explaining("lock"):
        lock = sqlite3.connect(
            folder / hashlib.sha256(study.encode()).hexdigest()[:16], timeout=0, isolation_level=None
        )
    with closing(lock):
        with store.explaining("lock"):
            try:
                lock.execute("BEGIN IMMEDIATE")
            except sqlite3.OperationalError as error:
                if error.sqlite_errorcode == sqlite3.SQLITE_BUSY:
                    raise busy from None
                raise
        yield


@contextmanager
def _advisory_lock(store: Store, study: str, busy: StoreError) -> Iterator[None]:
    with store.explaining("lock"):
        connection = store.engine.connect().execution_options(isolation_level="AUTOCOMMIT")
    try:
        take = text("SELECT pg_try_advisory_lock(hashtextextended(current_schema() || '.regfreq.' || :study, 0))")
        with store.explaining("lock"):
            if not connection.execute(take, {"study": study}).scalar():
                raise busy
        yield
    finally:
        connection.invalidate()  # ends the session, where the pool would keep it and its lock
        connection.close()
