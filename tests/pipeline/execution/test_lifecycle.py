"""Whatever stops a run, readers see the last one whole, and the next one is as if nothing had happened."""

import resource
import signal
import subprocess
import sys
import threading
from pathlib import Path

import pytest

import regfreq
from support import stores
from support.cli import command
from support.postgres import PASSWORD, free_port
from support.processes import ANALYSED, INGESTING, PATIENCE, PUBLISHING, SAVING_SECOND_FIT, paused, started
from support.studies import SmallStudy


class ChangedStudy(SmallStudy):
    """Published once, and then corrected in both regions."""

    def __init__(self, folder, db):
        super().__init__(folder, db)
        self.run()
        self.previous = stores.quantiles(self.db)
        self.put("A", 1990, 170.0)
        self.put("F", 1990, 290.0)
        regfreq.run(self.file, folder / "undisturbed.db")
        self.undisturbed = stores.quantiles(folder / "undisturbed.db")
        assert len(self.previous) == 12 and not set(self.previous) & set(self.undisturbed)
        self.arguments = ("run", self.file, "--direct", "--workers", 1, "--db", self.db)

    def check_recovery(self):
        assert stores.quantiles(self.db) == self.previous
        self.run()
        assert stores.quantiles(self.db) == self.undisturbed
        assert stores.statuses(self.db) == ["complete", "failed", "complete"]

    def cause(self):
        [(message,)] = stores.rows(self.db, "SELECT message FROM findings_history WHERE code = 'run_failed'")
        return message


@pytest.mark.parametrize(
    ("step", "reused"), [(INGESTING, 0), (SAVING_SECOND_FIT, 1), (PUBLISHING, 2)], ids=["ingest", "analysis", "publish"]
)
def test_a_killed_run_is_marked_failed_and_its_finished_regions_are_reused(folder, db, step, reused):
    study = ChangedStudy(folder, db)
    with paused(step, *study.arguments, folder=folder) as run:
        assert stores.quantiles(db) == study.previous
        assert study.command("show", "site_quantiles").code == 0
        run.process.kill()
        run.wait()
    assert stores.statuses(db) == ["complete", "running"]
    study.check_recovery()
    assert "ended before it could publish" in study.cause()
    assert stores.rows(db, "SELECT regions_reused FROM runs ORDER BY run_id")[-1] == (reused,)


@pytest.mark.parametrize("stop", [signal.SIGINT, signal.SIGTERM])
def test_an_interrupted_run_says_so_itself(folder, stop):
    study = ChangedStudy(folder, folder / "store.db")
    with paused(PUBLISHING, *study.arguments, folder=folder) as run:
        run.process.send_signal(stop)
        assert (run.wait(), run.output) == (130, "regfreq: Interrupted.\n")
    assert study.cause() == "It was interrupted."
    study.check_recovery()


@pytest.mark.skipif(not hasattr(resource, "prlimit"), reason="only Linux can limit a running process")
@pytest.mark.parametrize("step", [INGESTING, SAVING_SECOND_FIT, PUBLISHING], ids=["ingest", "analysis", "publish"])
def test_a_run_that_runs_out_of_space_publishes_nothing(folder, step):
    study = ChangedStudy(folder, folder / "store.db")
    with paused(step, *study.arguments, folder=folder) as run:
        room = Path(f"{study.db}-wal").stat().st_size + 5000  # so that the commit is cut in the middle
        resource.prlimit(run.process.pid, resource.RLIMIT_FSIZE, (room, room))
        assert run.resume() == 1
        assert "free space" in run.output and "Traceback" not in run.output
    study.check_recovery()


@pytest.mark.parametrize("step", [INGESTING, SAVING_SECOND_FIT, PUBLISHING], ids=["ingest", "analysis", "publish"])
def test_a_run_that_loses_its_connection_publishes_nothing(folder, postgres_db, step):
    study = ChangedStudy(folder, postgres_db)
    with paused(step, *study.arguments, folder=folder) as run:
        stores.drop_connections(postgres_db)
        assert run.resume() == 1
        assert run.output.startswith("regfreq: Cannot write the database") and run.output.count("\n") == 1
        assert PASSWORD not in run.output
    study.check_recovery()
    assert PASSWORD not in stores.every_row(postgres_db)


def test_a_run_that_lost_its_lock_cannot_publish_over_its_successor(folder, postgres_db):
    study = ChangedStudy(folder, postgres_db)
    with paused(ANALYSED, *study.arguments, "--set", "analysis.distribution=gum", folder=folder) as run:
        stores.drop_connections(postgres_db)
        study.check_recovery()
        assert run.resume() == 1
        assert "a later run took over" in run.output
    assert stores.quantiles(postgres_db) == study.undisturbed


def test_one_study_never_overlaps_itself_and_another_is_free_to_run(folder, db):
    study = ChangedStudy(folder, db)
    with paused(ANALYSED, *study.arguments, folder=folder) as run:
        for job in ("run", "ingest"):
            second = study.command(job, study.file, "--direct")
            assert second.code == 1
            assert 'The study "rivers" is already running' in second.err
        assert study.command("run", study.file, "--direct", "--study", "other").code == 0
        assert run.resume() == 0
    assert stores.statuses(db) == ["complete"] * 3
    assert stores.quantiles(db) == sorted(study.undisturbed * 2)


FORKS_WHILE_LOCKED = """
import os, sys, time
from regfreq.db.locks import study_lock
from regfreq.db.store import open_store
with study_lock(open_store(sys.argv[1]), "rivers"):
    if os.fork() == 0:
        print("forked", flush=True)
    time.sleep(600)
"""


def test_the_lock_dies_with_its_run_though_a_forked_worker_lives_on(folder, db):
    study = SmallStudy(folder, db)
    with started([sys.executable, "-c", FORKS_WHILE_LOCKED, db], folder) as run:
        run.until(lambda: "forked" in run.output, "the fork")
        (worker,) = run.descendants()
        assert study.command("run", study.file, "--direct").code == 1
        run.process.kill()
        run.wait()
        assert study.command("run", study.file, "--direct").code == 0
        assert worker.is_running()


def test_a_polling_reader_sees_only_whole_runs_while_two_studies_publish(folder, db):
    study = SmallStudy(folder, db)
    study.run()
    seen, done = set(), threading.Event()
    look = "SELECT count(*), min(run_id), max(run_id) FROM site_quantiles WHERE study = 'rivers'"

    def poll():
        try:
            while not done.wait(0.002):
                seen.update(stores.rows(db, look))
            seen.update(stores.rows(db, look))
        except Exception as error:
            seen.add((repr(error), None, None))

    reader = threading.Thread(target=poll)
    reader.start()
    with subprocess.Popen(command("run", study.file, "--direct", "--study", "other", "--db", db)) as other:
        try:
            for seed in range(2, 1000):
                study.run(analysis={"seed": seed})
                if other.poll() is not None and len(seen) > 3:
                    break
            assert other.wait(PATIENCE) == 0
        finally:
            done.set()
            reader.join()
    assert {(count, first == last) for count, first, last in seen} == {(12, True)}
    assert len(seen) > 3 and set(stores.statuses(db)) == {"complete"}


def test_an_unreachable_database_is_one_message_without_its_password(folder):
    study = SmallStudy(folder, f"postgresql://me:hunter2@127.0.0.1:{free_port()}/results")
    outcome = study.command("run", study.file)
    assert outcome.code == 1 and outcome.err.count("\n") == 1
    assert "Check that the server is running" in outcome.err and "hunter2" not in outcome.err
