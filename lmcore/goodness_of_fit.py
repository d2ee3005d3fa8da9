"""Goodness of fit: does a family's L-kurtosis match the region's? (Hosking and Wallis 1997, §5.2)"""

import math
from dataclasses import dataclass

import numpy as np

from regfreq.lmcore.distributions import fit_distribution
from regfreq.lmcore.errors import FitError
from regfreq.lmcore.simulation.moments import Moments, standard_error
from regfreq.lmcore.sites import RegionalRatios

__all__ = ["CRITICAL_Z", "TESTED_FAMILIES", "FamilyTest", "measure_fits"]

TESTED_FAMILIES = ("glo", "gev", "gno", "pe3", "gpa")
CRITICAL_Z = 1.64


@dataclass(frozen=True)
class FamilyTest:
    """Z of one family, its Monte Carlo standard error, and the fitted τ4. NaN where the family has no fit."""

    family: str
    z: float
    z_se: float
    tau4: float = math.nan

    @property
    def accepted(self) -> bool:
        return self.z is not None and abs(self.z) <= CRITICAL_Z


def measure_fits(regional: RegionalRatios, simulated_t4: Moments) -> tuple[FamilyTest, ...]:
    """Test each of `TESTED_FAMILIES` against the simulated regional t4."""
    tau4 = np.array([_fitted_tau4(family, regional) for family in TESTED_FAMILIES])
    bias = simulated_t4.mean - regional.t4
    z = (tau4[:, None] - regional.t4 + bias) / simulated_t4.sd
    return tuple(map(FamilyTest, TESTED_FAMILIES, z[:, 0].tolist(), standard_error(z).tolist(), tau4.tolist()))


def _fitted_tau4(family: str, regional: RegionalRatios) -> float:
    try:
        return float(fit_distribution(family, regional.lmoments).lmoments()[3])
    except FitError:
        return math.nan
