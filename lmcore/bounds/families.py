"""What a choice by Z adds to the bounds: the true family may be another of the candidates."""

from dataclasses import dataclass
from typing import Self

import numpy as np
from numpy.typing import NDArray

from regfreq.lmcore.distributions import Distribution, fit_batch
from regfreq.lmcore.goodness_of_fit import TESTED_FAMILIES
from regfreq.lmcore.growth import GrowthCurve


@dataclass(frozen=True, eq=False)
class TrueFamilies:
    """The candidates at the regional t3, with mean 0 and l2 = 1, and which of them is true in each replicate."""

    fits: tuple[Distribution, ...]
    picks: NDArray[np.intp]

    @classmethod
    def draw(cls, growth: GrowthCurve, simulated_t4: NDArray[np.float64]) -> Self:
        """Take each replicate's error in t4 off the observed t4, and pick the family that is nearest to the result."""
        t3, t4 = growth.lmoments[2:4]
        fits = {name: fit for name in TESTED_FAMILIES if (fit := fit_batch(name, (0, 1, t3))).exists}
        tau4 = {name: fit.lmoments()[3] for name, fit in fits.items()}
        plausible = t4 - (simulated_t4 - tau4[growth.distribution.name])
        return cls(tuple(fits.values()), np.abs(plausible[:, None] - list(tau4.values())).argmin(axis=1))

    def standard_quantiles(self, f: NDArray[np.float64]) -> NDArray[np.float64]:
        """z at each f, with the replicates on a new last axis."""
        return np.stack([fit.quantile(f) for fit in self.fits], axis=-1).take(self.picks, axis=-1)
