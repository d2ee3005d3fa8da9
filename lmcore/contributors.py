"""Which sites make a region heterogeneous, and what H1 would be without them."""

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from regfreq.lmcore.assessment import fit_parent, simulate_like
from regfreq.lmcore.errors import FitError
from regfreq.lmcore.heterogeneity import HETEROGENEOUS_FROM, Heterogeneity, measure_heterogeneity
from regfreq.lmcore.simulation.regions import MapBlocks
from regfreq.lmcore.sites import Sites

__all__ = ["Contributors", "find_contributors"]

MAX_CONTRIBUTORS = 5
ROUGH_SIMULATIONS = 500  # H1 to about 0.05 near the thresholds, and to 2% far above them


@dataclass(frozen=True)
class Contributors:
    """The sites that add most to H1, the largest first, with their joint share of V1² and H1 without them all."""

    names: tuple[str, ...]
    share: float
    h1_without: float


def find_contributors(
    sites: Sites,
    heterogeneity: Heterogeneity | None,
    *,
    simulations: int = ROUGH_SIMULATIONS,
    seed: int = 1,
    map_blocks: MapBlocks = map,
) -> Contributors | None:
    """Take out the site that adds most to V1, until H1 promises to fall below 2 or five are out.

    The rest are then tested as a region of their own, because their parent differs from the whole region's: H1 under
    the old parent can be 40% off. Returns None unless the region is heterogeneous and has three sites or more.
    """
    if heterogeneity is None or heterogeneity.verdict != "heterogeneous" or len(sites) < 3:
        return None
    order = sites.canonical_order
    n, t = sites.n[order], sites.t[order]
    kept = np.ones(len(sites), dtype=bool)
    removed = []
    for _ in range(min(MAX_CONTRIBUTORS, len(sites) - 2)):
        shares = n * kept / (n @ kept)
        fall_of_v1 = shares / (1 - shares) * (t - shares @ t) ** 2
        removed.append(int(np.argmax(np.where(kept, fall_of_v1, -1))))
        kept[removed[-1]] = False
        if _rough_h1(n[kept], t[kept], sites, heterogeneity) < HETEROGENEOUS_FROM:
            break

    rest = sites.take(order[kept])
    try:
        simulation = simulate_like(rest, fit_parent(rest.regional), simulations, seed, map_blocks)
    except FitError:  # the rest have a t3 of ±1, which must not cost the region its tests
        return None
    squares = n * (t - sites.regional.t) ** 2
    share = float(squares[removed].sum() / squares.sum())
    names = tuple(sites.names[row] for row in order[removed])
    return Contributors(names, share, measure_heterogeneity(rest, simulation.v).h[0])


def _rough_h1(n: NDArray[np.int64], t: NDArray[np.float64], sites: Sites, whole: Heterogeneity) -> float:
    """H1 of some of the sites, taking V1 to be t · sqrt(χ² / station-years) times a constant."""
    regional_t = n @ t / n.sum()
    v1 = math.sqrt(n @ (t - regional_t) ** 2 / n.sum())
    scale = regional_t / sites.regional.t * math.sqrt(sites.station_years / n.sum())
    # A χ with f degrees of freedom has a mean near sqrt(f − 1/2), and nearly the same sd for any f.
    mean = whole.v_mean[0] * math.sqrt((len(n) - 1.5) / (len(sites) - 1.5))
    return float((v1 / scale - mean) / whole.v_sd[0])
