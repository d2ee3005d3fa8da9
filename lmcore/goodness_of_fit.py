"""Goodness of fit: does a family's L-kurtosis match the region's? (Hosking and Wallis 1997, §5.2)"""

import math
from dataclasses import dataclass
from functools import cache

import numpy as np
from numpy.polynomial import chebyshev
from numpy.typing import NDArray

from regfreq.lmcore.distributions import fit_batch
from regfreq.lmcore.simulation.moments import Moments, standard_error
from regfreq.lmcore.sites import RegionalRatios

__all__ = ["CRITICAL_Z", "TESTED_FAMILIES", "FamilyTest", "measure_fits"]

TESTED_FAMILIES = ("glo", "gev", "gno", "pe3", "gpa")
CRITICAL_Z = 1.64

_USUAL_T3 = 0.75
_TERMS = 32


@dataclass(frozen=True)
class FamilyTest:
    """Z of one family, its Monte Carlo standard error, and the fitted τ4. NaN where the family has no fit."""

    family: str
    z: float
    z_se: float
    tau4: float = math.nan

    @property
    def accepted(self) -> bool:
        return abs(self.z) <= CRITICAL_Z


def measure_fits(regional: RegionalRatios, simulated_t4: Moments) -> tuple[FamilyTest, ...]:
    """Test each of `TESTED_FAMILIES` against the simulated regional t4."""
    tau4 = fitted_tau4(regional.t3)
    bias = simulated_t4.mean - regional.t4
    z = (tau4[:, None] - regional.t4 + bias) / simulated_t4.sd
    return tuple(map(FamilyTest, TESTED_FAMILIES, z[:, 0].tolist(), standard_error(z).tolist(), tau4.tolist()))


def fitted_tau4(t3: float) -> NDArray[np.float64]:
    """τ4 of each of `TESTED_FAMILIES` at this t3, or NaN where the family has no such member.

    Five fits would cost a small region a third of its simulation, so the usual range is interpolated, to 1e-7.
    """
    if abs(t3) > _USUAL_T3:
        return _tau4_by_fitting(np.array([t3]))[0]
    return np.cos(np.arange(_TERMS) * math.acos(t3 / _USUAL_T3)) @ _tau4_series()


def _tau4_by_fitting(t3: NDArray[np.float64]) -> NDArray[np.float64]:
    lmoments = np.stack(np.broadcast_arrays(0.0, 1.0, t3), axis=-1)
    return np.stack([fit_batch(family, lmoments).lmoments()[:, 3] for family in TESTED_FAMILIES], axis=-1)


@cache
def _tau4_series() -> NDArray[np.float64]:
    """The Chebyshev coefficients of the five curves."""
    nodes = chebyshev.chebpts1(_TERMS)
    return np.asarray(chebyshev.chebfit(nodes, _tau4_by_fitting(_USUAL_T3 * nodes), _TERMS - 1), dtype=np.float64)
