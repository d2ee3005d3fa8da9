"""The tests of one region, D, H and Z, from its table of sites."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from regfreq.lmcore.discordancy import critical_discordancy, discordancy
from regfreq.lmcore.distributions import Distribution, fit_distribution
from regfreq.lmcore.errors import FitError
from regfreq.lmcore.goodness_of_fit import FamilyTest, measure_fits
from regfreq.lmcore.heterogeneity import Heterogeneity, measure_heterogeneity
from regfreq.lmcore.simulation.parent import CentredKappa
from regfreq.lmcore.simulation.regions import MapBlocks, Simulation, simulate_regions
from regfreq.lmcore.sites import RegionalRatios, Sites
from regfreq.lmcore.streams import Streams

__all__ = ["Assessment", "assess_region", "fit_parent", "simulate_like"]


@dataclass(frozen=True, eq=False)
class Assessment:
    """A region's test results. The arrays are in the order of its sites."""

    regional: RegionalRatios
    discordancy: NDArray[np.float64]
    """D of each site, or NaN where it is undefined."""
    discordant: NDArray[np.bool_]
    parent: Distribution
    """The distribution that was simulated: `kap`, or `glo` where no kappa fits."""
    heterogeneity: Heterogeneity | None
    """None for a region of one site."""
    fits: tuple[FamilyTest, ...]
    """Z of glo, gev, gno, pe3 and gpa."""

    @property
    def parent_is_fallback(self) -> bool:
        """Whether the logistic stands in although t4 is below its line. On or above the line that is routine."""
        return self.parent.name == "glo" and _below_logistic_line(self.regional)


def assess_region(sites: Sites, *, simulations: int = 2000, seed: int = 1, map_blocks: MapBlocks = map) -> Assessment:
    """Test a region for discordant sites, heterogeneity and the fit of five families.

    `simulations` sets the effort: H1 and Z are usually more precise than from that many independent regions, and
    come with their standard errors. `map_blocks` may be the `map` of a thread pool. Neither it nor the order of the
    sites changes any number. Raises FitError where the regional t3 is ±1, so that nothing can be simulated.
    """
    parent = fit_parent(sites.regional)
    simulation = simulate_like(sites, parent, simulations, seed, map_blocks)
    d = discordancy(sites)
    discordant = d >= critical_discordancy(len(sites))
    d.flags.writeable = discordant.flags.writeable = False
    return Assessment(
        regional=sites.regional,
        discordancy=d,
        discordant=discordant,
        parent=parent,
        heterogeneity=measure_heterogeneity(sites, simulation.v) if len(sites) > 1 else None,
        fits=measure_fits(sites.regional, simulation.regional_t4),
    )


def fit_parent(regional: RegionalRatios) -> Distribution:
    """The kappa with the regional ratios, or else the generalized logistic. Raises FitError if neither exists."""
    try:
        return fit_distribution("kap", regional.lmoments)
    except FitError:
        return fit_distribution("glo", regional.lmoments)


def simulate_like(sites: Sites, parent: Distribution, simulations: int, seed: int, map_blocks: MapBlocks) -> Simulation:
    """Simulate homogeneous regions with these sites' record lengths."""
    kappa, streams = CentredKappa.from_parameters(**parent.parameters), Streams.for_members(seed, sites.names)
    return simulate_regions(kappa, sites.n[sites.canonical_order], simulations, streams, map_blocks)


def _below_logistic_line(regional: RegionalRatios) -> bool:
    return regional.t4 < (1 + 5 * regional.t3**2) / 6
