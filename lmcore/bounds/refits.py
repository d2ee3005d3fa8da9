"""The growth curve, fitted again to every simulated region."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from regfreq.lmcore.bounds.shapes import SET_BY_T3, ShapeTable
from regfreq.lmcore.distributions import Distribution, fit_batch

# The family that another becomes at the edge of its range, and that continues it beyond.
STAND_INS = {"kap": "glo", "ln3": "gno"}


@dataclass(frozen=True, eq=False)
class Refits:
    """A fit of one family to each row of (1, t, t3, t4, t5)."""

    name: str
    lmoments: NDArray[np.float64]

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

    def standard_quantiles(self, f: NDArray[np.float64]) -> NDArray[np.floating]:
        """z of each fit at a table of probabilities, with the rows on a third axis. NaN where the fit failed."""
        if self.name in SET_BY_T3:
            return ShapeTable.of((SET_BY_T3[self.name],), f).read(self.lmoments[None, :, 2])
        fits, stand_ins = self._fits
        quantiles = fits.quantile(f[..., None])
        quantiles[..., self._beyond_edge] = stand_ins.quantile(f[..., None])
        return (quantiles - 1) / self.lmoments[:, 1]

    @cached_property
    def _beyond_edge(self) -> NDArray[np.bool_]:
        t3, t4 = self.lmoments[:, 2], self.lmoments[:, 3]
        return {"kap": t4 >= (1 + 5 * t3**2) / 6, "ln3": t3 <= 0}.get(self.name, np.zeros(t3.size, bool))

    @cached_property
    def _fits(self) -> tuple[Distribution, Distribution]:
        return fit_batch(self.name, self.lmoments), fit_batch(self.stand_in, self.lmoments[self._beyond_edge])
