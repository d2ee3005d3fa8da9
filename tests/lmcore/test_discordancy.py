import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from regfreq.lmcore.discordancy import critical_discordancy, discordancy
from regfreq.lmcore.sites import Sites


def sites_with(t, t3, t4):
    return Sites(map(str, range(len(t))), np.full(len(t), 30), np.ones(len(t)), t, t3, t4)


def random_ratios(count, seed=1):
    return np.random.default_rng(seed).uniform(0.1, 0.3, (3, count))


@given(st.integers(5, 60), st.integers(0, 1000))
def test_d_averages_one_and_is_bounded(count, seed):
    d = discordancy(sites_with(*random_ratios(count, seed)))
    assert d.mean() == pytest.approx(1)
    assert 0 <= d.min() <= d.max() <= (count - 1) / 3 + 1e-12


@pytest.mark.parametrize("count", [1, 2, 3, 4])
def test_four_sites_or_fewer_have_no_d(count):
    assert np.isnan(discordancy(sites_with(*random_ratios(count)))).all()
    assert np.isnan(critical_discordancy(count))


def test_sites_in_one_plane_have_no_d():
    t, t3, t4 = random_ratios(9)
    assert np.isnan(discordancy(sites_with(t, t3, 0.3 * t + 0.7 * t3))).all()
    assert np.isnan(discordancy(sites_with(*np.tile([t[:3], t3[:3], t4[:3]], 3)))).all()


def test_critical_values():
    assert [critical_discordancy(count) for count in (5, 6, 10, 14, 15, 3000)] == [1.333, 1.648, 2.491, 2.971, 3, 3]
