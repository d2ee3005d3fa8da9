import sys

import pytest

from support import stores
from support.cli import command
from support.postgres import free_port
from support.processes import started
from support.studies import SmallStudy


@pytest.mark.parametrize(
    ("arguments", "says"),
    [
        (["run", "--dask", "local", "--direct"], "Choose one"),
        (["ingest", "--dask", "local"], "no effect"),
        (["run", "--dask", "locale"], "give `local`, or a scheduler's address"),
        (["run", "--dask", "tcp://127.0.0.1:1", "--workers", 2], "--workers has no effect"),
    ],
)
def test_what_cannot_run_on_dask_is_refused(folder, prefect_here, arguments, says):
    study = SmallStudy(folder, "regfreq.db")
    outcome = study.command(*arguments, study.file)
    assert (outcome.code, outcome.err.count("\n")) == (2, 1) and says in outcome.err


def test_the_missing_extra_is_named(folder, prefect_here, monkeypatch):
    monkeypatch.setitem(sys.modules, "prefect_dask", None)
    study = SmallStudy(folder, "regfreq.db")
    outcome = study.command("run", study.file, "--dask", "local")
    assert outcome.code == 2 and 'the extra "dask"' in outcome.err


CLUSTER = """
import sys, time
from distributed import LocalCluster
web = {"dashboard_address": "127.0.0.1:0"}
with LocalCluster(n_workers=1, threads_per_worker=2, processes=False, protocol="tcp", host="127.0.0.1",
                  scheduler_port=int(sys.argv[1]), dashboard_address=None, scheduler_kwargs=web):
    print("ready", flush=True)
    time.sleep(900)
"""


def test_a_running_cluster_is_used_and_left_running(folder, prefect_server):
    study, port = SmallStudy(folder, "direct.db"), free_port()
    study.run()
    with started([sys.executable, "-c", CLUSTER, str(port)], folder, prefect_server) as cluster:
        cluster.until(lambda: "ready" in cluster.output, "it was ready")
        with started(command("run", study.file, "--dask", f"127.0.0.1:{port}"), folder, prefect_server) as run:
            assert run.wait() == 0, run.output
        assert "fit region: north" in cluster.output and cluster.process.poll() is None
    assert stores.quantiles("regfreq.db") == stores.quantiles("direct.db")
