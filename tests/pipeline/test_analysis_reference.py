"""The views of the HCDN study against lmomRFA's results, so that no step between file and store bends a number."""

import json

import numpy as np
import pandas as pd
import pytest

import regfreq


@pytest.fixture(scope="module")
def hcdn(shared, tmp_path_factory):
    settings = {
        "stations": {"path": shared / "data/hcdn/stations.csv"},
        "regions": {"method": "column", "column": "huc02"},
        "analysis": {"estimator": "index-flood"},
        "bounds": {"method": "none"},
    }
    return regfreq.run(shared / "data/hcdn/annual_max.csv", tmp_path_factory.mktemp("hcdn") / "x.db", settings=settings)


@pytest.fixture(scope="module")
def reference(shared):
    return json.loads((shared / "reference/hcdn_regions.json").read_text())


def test_site_lmoments(hcdn, shared):
    expected = pd.read_csv(shared / "reference/hcdn_sites.csv", dtype={"station": str}).set_index("station")
    found = hcdn.site_lmoments.set_index("station").loc[expected.index, expected.columns]
    np.testing.assert_allclose(found, expected, rtol=1e-8, atol=1e-8)


def test_each_region_has_its_own_dispersions_and_growth_curves(hcdn, reference):
    tests = hcdn.region_tests.set_index("region")
    curves = hcdn.growth_curves.set_index(["region", "distribution", "return_period"]).sort_index().growth_factor
    assert set(tests.index) == set(reference["regions"])
    for name, region in reference["regions"].items():
        np.testing.assert_allclose(tests.loc[name, ["v1", "v2", "v3"]].astype(float), region["V"], atol=1e-8)
        for family in region["Z"]:
            found = curves[name, family][reference["return_periods"]]
            np.testing.assert_allclose(found, region["growth"][family], rtol=1e-4)


def test_a_quantile_is_the_stations_mean_times_its_regions_factor(hcdn):
    chosen = hcdn.view("growth_curves", chosen=True)[["region", "distribution", "return_period", "growth_factor"]]
    rows = hcdn.site_quantiles.merge(chosen).merge(hcdn.site_lmoments[["station", "mean"]])
    assert len(rows) == 7020
    np.testing.assert_allclose(rows["quantile"], rows["mean"] * rows.growth_factor, rtol=1e-12)
