from pkgutil import resolve_name

import pandas as pd
import pytest

import regfreq
from regfreq.db import pruning
from regfreq.db.errors import StoreError
from regfreq.db.locks import study_lock
from regfreq.db.store import open_store
from regfreq.db.views import VIEWS
from regfreq.pipeline.outputs.lookup import catalog
from support.records import in_regions
from support.stores import connect


def rows_in(db, table):
    with connect(db) as connection:
        return connection.execute(f"SELECT count(*) FROM {table}").fetchone()[0]


def run_with(study, *values):
    return [(study.put("A", 1990, value), study.run())[1] for value in values]


def test_the_service_refuses_a_run_that_is_pruned_while_it_loads(study_on_each_database, monkeypatch):
    study = study_on_each_database
    old, _ = run_with(study, 51, 52)
    with open_store(study.db) as store:
        with store.reading() as connection:
            before = catalog.run_states(connection, old.study, old.run_id)
        monkeypatch.setattr(catalog, "run_states", lambda *_: before)
        assert study.command("prune", "--keep", 1, "--yes").code == 0
        with pytest.raises(regfreq.InputError, match="was pruned"):
            catalog.Catalog(store).open(old.study, str(old.run_id))


@pytest.mark.parametrize("before", ["regfreq.pipeline.predict.model.load_model", "regfreq.pipeline.jobs.recorded_run"])
def test_an_estimate_from_a_run_that_is_pruned_meanwhile_says_so(study_on_each_database, monkeypatch, before):
    study, step = study_on_each_database, resolve_name(before)
    in_regions(north="ABCDEF").assign(area=[48, 61, 70, 83, 90, 99]).to_csv("stations.csv", index=False)
    old, _ = run_with(study, 51, 52)
    monkeypatch.setattr(before, lambda *arguments: (study.command("prune", "--keep", 1, "--yes"), step(*arguments))[1])
    with pytest.raises(regfreq.InputError, match=f"Run {old.run_id} was pruned"):
        regfreq.estimate(pd.DataFrame({"point": ["p"], "area": 75, "basin": "north"}), study.db, run=old.run_id)
    assert rows_in(study.db, "rf_ungauged_quantiles") == 0
    with pytest.raises(regfreq.InputError, match=f"Run {old.run_id} was pruned"):
        regfreq.grid(old, 1)


def test_old_runs_go_and_everything_in_use_stays(study_on_each_database, monkeypatch):
    study = study_on_each_database
    in_regions(north="ABCDEF").assign(area=[48, 61, 70, 83, 90, 99]).to_csv("stations.csv", index=False)
    once_adopted, old, adopted, _, latest = run_with(study, 51, 52, 53, 54, 55)
    regfreq.adopt(once_adopted), regfreq.adopt(adopted)

    def estimate(name, run=None):
        place = pd.DataFrame({"point": [name], "area": 75, "basin": "north"})
        return regfreq.estimate(place, study.db, attributes=["log:area"], run=run)

    for name in ("bridge", "culvert", "culvert"):  # runs 6 to 8
        estimate(name)
    names = [name for name in VIEWS if name != "runs" and not name.endswith("_history")]
    before = {name: latest.view(name) for name in names}
    assert (
        'Would remove the results of 3 runs of the study "rivers": 2, 4 and 7.'
        in study.command("prune", "--keep", 1).out
    )

    def failing(_):
        raise StoreError("The disk is full.")

    with monkeypatch.context() as patch:
        patch.setattr(pruning, "delete_unused", failing)
        assert study.command("prune", "--keep", 1, "--yes").code != 0
    assert len(old.site_quantiles) == 12

    assert "Deleted 2 source versions" in study.command("prune", "--keep", 1, "--yes").out
    assert latest.view("runs", status="pruned").run_id.tolist() == [2, 4, 7]
    assert (rows_in(study.db, "rf_site_quantiles"), rows_in(study.db, "rf_series_values")) == (3 * 12, 3 * 180)
    for name in names:
        pd.testing.assert_frame_equal(latest.view(name), before[name])
    assert len(once_adopted.run_observations) == 180
    assert len(estimate("weir", run=1).ungauged_quantiles) == 2
    with pytest.raises(regfreq.InputError, match="Run 2 was pruned"):
        old.view("site_quantiles")
    for words in (["adopt"], ["diff"], ["show", "findings", "--run"], ["site", "A", "--run"], ["report", "--run"]):
        outcome = study.command(*words, 2)
        assert (outcome.code, "Run 2 was pruned" in outcome.err) == (2, True)
    assert study.run().runs.regions_reused.iloc[-1] == 1


def test_nothing_is_deleted_under_a_running_study_and_shared_results_stay(study_on_each_database):
    study = study_on_each_database
    other = regfreq.run(study.file, study.db, study="other", workers=1)
    shown = other.site_quantiles
    study.run(), run_with(study, 52, 53)
    arguments, stored = ("prune", "--keep", 0, "--yes", "--study", "rivers"), rows_in(study.db, "rf_results")
    with open_store(study.db) as store:
        with study_lock(store, "rivers"):
            assert "already running" in study.command(*arguments).err
        with study_lock(store, "other"):
            assert "while another study runs: other" in study.command(*arguments).out
    assert rows_in(study.db, "rf_results") == stored
    assert study.command(*arguments).code == 0
    assert rows_in(study.db, "rf_results") < stored
    pd.testing.assert_frame_equal(other.site_quantiles, shown)


def test_a_held_run_stays_and_a_review_is_not_forgotten(small_study):
    small_study.put("A", 1990, 9000)
    held = small_study.run(publishing={"hold_on": ["outlier"]})
    small_study.append('[[decisions]]\nreviewed = "outlier"\nstation = "A"\nreason = "A real flood"\n')
    small_study.run()
    reviews = rows_in(small_study.db, "rf_reviews")
    run_with(small_study, 90_000)
    assert 'rivers": 2.' in small_study.command("prune", "--keep", 1, "--yes").out
    assert (held.status, len(held.site_quantiles)) == ("held", 12)
    assert rows_in(small_study.db, "rf_reviews") >= reviews > 0
    assert set(small_study.run().view("findings", code="outlier", station="A").severity) == {"warning"}
