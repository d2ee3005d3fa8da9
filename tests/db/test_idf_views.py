"""The views `idf` and `adopted_idf`."""

import pandas as pd
import pytest

import regfreq
from support.cli import regfreq as command
from support.records import maxima

SETTINGS = {"analysis": {"simulations": 100, "return_periods": [2, 100]}, "bounds": {"replicates": 100}}
AMOUNTS = ["depth", "intensity_per_hour", "lower_bound", "upper_bound"]


def rain(unit="mm", per=None):
    """The same depths over 30 minutes and 6 hours, or their intensities per so many minutes."""
    short = maxima("ABC").assign(variable="precipitation", duration=30, unit=unit)
    short["value"] /= 50  # so that it is possible in inches too
    both = pd.concat([short, short.assign(duration=360, value=short.value * 2)], ignore_index=True)
    both["value"] *= per / both.duration if per else 1
    return both.assign(duration=both.duration.astype(str) + "min")


@pytest.fixture(scope="module")
def of_depths():
    return regfreq.analyze(rain(), settings=SETTINGS, workers=1)


def test_the_bounds_are_those_of_the_depth(of_depths):
    idf, quantiles = of_depths.idf, of_depths.site_quantiles
    assert idf[AMOUNTS[2:]].equals(quantiles[AMOUNTS[2:]]) and (idf.lower_bound < idf.depth).all()


@pytest.mark.parametrize(
    ("unit", "per", "depth_unit"),
    [("mm/h", 60, "mm"), ("mm h-1", 60, "mm"), ("in/hr", 60, "in"), ("mm/min", 1, "mm"), ("cm/day", 1440, "cm")],
)
def test_intensities_give_the_rows_that_their_depths_give(of_depths, unit, per, depth_unit):
    found = regfreq.analyze(rain(unit, per), settings=SETTINGS, workers=1).idf
    pd.testing.assert_frame_equal(found[AMOUNTS], of_depths.idf[AMOUNTS], rtol=1e-5)
    assert set(found.unit) == {depth_unit}


def test_a_reader_can_tell_a_draft_from_the_adopted_values(folder, db):
    rain().to_csv("rain.csv", index=False)

    def statuses():
        views = (
            command("query", f"SELECT DISTINCT run_id, status FROM {name}", "--db", db, "--format", "csv")
            for name in ("idf", "adopted_idf")
        )
        return [each.out.split()[1:] for each in views]

    regfreq.run("rain.csv", db, settings=SETTINGS, workers=1)
    assert statuses() == [["1,draft"], []]
    command("adopt", 1, "--db", db)
    assert statuses() == [["1,adopted"], ["1,adopted"]]
    latest = regfreq.run("rain.csv", db, settings=SETTINGS, workers=1)
    assert statuses() == [["2,draft"], ["1,adopted"]]
    assert set(regfreq.open_results(db, run=1).idf.status) == {"adopted"}
    assert not (regfreq.export(latest, "tables") / "adopted_idf.csv").exists()
