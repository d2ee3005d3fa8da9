import pytest

from regfreq import StoreError
from regfreq.db import runs
from regfreq.db.result import Result
from regfreq.db.rows import Finding
from regfreq.db.store import open_store
from regfreq.db.studies import ensure_study

FINDINGS = Result.of([Finding("info", "note", "Once.")])


@pytest.fixture
def started(db):
    with open_store(db) as store:
        with store.writing() as connection:
            study = ensure_study(connection, "rivers")
            run_id = runs.start_run(connection, study.study_id, kind="analysis", version="1", settings="{}")
        yield store, run_id


def test_publishing_again_after_a_lost_answer_changes_nothing(started):
    store, run_id = started
    for _ in range(2):
        with store.writing() as connection:
            runs.publish_run(connection, run_id, runs.Publication("complete", [FINDINGS]))
    with store.reading() as connection:
        assert connection.exec_driver_sql("SELECT message FROM findings").all() == [("Once.",)]


def test_a_run_that_a_later_one_marked_dead_cannot_publish(started):
    store, run_id = started
    with store.writing() as connection:
        runs.fail_run(connection, run_id, FINDINGS)
    with pytest.raises(StoreError, match="lost its lock"), store.writing() as connection:
        runs.publish_run(connection, run_id, runs.Publication("complete", []))
