"""Reviewed warnings, and runs that are held until their warnings are reviewed."""

import re
from pathlib import Path

import pandas as pd
import pytest

import regfreq
from support import stores
from support.records import findings

HOLD = '[publishing]\nhold_on = ["outlier"]\n'


def review(code="outlier", **keys):
    return [{"reviewed": code, "reason": "Seen in the field notes", **keys}]


def severity(results, code="outlier"):
    return findings(results, code).severity.item()


def test_a_held_run_is_stored_and_can_be_inspected_but_not_used(study_on_each_database):
    study = study_on_each_database
    study.append(HOLD)
    assert study.run().status == "complete"
    published = stores.quantiles(study.db)
    study.put("A", 1990, 5000.0)
    outcome = study.command("run", study.file, "--direct")
    assert outcome.code == 4 and "1 outlier at A" in outcome.out and "Published" not in outcome.out
    assert stores.statuses(study.db) == ["complete", "held"] and stores.quantiles(study.db) == published
    assert regfreq.open_results(study.db).run_id == 1
    assert "add --run 2" in study.command("show", "site_quantiles").err

    for arguments in (
        ("show", "site_quantiles", "--run", 2),
        ("site", "A", "--run", 2),
        ("diff", "latest", 2),
        ("export", "--out", "out", "--run", 2),
    ):
        outcome = study.command(*arguments)
        assert outcome.code == 0 and "held" in outcome.out + outcome.err, arguments
    assert set(pd.read_csv("out/site_quantiles.csv").status) == {"held"}
    Path("places.csv").write_text("point,basin\nbridge,north\n")
    for arguments in (("adopt", 2), ("estimate", "places.csv", "--run", 2)):
        outcome = study.command(*arguments)
        assert outcome.code == 2 and "Run 2 is held" in outcome.err

    results = study.run(decisions=review(station="A"))
    assert results.status == "complete" and stores.quantiles(study.db) != published
    assert findings(results, "outlier").message.item().endswith("Reviewed: Seen in the field notes")
    assert study.command("show", "site_quantiles").err == ""


def test_a_first_run_that_is_held_says_so_in_python_and_in_its_report(small_study, caplog):
    small_study.append(HOLD)
    small_study.put("A", 1990, 5000.0)
    results = small_study.run()
    assert results.status == "held" and len(results.site_quantiles) == 12 and "is held" in caplog.text
    assert 'class="status held"' in regfreq.report(results, "held.html").read_text()
    with pytest.raises(regfreq.InputError, match="Run 1 is held"):
        regfreq.open_results(small_study.db)


def test_a_review_outlasts_new_years_and_ends_with_its_value(small_study):
    small_study.put("A", 1990, 5000.0)
    decisions = review(station=["A"], years=[1990])
    assert severity(small_study.run(decisions=decisions)) == "info"
    small_study.put("A", 2011, 70.0)
    small_study.put("A", 1985, 61.0)
    assert severity(small_study.run(decisions=decisions)) == "info"
    small_study.put("A", 1990, 6000.0)
    for _ in range(2):
        reopened = findings(small_study.run(decisions=decisions), "outlier")
        assert reopened.severity.item() == "warning"
    checksum = re.search(r'checksum = \["(\w+)"\]', reopened.message.item())[1]
    assert severity(small_study.run(decisions=review(station="A", checksum=checksum))) == "info"


def test_with_a_checksum_a_fresh_store_agrees(small_study):
    small_study.put("A", 1990, 5000.0)
    decisions = review(station="A", checksum=findings(small_study.run(), "outlier").checksum.item())
    for value, expected in ((5000.0, "info"), (6000.0, "warning")):
        small_study.put("A", 1990, value)
        small_study.db = f"{value}.db"
        assert severity(small_study.run(decisions=decisions)) == expected


@pytest.mark.parametrize("keys", [{}, {"years": [1990]}])
def test_a_review_does_not_cover_a_later_outlier(small_study, keys):
    small_study.append(HOLD)
    small_study.put("A", 1990, 5000.0)
    assert small_study.run(decisions=review(station="A", **keys)).status == "complete"
    small_study.put("A", 2011, 5500.0)
    assert small_study.run(decisions=review(station="A", **keys)).status == "held"


def test_a_regions_warning_reopens_for_a_correction_and_not_for_a_new_year(small_study):
    for year in range(1981, 2011):
        small_study.put("A", year, 100 + year % 7)
    decisions = review("heterogeneous_region", region="north")

    def north():
        found = findings(
            small_study.run(decisions=decisions, analysis={"estimator": "index-flood"}), "heterogeneous_region"
        )
        return found.severity[found.region == "north"].item()

    assert north() == "info"
    small_study.put("B", 2011, 70.0)
    assert north() == "info"
    small_study.put("B", 1990, 70.0)
    assert north() == "warning"


@pytest.mark.parametrize(
    "keys", [{}, {"station": "B"}, {"station": "A", "years": [1991]}, {"station": "A", "duration": "1h"}]
)
def test_a_review_of_something_else_closes_nothing(small_study, keys):
    small_study.put("A", 1990, 5000.0)
    results = small_study.run(decisions=review(**keys))
    assert severity(results) == "warning" and len(findings(results, "unused_decision")) == 1


@pytest.mark.parametrize(
    ("toml", "says"),
    [
        ('[publishing]\nhold_on = ["impossible_values"]', 'line 15: `publishing.hold_on`: .* mean "impossible_value"'),
        ('[[decisions]]\nreviewed = "outliers"\nstation = "A"\nreason = "x"', 'line 15: .* mean "outlier"'),
        ('[[decisions]]\nreviewed = "region_failed"\nregion = "A"\nreason = "x"', "is an error"),
    ],
)
def test_a_code_that_could_have_no_effect_is_refused(small_study, toml, says):
    small_study.append(toml)
    outcome = small_study.command("run", small_study.file, "--direct")
    assert outcome.code == 2 and re.search(says, outcome.err), outcome.err
