"""Curves written as 1 + t z(F), where z has mean 0 and l2 = 1, and how z changes with t3."""

from dataclasses import dataclass
from functools import cached_property
from typing import Self

import numpy as np
from numpy.typing import NDArray

from regfreq.lmcore.distributions import Distribution, family_named
from regfreq.lmcore.distributions.base import Real
from regfreq.lmcore.growth import GrowthCurve

NODES = 65
# The families whose shape is set by t3 alone, and the one that has the same curves over the widest range of t3.
SET_BY_T3 = {"glo": "glo", "gev": "gev", "gno": "gno", "pe3": "pe3", "gpa": "gpa", "ln3": "gno", "wei": "wei"}


def standard_quantiles(curve: Distribution, lcv: Real, f: Real) -> Real:
    """z(F) of a curve whose mean is 1."""
    return (curve.quantile(f) - 1) / lcv


@dataclass(frozen=True, eq=False)
class ShapeGrid:
    """One family's z at evenly spaced t3.

    Interpolating between them spares Pearson III an inverse gamma function for every site and replicate.
    """

    t3: NDArray[np.float64]
    fits: Distribution

    @classmethod
    def spanning(cls, name: str, t3: Real) -> Self:
        grid = np.linspace(float(np.nanmin(t3)), float(np.nanmax(t3)) + 1e-6, NODES)
        return cls(grid, family_named(name).fit_batch(np.column_stack([np.zeros(NODES), np.ones(NODES), grid])))

    def table(self, f: Real) -> NDArray[np.float32]:
        """z at each f, with the grid on a new last axis."""
        return self.fits.quantile(f[..., None]).astype(np.float32)

    def read(self, table: NDArray[np.float32], t3: Real) -> NDArray[np.float32]:
        """From a (sites or 1, probabilities, grid) table and (sites or 1, replicates) t3, z for all three."""
        position = (t3 - float(self.t3[0])) / float(self.t3[1] - self.t3[0])
        cell = np.fmin(position, NODES - 2).astype(np.intp)
        index = NODES * np.arange(table.size // NODES).reshape(*table.shape[:2], 1) + cell[:, None]
        steps = np.diff(table, append=table[..., -1:])
        return table.take(index) + steps.take(index) * (position - cell).astype(np.float32)[:, None]


@dataclass(frozen=True, eq=False)
class Skewing:
    """How a curve departs from the fitted one when its t3 is shifted: as in the same family, or else as a GEV would."""

    name: str
    t3: float

    @classmethod
    def of(cls, growth: GrowthCurve) -> Self:
        name = SET_BY_T3.get(growth.distribution.name, "gev")
        return cls(name, float(np.clip(growth.lmoments[2], -0.15 if name == "wei" else -0.8, 0.8)))

    def limited(self, shift: Real) -> Real:
        """The shift, kept to where the family has members."""
        return np.clip(shift, (-0.16 if self.name == "wei" else -0.9) - self.t3, 0.9 - self.t3)

    @cached_property
    def unshifted(self) -> Distribution:
        return family_named(self.name).fit((0, 1, self.t3))

    def departure(self, shift: float, f: Real) -> Real:
        """What one shift adds to z."""
        return family_named(self.name).fit((0, 1, self.t3 + shift)).quantile(f) - self.unshifted.quantile(f)
