import hashlib
from pathlib import Path

import pytest
from sqlalchemy import text

from regfreq.db.errors import StoreError
from regfreq.db.locks import study_lock
from regfreq.db.store import open_store
from support import stores
from support.postgres import PASSWORD
from support.studies import SmallStudy


def test_a_store_from_a_newer_version_is_refused_untouched(folder, db):
    study = SmallStudy(folder, db)
    study.run()
    with stores.connect(db) as connection:
        connection.execute("UPDATE alembic_version SET version_num = '9999'")
        connection.commit()

    def state():
        return stores.every_row(db) if "://" in db else hashlib.sha256(Path(db).read_bytes()).digest()

    before = state()
    for arguments in (["run", study.file], ["ingest", study.file], ["show", "runs"], ["query", "SELECT 1"]):
        outcome = study.command(*arguments)
        assert outcome.code == 1 and "newer regfreq" in outcome.err
    assert state() == before


def test_a_transaction_that_raises_leaves_nothing(db):
    with open_store(db) as store:
        with pytest.raises(KeyboardInterrupt), store.writing() as connection:
            connection.execute(text("UPDATE alembic_version SET version_num = 'lost'"))
            raise KeyboardInterrupt
        assert stores.rows(db, "SELECT version_num FROM alembic_version") != [("lost",)]


def test_a_reader_keeps_its_snapshot_while_a_run_publishes(folder, db):
    study = SmallStudy(folder, db)
    study.run()
    look = text("SELECT DISTINCT run_id FROM site_quantiles")
    with open_store(db, create=False) as store, store.reading() as connection:
        assert connection.execute(look).all() == [(1,)]
        study.run()
        assert connection.execute(look).all() == [(1,)]
    assert stores.rows(db, look.text) == [(2,)]


def test_a_lock_is_one_study_s_alone_and_is_free_at_once_after_it(db):
    with open_store(db) as store, open_store(db) as second:
        for _ in range(20):
            with study_lock(store, "a"), study_lock(second, "b"):
                with pytest.raises(StoreError, match="already running"), study_lock(second, "a"):
                    pass
                with pytest.raises(StoreError, match="already running"), study_lock(store, "a"):
                    pass


def test_the_lock_outlasts_a_server_s_limit_on_idle_sessions(postgres_db):
    impatient = f"{postgres_db}?options=-c idle_session_timeout%3D1000"
    with open_store(postgres_db) as patient, open_store(impatient) as store, study_lock(store, "a"):
        stores.rows(postgres_db, "SELECT pg_sleep(1.5)")
        with pytest.raises(StoreError, match="already running"), study_lock(patient, "a"):
            pass


def test_only_a_lost_connection_is_worth_another_try(postgres_db):
    with open_store(postgres_db) as store:
        with pytest.raises(StoreError) as lost, store.writing() as connection:
            stores.drop_connections(postgres_db)
            connection.execute(text("SELECT 1"))
        with pytest.raises(StoreError) as wrong, store.writing() as connection:
            connection.execute(text("SELECT * FROM no_such_connection"))
    assert (lost.value.transient, wrong.value.transient) == (True, False)


@pytest.mark.parametrize(
    ("target", "cure"),
    [
        ("postgresql://me:hun@ter2@127.0.0.1/x", "%40"),
        ("postgresql://me:ter2@127.0.0.1:port/x", "cannot be read"),
        ("mysql://me:ter2@127.0.0.1/x", "SQLite or PostgreSQL"),
        ("host=127.0.0.1 password=ter2", "as a URL"),
    ],
)
def test_a_bad_target_is_refused_without_its_password(folder, target, cure):
    with pytest.raises(StoreError, match=cure) as refusal:
        open_store(target)
    assert "ter2" not in str(refusal.value) and not list(folder.iterdir())


def test_a_password_may_come_from_the_environment(folder, postgres_db, monkeypatch):
    study = SmallStudy(folder, postgres_db.replace(PASSWORD, "${RESULTS_PASSWORD}"))
    assert "RESULTS_PASSWORD is not set" in study.command("run", study.file, "--direct").err
    monkeypatch.setenv("RESULTS_PASSWORD", PASSWORD)
    assert study.command("run", study.file, "--direct").code == 0
