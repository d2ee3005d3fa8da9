import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

from regfreq.lmcore.simulation.lattice import lattice, next_prime


def first_rows(count, order=1):
    return lattice(np.arange(count), np.full(count, order), 127)


def test_next_prime():
    assert [next_prime(least) for least in (1, 7, 8, 24, 114, 125)] == [3, 7, 11, 29, 127, 127]


@pytest.mark.parametrize("points", [7, 127])
def test_every_coordinate_is_evenly_spaced_and_even(points):
    table = lattice(np.arange(300), np.arange(300) % (points - 1) + 1, points)
    assert_allclose(np.sort(table) / 2**32, np.tile(np.arange(points) / points, (300, 1)), atol=1e-9)
    assert not (table % 2).any()


def test_first_coordinates_differ_and_do_not_depend_on_the_rest():
    assert len(set(first_rows(16)[:, 1])) == 16
    assert_array_equal(first_rows(1000)[:40], first_rows(40))


def test_another_order_lists_the_same_points():
    one, other = (list(map(tuple, first_rows(20, order).T)) for order in (1, 5))
    assert one != other
    assert sorted(one) == sorted(other)
