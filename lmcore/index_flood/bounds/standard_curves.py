"""Growth curves written as 1 + t z(F), where the standard curve z has mean 0 and l2 = 1, and how z changes with t3.

Each three-parameter family is fitted once, on a grid of t3. Interpolating there spares every replicate a fit, and
Pearson III an inverse gamma function for every site and replicate.
"""

from dataclasses import dataclass
from functools import cache, cached_property, lru_cache
from typing import Self

import numpy as np
from numpy.typing import NDArray

from regfreq.lmcore.arrays import Array, Float32Array, Real
from regfreq.lmcore.distributions import Distribution, fit_batch
from regfreq.lmcore.distributions.kappa import logistic_t4
from regfreq.lmcore.region_tests.goodness_of_fit import TESTED_FAMILIES

# The families whose shape is set by t3 alone, and the one that has the same curves over the widest range of t3.
SET_BY_T3 = {"glo": "glo", "gev": "gev", "gno": "gno", "pe3": "pe3", "gpa": "gpa", "ln3": "gno", "wei": "wei"}

MOST_SKEWED = 0.8
"""Beyond this |t3| there is no room to simulate the more skewed curves that could have given a record."""

_SPACING = 0.005  # interpolation then errs by about 0.03% at T = 1000
_T3 = _SPACING * np.arange(-198, 199, dtype=np.float64)

# The family that another becomes at the edge of its range, and that continues it beyond.
STAND_INS = {"kap": "glo", "ln3": "gno"}


def standard_quantiles(curve: Distribution, lcv: Real, f: Real) -> Real:
    """Return z(F) = (x(F) − 1) / t, for a curve x whose mean is 1 and whose L-CV is t."""
    return (curve.quantile(f) - 1) / lcv


@dataclass(frozen=True, eq=False)
class ShapeTable:
    """A table of z against t3, with shape (sites or 1, probabilities, grid). The families' grids lie end to end.

    `steps` has the same shape, and holds the change in z to the next point of the grid.
    """

    z: Float32Array
    steps: Float32Array

    @classmethod
    def of(cls, families: tuple[str, ...], f: Array) -> Self:
        """Tabulate these families at probabilities with shape (sites or 1, probabilities)."""
        return cls(*np.stack([_table_row(families, tuple(row)) for row in f.tolist()], axis=1))

    def read(self, t3: Real, family: Real = 0) -> Float32Array:
        """Interpolate z with shape (sites or 1, probabilities, replicates) at t3 with shape (sites or 1, replicates).

        `family` is each replicate's position among the families. z is NaN where that family has no member with that t3.
        """
        position = (np.clip(t3, _T3[0], _T3[-1], dtype=np.float32) - float(_T3[0])) / _SPACING
        cell = np.fmin(position, _T3.size - 2).astype(np.intp)
        rows = np.arange(0, self.z.size, self.z.shape[-1]).reshape(*self.z.shape[:2], 1)
        index = rows + (cell + _T3.size * family)[:, None]
        return self.z.take(index) + self.steps.take(index) * (position - cell.astype(np.float32))[:, None]


@dataclass(frozen=True, eq=False)
class Skewing:
    """The family and t3 by which a curve is changed when its t3 is shifted.

    The family is the curve's own if t3 alone sets its shape, and otherwise the tested one that is nearest in t4.
    """

    family: str
    t3: float

    @classmethod
    def of(cls, curve: Distribution) -> Self:
        t3, t4 = curve.lmoments()[2:4]
        family = SET_BY_T3.get(curve.name) or TESTED_FAMILIES[np.abs(tested_tau4(t3) - t4).argmin()]
        return cls(family, float(np.clip(t3, -0.15 if family == "wei" else -MOST_SKEWED, MOST_SKEWED)))

    def limited(self, shift: Real) -> Real:
        """Clip a shift in t3 to the range in which the family has members."""
        return np.clip(shift, (-0.16 if self.family == "wei" else -0.9) - self.t3, 0.9 - self.t3)

    def departure(self, shift: float, f: Array) -> Array:
        """Return about what a shift in t3 of up to 0.15 adds to z at the probabilities f."""
        start = round((self.t3 - _T3[0]) / _SPACING)
        before, after = _grid_fits(self.family)[[start, start + round(shift / _SPACING)], None].quantile(f)
        return after - before


def tested_tau4(t3: float) -> Array:
    """Return the L-kurtosis of each of the tested families at this t3."""
    return np.array([np.interp(t3, *_tau4_curve(family)) for family in TESTED_FAMILIES])


@cache
def _grid_fits(family: str) -> Distribution:
    return fit_batch(family, np.column_stack([np.zeros_like(_T3), np.ones_like(_T3), _T3]))


@cache
def _tau4_curve(family: str) -> tuple[Array, Array]:
    return _T3[::4], _grid_fits(family)[::4].lmoments()[:, 3]


@lru_cache(maxsize=256)
def _table_row(families: tuple[str, ...], f: tuple[float, ...]) -> Float32Array:
    """Return z and its steps, with shape (2, probabilities, grid). Only sites with dry years have their own f."""
    z = np.hstack([_grid_fits(family).quantile(np.array(f)[:, None]) for family in families])
    return np.array([z, np.diff(z, append=z[:, -1:])], dtype=np.float32)


@dataclass(frozen=True, eq=False)
class Refits:
    """The fits of the family `name` to the simulated regions, whose `lmoments` are rows of (1, t, t3, t4, t5)."""

    name: str
    lmoments: Array

    @property
    def stand_in(self) -> str:
        return STAND_INS.get(self.name, self.name)

    @property
    def substituted(self) -> int:
        """How many rows were fitted by the stand-in."""
        return int(self._beyond_edge.sum())

    @property
    def failed(self) -> int:
        """How many rows have no fit at all."""
        return int(np.isnan(self.standard_quantiles(np.array([[0.5]]))).sum())

    def standard_quantiles(self, f: Array) -> NDArray[np.floating]:
        """Return z of each fit with shape (*f.shape, replicates), or NaN where it failed. f has two axes."""
        if self.name in SET_BY_T3:
            return ShapeTable.of((SET_BY_T3[self.name],), f).read(self.lmoments[None, :, 2])
        fits, stand_ins = self._fits
        quantiles = fits.quantile(f[..., None])
        quantiles[..., self._beyond_edge] = stand_ins.quantile(f[..., None])
        return (quantiles - 1) / self.lmoments[:, 1]

    @cached_property
    def _beyond_edge(self) -> NDArray[np.bool_]:
        t3, t4 = self.lmoments[:, 2], self.lmoments[:, 3]
        return {"kap": t4 >= logistic_t4(t3), "ln3": t3 <= 0}.get(self.name, np.zeros(t3.size, bool))

    @cached_property
    def _fits(self) -> tuple[Distribution, Distribution]:
        return fit_batch(self.name, self.lmoments), fit_batch(self.stand_in, self.lmoments[self._beyond_edge])
