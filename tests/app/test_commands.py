import csv
import io
import json
import subprocess
import sys

import pytest

from support.cli import QUICK, regfreq, regfreq_process
from support.records import maxima

HOSTILE = ["<script>alert(1)</script>", "=1+1", "x'); DROP TABLE runs;--"]


def test_run_leads_with_what_it_published_and_ends_with_its_regions(small_study):
    outcome = small_study.command("run", small_study.file, "--direct")
    assert outcome.code == 0
    assert [line.split()[:2] for line in outcome.out.splitlines()[-3:]] == [
        ["region", "sites"],
        ["north", "3"],
        ["south", "3"],
    ]
    assert outcome.out.startswith(f'Published 6 of 6 stations as run 1 of the study "rivers" in {small_study.db}.')


@pytest.mark.parametrize(
    ("arguments", "code", "told"),
    [
        (["run", "absent.csv"], 2, "absent.csv"),
        (["run", "absent.toml"], 2, "no such study file"),
        (["run", "rivers.toml", "--set", "analysis.sed=7"], 2, "analysis.seed"),
        (["run", "rivers.toml", "--db", "absent/store.db"], 1, "--db"),
        (["run", "rivers.toml", "--db", "peaks.csv"], 1, "--db"),
        (["run", "rivers.toml", "--workers", "0"], 2, "--workers"),
        (["run", "rivers.toml", "--direct", "--region-column", "bassin"], 2, '"basin"'),
        (["run"], 2, "Name a study file"),
        (["rnu"], 2, "run"),
        (["show", "site_quantile"], 2, "`site_quantiles`"),
        (["show", "site_quantiles"], 1, "There is no database"),
    ],
)
def test_a_mistake_gives_one_message_and_its_exit_code(small_study, arguments, code, told):
    peaks = small_study.peaks.read_bytes()
    outcome = regfreq(*arguments)
    assert (outcome.code, outcome.out) == (code, "")
    assert told in outcome.err
    assert len(outcome.err.splitlines()) == 1
    assert small_study.peaks.read_bytes() == peaks


def test_show_filters_and_keeps_every_digit_in_csv_and_json(study_on_each_database):
    study = study_on_each_database
    expected = study.run().view("site_quantiles", station="B")["quantile"].tolist()
    as_json = json.loads(study.command("show", "site_quantiles", "--station", "B", "--format", "json").out)
    as_csv = csv.DictReader(
        io.StringIO(study.command("show", "site_quantiles", "--station", "B", "--format", "csv").out)
    )
    assert [row["quantile"] for row in as_json] == [float(row["quantile"]) for row in as_csv] == expected
    assert as_json[0]["lower_bound"] is None
    assert len(study.command("show", "region_members", "--region", "south").out.splitlines()) == 5


def test_every_view_can_be_shown(study_on_each_database):
    study = study_on_each_database
    study.run()
    views = [line.split()[0] for line in regfreq("show").out.splitlines()[1:]]
    assert len(views) > 20
    assert [view for view in views if study.command("show", view).code] == []


def test_what_would_lose_results_is_refused(small_study):
    assert "in memory" in regfreq("run", small_study.file, "--direct", "--db", ":memory:").err
    small_study.run()
    assert "named `a`" in small_study.command("query", "SELECT 1 AS a, 2 AS a", "--format", "json").err


def test_show_takes_a_past_run(small_study):
    small_study.run(), small_study.run(analysis={"return_periods": [50]})
    rows = json.loads(small_study.command("show", "site_quantiles", "--run", 1, "--format", "json").out)
    assert {(row["run_id"], row["return_period"]) for row in rows} == {(1, 10), (1, 100)}


def test_the_database_comes_from_the_environment(small_study, monkeypatch):
    small_study.run()
    monkeypatch.setenv("REGFREQ_DB", small_study.db)
    assert regfreq("query", "SELECT count(*) AS n FROM site_quantiles", "--format", "csv").out == "n\n12\n"


def test_a_stations_name_stays_text(folder, db):
    maxima(HOSTILE).to_csv("peaks.csv", index=False)
    assert regfreq("run", "peaks.csv", "--db", db, *QUICK).code == 0
    for name in HOSTILE:
        rows = json.loads(regfreq("show", "site_quantiles", "--station", name, "--db", db, "--format", "json").out)
        assert {row["station"] for row in rows} == {name}
        assert name in regfreq("site", name, "--db", db).out


@pytest.mark.parametrize(
    ("statement", "unloaded"),
    [
        ("import regfreq", "prefect geopandas pandas sqlalchemy"),
        ("from regfreq.cli import invoke; invoke(['--help'])", "prefect geopandas pandas sqlalchemy"),
        (
            "from regfreq.cli import invoke; assert invoke(['run', 'rivers.toml', '--direct']) == 0",
            "prefect geopandas httpx alembic scipy.spatial scipy.stats scipy.optimize",
        ),
        (
            "from regfreq.cli import invoke; "
            "assert not any(map(invoke, [['show', 'findings'], ['query', 'SELECT 1'], ['site', 'A']]))",
            "numpy pandas pydantic alembic rich",
        ),
    ],
)
def test_heavy_libraries_load_only_when_needed(small_study, statement, unloaded):
    if "show" in statement:
        assert regfreq("run", "rivers.toml", "--direct").code == 0
    script = f"import sys; {statement}; print([name for name in {unloaded.split()} if name in sys.modules])"
    printed = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True).stdout
    assert printed.splitlines()[-1] == "[]"


def test_the_process_exits_with_the_code_and_no_traceback(folder):
    outcome = regfreq_process("run", "absent.csv")
    assert outcome.code == 2
    assert outcome.err.startswith("regfreq: absent.csv")
