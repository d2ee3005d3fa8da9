import pickle

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

from regfreq.lmcore.sites import Sites
from support.regions import gauged_sites, read_rows

COLUMNS = ("n", "mean", "t", "t3", "t4", "t5")
TABLE = {"names": "ab", "n": [10, 30], "mean": [5, 6], "t": [0.1, 0.3], "t3": [0.2, 0.0], "t4": [0.1, 0.1]}


def table(sites):
    return np.array([getattr(sites, key) for key in COLUMNS]).T


@pytest.fixture(scope="module")
def records():
    rng = np.random.default_rng(1)
    return {f"s{site}": rng.gamma(3, size=rng.choice([4, 11, 40, 200])) for site in range(60)}


@pytest.mark.parametrize("dataset", ["hcdn", "hodna"])
def test_site_lmoments_match_lmomrfa(shared, dataset):
    rows = read_rows(f"reference/{dataset}_sites.csv")
    sites = gauged_sites(dataset).select(row["station"] for row in rows)
    assert_allclose(table(sites), [[float(row[key]) for key in COLUMNS] for row in rows], rtol=1e-9, atol=1e-9)


def test_a_site_is_the_same_to_the_bit_whatever_comes_with_it(records):
    alone = [table(Sites.from_samples({name: values[::-1]}))[0] for name, values in records.items()]
    assert_array_equal(table(Sites.from_samples(records)), alone)


def test_regional_ratios_weight_by_record_length():
    assert Sites(**TABLE, t5=[np.nan, 0.05]).regional.lmoments == pytest.approx((1, 0.25, 0.05, 0.1, 0.05))
    assert np.isnan(Sites(**TABLE).regional.t5)


def test_regional_ratios_do_not_depend_on_order(records):
    sites = Sites.from_samples(records)
    assert sites.take(np.random.default_rng(2).permutation(len(sites))).regional == sites.regional


def test_subsets_by_name_position_and_mask():
    sites = Sites(**TABLE)
    assert sites.select(["b", "a"]).n.tolist() == [30, 10]
    assert sites.take([1]).names == sites.take(sites.n > 10).names == ("b",)
    with pytest.raises(ValueError, match="no site 'c'"):
        sites.select(["c"])
    with pytest.raises(ValueError, match="at least one site"):
        sites.select([])


def test_sites_are_frozen_and_can_be_sent_to_a_worker():
    sites = Sites(**TABLE)
    with pytest.raises(ValueError, match="read-only"):
        sites.t[0] = 1
    assert_array_equal(table(pickle.loads(pickle.dumps(sites))), table(sites))


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"names": "aa"}, "'a' appears more than once"),
        ({"n": [10, 3]}, "'b' needs a whole n"),
        ({"n": [10.5, 30]}, "'a' needs a whole n"),
        ({"mean": [5, 0]}, "'b' needs a positive mean"),
        ({"t": [0, 0.1]}, "'a' needs a positive t"),
        ({"t3": [0, 1.2]}, "'b' needs a t3 between"),
        ({"t4": [0, np.nan]}, "'b' needs a finite t4"),
        ({"t": [0.1]}, "t needs one value for each"),
    ],
)
def test_a_bad_table_is_refused(change, message):
    with pytest.raises(ValueError, match=message):
        Sites(**TABLE | change)


@pytest.mark.parametrize(
    ("values", "message"),
    [([1, 2, 3], "at least 4"), ([2] * 5, "not all equal"), ([1, 2, 3, np.nan], "finite"), ([-2, -1, 1, 2], "mean")],
)
def test_a_bad_record_is_refused_by_name(values, message):
    with pytest.raises(ValueError, match=f"'bad' needs .*{message}"):
        Sites.from_samples({"good": [1, 2, 4, 8], "bad": values})
