"""Roots of many equations at once. scipy.optimize is slow to import, and before 1.15 solves them one at a time."""

from collections.abc import Callable
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from regfreq.lmcore.distributions.base import Real

MAX_STEPS = 100


def find_root(function: Callable[[Real], Real], a: Real, b: Real, at_a: Real, at_b: Real, tolerance: float) -> Real:
    """Where `function` is within `tolerance` of zero between a and b, given its values there.

    NaN where those values have the same sign. The method is regula falsi with the scaling of Anderson and Björck.
    """
    b = np.where(at_a * at_b <= 0, b, np.nan)[()]
    for _ in range(MAX_STEPS):
        x = np.where(abs(at_b) <= tolerance, b, b - at_b * (b - a) / (at_b - at_a))[()]
        at_x = function(x)
        if not (abs(at_x) > tolerance).any():
            return x
        crossed, shrink = at_x * at_b < 0, 1 - at_x / at_b
        a = np.asarray(np.where(crossed, b, a))[()]
        at_a = np.where(crossed, at_b, at_a * np.where(shrink > 0.01, shrink, 0.5))[()]
        b, at_b = x, at_x
    return np.where(abs(at_b) <= tolerance, b, np.nan)[()]


class Inverse:
    """The inverse of a smooth increasing function, NaN beyond its values on `grid`.

    A table, made on first use, brackets each root so closely that two or three steps finish it.
    """

    def __init__(self, function: Callable[[Real], Real], grid: NDArray[np.float64], tolerance: float = 1e-13) -> None:
        self._function, self._grid, self._tolerance = function, grid, tolerance

    @cached_property
    def _table(self) -> NDArray[np.float64]:
        return self._function(self._grid)

    def __call__(self, target: Real) -> Real:
        above = self._table[1:-1].searchsorted(target) + 1
        return find_root(
            lambda x: self._function(x) - target,
            self._grid[above],
            self._grid[above - 1],
            self._table[above] - target,
            self._table[above - 1] - target,
            self._tolerance,
        )
