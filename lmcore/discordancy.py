"""Discordancy: which sites' L-moment ratios stand apart from the group (Hosking and Wallis 1997, §3.2)."""

import numpy as np
from numpy.typing import NDArray

from regfreq.lmcore.sites import Sites

__all__ = ["critical_discordancy", "discordancy"]

_FEWEST_SITES = 5  # with four sites every D is 1, whatever the data
_CRITICAL = (1.333, 1.648, 1.917, 2.140, 2.329, 2.491, 2.632, 2.757, 2.869, 2.971, 3.0)  # from 5 sites, Table 3.1
_ROUNDING = 1e-11  # ratios that spread less than this in some direction lie in a plane


def discordancy(sites: Sites) -> NDArray[np.float64]:
    """D of each site. All are NaN for four sites or fewer, and where the sites' (t, t3, t4) lie in one plane."""
    d = np.full(len(sites), np.nan)
    if len(sites) < _FEWEST_SITES:
        return d
    order = sites.canonical_order
    ratios = np.column_stack([sites.t, sites.t3, sites.t4])[order]
    # D is N/3 times a leverage. Singular vectors give that without inverting the matrix of cross-products.
    vectors, spreads, _ = np.linalg.svd(ratios - ratios.mean(axis=0), full_matrices=False)
    if spreads[-1] > _ROUNDING * np.sqrt(len(sites)):
        d[order] = len(sites) / 3 * (vectors**2).sum(axis=1)
    return d


def critical_discordancy(n_sites: int) -> float:
    """The D from which a site is discordant in a region of this size. NaN where D is undefined."""
    return _CRITICAL[min(n_sites - _FEWEST_SITES, len(_CRITICAL) - 1)] if n_sites >= _FEWEST_SITES else np.nan
