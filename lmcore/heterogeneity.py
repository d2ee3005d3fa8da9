"""Heterogeneity: do the sites differ by more than sampling explains? (Hosking and Wallis 1997, §4.3)"""

from dataclasses import dataclass
from typing import Literal

import numpy as np

from regfreq.lmcore.simulation.dispersion import dispersions
from regfreq.lmcore.simulation.moments import Moments, standard_error
from regfreq.lmcore.simulation.regions import ERROR_MARGIN
from regfreq.lmcore.sites import Sites

__all__ = ["HETEROGENEOUS_FROM", "Heterogeneity", "Verdict", "measure_heterogeneity", "verdict_of"]

Verdict = Literal["homogeneous", "possibly heterogeneous", "heterogeneous"]

HOMOGENEOUS_BELOW = 1.0
HETEROGENEOUS_FROM = 2.0


def verdict_of(h1: float) -> Verdict:
    """What a value of H1 says of a region (Hosking and Wallis 1997, §4.3.3)."""
    if h1 < HOMOGENEOUS_BELOW:
        return "homogeneous"
    return "possibly heterogeneous" if h1 < HETEROGENEOUS_FROM else "heterogeneous"


@dataclass(frozen=True)
class Heterogeneity:
    """H = (v − v_mean) / v_sd for the three measures, and the Monte Carlo standard error of H1."""

    v: tuple[float, ...]
    v_mean: tuple[float, ...]
    v_sd: tuple[float, ...]
    h: tuple[float, ...]
    h1_se: float

    @property
    def verdict(self) -> Verdict:
        return verdict_of(self.h[0])

    @property
    def borderline(self) -> bool:
        """Whether another seed might well give another verdict."""
        distance = min(abs(self.h[0] - limit) for limit in (HOMOGENEOUS_BELOW, HETEROGENEOUS_FROM))
        return distance < ERROR_MARGIN * self.h1_se


def measure_heterogeneity(sites: Sites, simulated_v: Moments) -> Heterogeneity:
    """Compare two or more sites with the jackknifed moments of their simulated V."""
    order = sites.canonical_order
    ratios = np.array([sites.t, sites.t3, sites.t4])[:, order, None]
    v = dispersions(ratios, sites.n[order] / sites.station_years)
    mean, sd = simulated_v
    h = (v - mean) / sd
    return Heterogeneity(
        v=tuple(v[:, 0].tolist()),
        v_mean=tuple(mean[:, 0].tolist()),
        v_sd=tuple(sd[:, 0].tolist()),
        h=tuple(h[:, 0].tolist()),
        h1_se=float(standard_error(h[0])),
    )
