"""Heterogeneity: do the sites differ by more than sampling explains? (Hosking and Wallis 1997, §4.3)"""

from dataclasses import dataclass
from typing import Literal, NamedTuple

import numpy as np
from numpy.typing import NDArray

from regfreq.lmcore.simulation.dispersion import dispersions
from regfreq.lmcore.simulation.moments import Moments, power_sums, standard_error
from regfreq.lmcore.simulation.regions import ERROR_MARGIN, Simulation
from regfreq.lmcore.sites import Sites

__all__ = ["Contributor", "Heterogeneity", "Verdict", "measure_heterogeneity"]

Verdict = Literal["homogeneous", "possibly heterogeneous", "heterogeneous"]

HOMOGENEOUS_BELOW = 1.0
HETEROGENEOUS_FROM = 2.0
MAX_CONTRIBUTORS = 5


class Contributor(NamedTuple):
    """A site that adds much to H1.

    `share` is its part of the whole region's V1². `h1_without` estimates H1 without this site and those listed
    before it, from the whole region's simulation: a new run refits the parent, and so differs somewhat.
    """

    name: str
    share: float
    h1_without: float


@dataclass(frozen=True)
class Heterogeneity:
    """H = (v − v_mean) / v_sd for the three measures, and the Monte Carlo standard error of H1."""

    v: tuple[float, ...]
    v_mean: tuple[float, ...]
    v_sd: tuple[float, ...]
    h: tuple[float, ...]
    h1_se: float
    contributors: tuple[Contributor, ...]
    """For a heterogeneous region, the sites to look at first. The list ends once H1 falls below 2."""

    @property
    def verdict(self) -> Verdict:
        if self.h[0] < HOMOGENEOUS_BELOW:
            return "homogeneous"
        return "possibly heterogeneous" if self.h[0] < HETEROGENEOUS_FROM else "heterogeneous"

    @property
    def borderline(self) -> bool:
        """Whether another seed might well give another verdict."""
        distance = min(abs(self.h[0] - limit) for limit in (HOMOGENEOUS_BELOW, HETEROGENEOUS_FROM))
        return distance < ERROR_MARGIN * self.h1_se


def measure_heterogeneity(sites: Sites, simulation: Simulation) -> Heterogeneity:
    """Compare two or more sites with their simulation, whose sites are in `sites.canonical_order`."""
    order = sites.canonical_order
    ratios = np.array([sites.t, sites.t3, sites.t4])[:, order, None]
    v = dispersions(ratios, sites.n[order] / sites.station_years)
    mean, sd = simulation.v
    h = (v - mean) / sd
    return Heterogeneity(
        v=tuple(v[:, 0].tolist()),
        v_mean=tuple(mean[:, 0].tolist()),
        v_sd=tuple(sd[:, 0].tolist()),
        h=tuple(h[:, 0].tolist()),
        h1_se=float(standard_error(h[0])),
        contributors=_contributors(sites, simulation) if h[0, 0] >= HETEROGENEOUS_FROM else (),
    )


def _contributors(sites: Sites, simulation: Simulation) -> tuple[Contributor, ...]:
    order = sites.canonical_order
    n, t = sites.n[order], sites.t[order]
    removed, shares = _remove_in_turn(n, t)
    if not removed:
        return ()
    squares = n * (t - sites.regional.t) ** 2

    simulated = simulation.t - simulation.t.mean(dtype=np.float64)
    sums = power_sums(_v1(shares, simulated), simulation.weights.prod(axis=0))
    mean, sd = Moments.of(sums)
    # The sampling spread of t is close to proportional to t, which changes as sites leave.
    h1 = (_v1(shares, t - sites.regional.t) * sites.regional.t / (shares @ t) - mean) / sd

    found = []
    for row, h1_without in zip(removed, h1.tolist(), strict=True):
        found.append(Contributor(sites.names[order[row]], float(squares[row] / squares.sum()), h1_without))
        if h1_without < HETEROGENEOUS_FROM:
            break
    return tuple(found)


def _remove_in_turn(n: NDArray[np.int64], t: NDArray[np.float64]) -> tuple[list[int], NDArray[np.float64]]:
    """Take out the site that adds most to V1, again and again. Returns them, and the sites' shares after each."""
    shares = n / n.sum()
    removed, shares_after = [], []
    for _ in range(min(MAX_CONTRIBUTORS, len(n) - 2)):
        removed.append(int(np.argmax(shares / (1 - shares) * (t - shares @ t) ** 2)))
        shares = shares.copy()
        shares[removed[-1]] = 0
        shares /= shares.sum()
        shares_after.append(shares)
    return removed, np.array(shares_after)


def _v1(shares: NDArray[np.float64], t: NDArray[np.float64]) -> NDArray[np.float64]:
    """V1 under each row of shares."""
    return np.sqrt(np.maximum(shares @ t**2 - (shares @ t) ** 2, 0))
