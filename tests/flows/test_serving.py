import signal

import httpx
import pytest

from support import stores
from support.cli import command, regfreq
from support.postgres import PASSWORD, free_port
from support.prefect_server import listing
from support.processes import eventually, is_alive, started
from support.studies import SmallStudy

POLL_OFTEN = {"PREFECT_RUNNER_POLL_FREQUENCY": "1"}


def test_a_served_study_publishes_a_change_and_fails_visibly(folder, prefect_server, postgres_db):
    study = SmallStudy(folder, postgres_db)
    study.append("[schedule]\ninterval_seconds = 5\n")
    study.run()
    first = stores.quantiles(study.db)
    served = {"name": {"any_": ["rivers"]}}

    def flow_runs(state):
        return listing(
            prefect_server, "flow_runs", deployments=served, flow_runs={"state": {"type": {"any_": [state]}}}
        )

    with started(command("serve", "rivers.toml", "--db", study.db), folder, prefect_server | POLL_OFTEN) as serve:
        serve.until(lambda: stores.statuses(study.db).count("complete") > 1, "a first run")
        assert stores.quantiles(study.db) == first
        study.put("A", 1990, 170.0)
        serve.until(lambda: stores.quantiles(study.db) != first, "the change")
        changed = stores.quantiles(study.db)
        assert changed[6:] == first[6:] and not set(changed[:6]) & set(first)

        study.peaks.unlink()
        serve.until(lambda: any("no such file" in run["state"]["message"] for run in flow_runs("FAILED")), "a failure")
        children = serve.descendants()
        serve.process.send_signal(signal.SIGTERM)
        assert serve.wait() == 0, serve.output
        eventually(lambda: not any(map(is_alive, children)), "its runs to end")
        assert "already running" not in serve.output
        (deployment,) = listing(prefect_server, "deployments", deployments=served)
        assert PASSWORD not in f"{deployment} {flow_runs('COMPLETED')} {flow_runs('FAILED')} {serve.output}"
    assert deployment["paused"] and deployment["global_concurrency_limit"]["limit"] == 1
    assert stores.quantiles(study.db) == changed


def test_with_no_server_set_one_is_started_and_stopped(folder, no_server):
    study = SmallStudy(folder, "regfreq.db")
    study.append('[schedule]\ncron = "0 6 29 2 *"\ntimezone = "America/Montreal"\n')
    port = free_port()
    page = f"http://127.0.0.1:{port}"
    with started(command("serve", study.file), folder, no_server | {"PREFECT_SERVER_API_PORT": str(port)}) as serve:
        serve.until(lambda: f"web page is at {page}\n" in serve.output, "its address")
        assert "<html" in httpx.get(page, follow_redirects=True, timeout=60).text
        server, other = {"PREFECT_API_URL": f"{page}/api"}, {"origin": "https://other.example"}
        assert "access-control-allow-origin" not in httpx.get(f"{page}/api/health", headers=other).headers
        assert httpx.post(f"{page}/api/deployments/filter", headers=other).status_code == 403
        (deployment,) = serve.until(
            lambda: [d for d in listing(server, "deployments") if d["status"] == "READY"], "a poll"
        )
        schedule = deployment["schedules"][0]["schedule"]
        assert (schedule["cron"], schedule["timezone"]) == ("0 6 29 2 *", "America/Montreal")
        children = serve.descendants()
        serve.press_ctrl_c()
        assert serve.wait() == 0 and "Traceback" not in serve.output, serve.output
        assert children and not any(map(is_alive, children))


@pytest.mark.parametrize(
    ("schedule", "studies", "says"),
    [
        ("", [], "Name the study files"),
        ("", ["rivers.toml"], "rivers.toml: it has no [schedule]"),
        ("", ["peaks.csv"], "takes study files"),
        ('[schedule]\ncron = "0 25 * * *"', ["rivers.toml"], "not a cron expression"),
        ('[schedule]\ncron = "@daily"', ["rivers.toml", "./rivers.toml"], 'another study is called "rivers"'),
    ],
)
def test_what_cannot_be_served_is_refused(folder, prefect_here, schedule, studies, says):
    SmallStudy(folder, "regfreq.db").append(schedule)
    outcome = regfreq("serve", *studies)
    assert (outcome.code, outcome.err.count("\n")) == (2, 1) and says in outcome.err
