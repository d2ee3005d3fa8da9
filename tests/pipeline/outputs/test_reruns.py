"""A run repeats the latest analysis only if nothing has changed, and always gives what a fresh store would."""

from pathlib import Path

import geopandas
import pandas as pd
import pytest
from shapely import box

import regfreq
from regfreq.pipeline import analysis
from regfreq.pipeline.estimators import ESTIMATORS
from regfreq.pipeline.estimators.regional import Regional
from regfreq.pipeline.outputs import reruns
from support import stores

OF_A_RUN = ("site_quantiles", "region_tests", "region_fits", "site_tests", "site_models", "run_stations", "findings")
OF_A_RUN += ("run_observations", "region_members")
SETTINGS = {
    "regions": {"method": "polygons", "path": "basins.geojson"},
    "nonstationary": {"covariate": {"path": "soi.csv", "column": "soi"}, "models": ["ln0", "ln1"]},
}


@pytest.fixture
def analysed(monkeypatch):
    """Grows by one for each run that loads its records."""
    calls, assemble = [], analysis.assemble_records
    monkeypatch.setattr(analysis, "assemble_records", lambda *given: calls.append(1) or assemble(*given))
    return calls


def assert_same(one, other):
    for name in OF_A_RUN:
        frames = [results.view(name).drop(columns="run_id") for results in (one, other)]
        pd.testing.assert_frame_equal(*frames, check_exact=True)


def write_stations(east=6):
    places = {"station": list("ABCDEF"), "lon": [1, 2, 3, 4, 5, east], "lat": 45}
    pd.DataFrame(places).to_csv("stations.csv", index=False)


def write_basins(border=3.5):
    shapes = [box(0, 40, border, 50), box(border, 40, 9, 50)]
    geopandas.GeoDataFrame({"basin": ["west", "east"]}, geometry=shapes, crs=4326).to_file("basins.geojson")


def write_covariate(period=7):
    years = pd.Series(range(1981, 2011))
    pd.DataFrame({"year": years, "soi": years % period}).to_csv("soi.csv", index=False)


def test_an_unchanged_run_publishes_and_prints_the_same_without_loading_a_record(study_on_each_database, analysed):
    study = study_on_each_database
    study.put("A", 1990, 1e6)
    first, second, third = (study.command("run", study.file, "--direct") for _ in range(3))
    assert len(analysed) == 1
    assert "outlier" in first.err and (second.code, second.err) == (first.code, first.err)
    reused = "Earlier runs had the results of 2 of its 2 regions.\n"
    assert third.out.replace("run 3", "run 1").replace(reused, "") == first.out
    assert_same(regfreq.open_results(study.db, run=1), regfreq.open_results(study.db))
    counts = stores.rows(study.db, "SELECT status, regions_computed, regions_reused FROM runs ORDER BY run_id")
    assert counts == [("complete", 2, 0), ("complete", 0, 2), ("complete", 0, 2)]


CHANGES = {
    "value": lambda study, _: study.put("A", 1990, 321.0),
    "station table": lambda *_: write_stations(east=7),
    "polygons": lambda *_: write_basins(border=2.5),
    "covariate": lambda *_: write_covariate(period=5),
    "setting": lambda study, _: study.append("[screening]\nyears = [1985, 2010]\n"),
    "decision": lambda study, _: study.append('[[decisions]]\nexclude = "A"\nreason = "Moved"\n'),
    "estimator's version": lambda _, patch: patch.setitem(vars(ESTIMATORS["index-flood"]), "version", 99),
    "code": lambda _, patch: patch.setattr(reruns, "_code_digest", lambda: "another"),
}


@pytest.mark.parametrize("change", CHANGES)
def test_after_any_change_a_warm_store_gives_what_a_fresh_one_does(small_study, analysed, monkeypatch, change):
    for write in (write_stations, write_basins, write_covariate):
        write()
    settings = SETTINGS | {"analysis": {"distribution": "gev"}}
    small_study.run(**settings)
    CHANGES[change](small_study, monkeypatch)
    changed, repeated = small_study.run(**settings), small_study.run(**settings)
    assert len(analysed) == 2
    assert_same(changed, repeated)
    assert_same(repeated, regfreq.run(small_study.file, "fresh.db", settings=settings, workers=1))


def test_an_adoption_between_two_equal_runs_is_seen(small_study):
    old = small_study.run()
    small_study.put("A", 1990, 1e4)
    assert "adopted_drift" not in set(small_study.run().findings.code)
    regfreq.adopt(old)
    assert all("adopted_drift" in set(small_study.run().findings.code) for _ in range(2))
    regfreq.adopt(small_study.run())
    assert "adopted_drift" not in set(small_study.run().findings.code)


def test_a_change_from_the_run_before_is_reported_once(small_study):
    small_study.run(analysis={"distribution": "gev"})
    small_study.put("A", 1990, None)
    first, second = (set(small_study.run(analysis={"distribution": "glo"}).findings.code) for _ in range(2))
    assert first - second == {"family_changed", "stations_lost"}


def test_work_that_failed_is_tried_again(small_study, monkeypatch):
    fit = Regional.fit

    def short_of_memory(self, group, map_blocks):
        if group.name == "north":
            raise MemoryError
        return fit(self, group, map_blocks)

    with monkeypatch.context() as patch:
        patch.setattr(Regional, "fit", short_of_memory)
        assert small_study.run().status == "partial"
    assert small_study.run().status == "complete"


def test_the_digest_of_the_code_follows_the_source(monkeypatch, tmp_path):
    monkeypatch.setattr(reruns, "files", lambda _: tmp_path)
    source, digests = Path(tmp_path, "regions", "testing.py"), set()
    source.parent.mkdir()
    for version in (1, 2):
        source.write_text(f"METHOD_VERSION = {version}\n")
        digests.add(reruns._code_digest.__wrapped__())
    assert len(digests) == 2
