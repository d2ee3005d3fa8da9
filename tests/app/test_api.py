import pandas as pd
import pytest

import regfreq
from support.records import maxima, numbers


def test_analyze_gives_the_views_that_run_stores_and_writes_nothing(small_study, folder):
    stored = small_study.run()
    before = set(folder.iterdir())
    settings = {key: stored.settings[key] for key in ("analysis", "bounds")}
    settings["regions"] = {"method": "column", "column": "basin"}
    in_memory = regfreq.analyze(pd.read_csv("peaks.csv"), pd.read_csv("stations.csv"), settings)
    assert set(folder.iterdir()) == before
    for view in ("site_quantiles", "site_lmoments", "region_tests", "region_fits", "growth_curves", "site_tests"):
        pd.testing.assert_frame_equal(numbers(in_memory.view(view)), numbers(stored.view(view)))


def test_analyze_leaves_the_callers_frame_alone():
    frame = maxima("ABC").sample(frac=1, random_state=0)
    copy = frame.copy()
    regfreq.analyze(frame, settings={"bounds": {"method": "none"}})
    pd.testing.assert_frame_equal(frame, copy)


def test_what_read_gives_can_be_analysed(small_study):
    frame = regfreq.read("peaks.csv")
    assert frame[["station", "year", "value"]].to_numpy().tolist() == maxima("ABCDEF").to_numpy().tolist()
    assert len(regfreq.analyze(frame, settings={"bounds": {"method": "none"}}).site_quantiles) == 60


@pytest.mark.parametrize(
    ("arguments", "told"),
    [(("peaks.csv",), "must be a DataFrame"), ((maxima("A"), None, {"analysis": {"sed": 1}}), "analysis.seed")],
)
def test_bad_arguments_are_refused(arguments, told):
    with pytest.raises(regfreq.InputError, match=told):
        regfreq.analyze(*arguments)


def test_validate_and_estimate_give_their_own_runs(small_study):
    places = pd.read_csv("stations.csv").assign(area=[10, 14, 17, 25, 28, 39])
    places.to_csv("stations.csv", index=False)
    quantiles = small_study.run(bounds={"method": "classic", "replicates": 100}).site_quantiles
    scored = regfreq.validate(small_study.file, small_study.db)
    assert set(scored.validation.method) == {"at-site", "auto", "index-flood", "partial-pooling"}
    bridge = pd.DataFrame({"id": ["bridge"], "basin": ["south"], "area": [30]})
    estimated = regfreq.estimate(bridge, small_study.db, attributes="log:area")
    assert estimated.ungauged_quantiles[["point", "region"]].to_numpy().tolist() == [["bridge", "south"]] * 2
    assert estimated.runs.kind.tolist() == ["analysis", "validation", "estimate"]
    pd.testing.assert_frame_equal(estimated.site_quantiles, quantiles)


def test_results_stay_with_their_run(small_study):
    first = small_study.run()
    small_study.run(analysis={"return_periods": [50]})
    assert set(first.site_quantiles.return_period) == {10, 100}
    with pytest.raises(AttributeError, match="site_quantiles"):
        _ = first.quantiles


def test_a_view_is_filtered_by_values_taken_from_a_frame(study_on_each_database):
    results = study_on_each_database.run()
    first = results.site_lmoments.first_year.iloc[0]
    assert len(results.view("site_lmoments", first_year=first)) == 6
    assert len(results.view("region_fits", chosen=results.region_fits.chosen.max())) == 2
    for wrong in (7, ["A"]):
        with pytest.raises(regfreq.InputError, match="of the type text"):
            results.view("site_quantiles", station=wrong)
