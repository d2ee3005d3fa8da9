"""Partial pooling: each site keeps as much of its own L-CV and L-skewness as the spread between the sites supports.

With y = (ln t, t3) at a site and ȳ the sites' mean, weighted by record length,

    pooled y = ȳ + W (y − ȳ),    W = Σ (Σ + S)⁻¹

Σ is the covariance of the true y between sites, and S the sampling covariance of the site's y. The two ratios are
pooled together because one large flood raises both: a t3 that is high for its t says that t is too high as well.
Nothing here is tuned, and nothing is random.
"""

from dataclasses import dataclass
from typing import Self

import numpy as np
from scipy import special

from regfreq.lmcore.arrays import Array, Real
from regfreq.lmcore.records import Panel

_LEAST_NOISE = 1e-12  # copies of one record have none


@dataclass(frozen=True, eq=False)
class PartialPooling:
    """The weights with which the sites of one region are pooled."""

    shares: Array
    """Each site's weight in the regional ratios."""
    weights: Array
    """Each site's W, with shape (sites, 2, 2)."""

    @classmethod
    def of(cls, panel: Panel) -> Self:
        """Estimate the weights of two or more sites.

        There are two directions in which neither the sites' spread nor its noise is correlated. Each is pooled alone.
        """
        sites, shares = panel.sites, panel.shares
        ratios = np.column_stack([np.log(sites.t), sites.t3])
        departures = ratios - shares @ ratios
        noise = np.linalg.cholesky(sampling_noise(panel) + _LEAST_NOISE * np.eye(2))
        scaled = np.linalg.solve(noise, departures.T)
        spreads, turn = np.linalg.eigh((scaled * shares) @ scaled.T)
        directions = noise @ turn

        # Both are in units of the noise, which a variance of c / share at each site makes c (sites − 1).
        between = (1 / _share_of_noise(spreads, len(sites)) - 1) / (1 - shares @ shares)
        sampling = 1 / (shares[:, None] * (len(sites) - 1))
        kept = between / (between + sampling)
        return cls(shares, (directions * kept[:, None]) @ np.linalg.inv(directions))

    def pool(self, t: Real, t3: Real) -> tuple[Real, Real]:
        """Return the pooled t and t3 of all the sites. All four have shape (sites, replicates).

        The regional t and t3 stay as they were.
        """
        shares, weights = self.shares.astype(t.dtype), self.weights.astype(t.dtype)[..., None]
        log_t, regional_t3 = np.log(t), shares @ t3
        in_t, in_t3 = log_t - shares @ log_t, t3 - regional_t3
        pooled_t = np.exp(weights[:, 0, 0] * in_t + weights[:, 0, 1] * in_t3)
        pooled_t3 = weights[:, 1, 0] * in_t + weights[:, 1, 1] * in_t3
        return pooled_t * (shares @ t / (shares @ pooled_t)), pooled_t3 + (regional_t3 - shares @ pooled_t3)


def _share_of_noise(spreads: Array, sites: int) -> Array:
    """Return the share B of the sites' spread that is noise, given the ratio of that spread to the noise.

    That ratio is χ² / (B ν), with ν = sites − 1. A few sites say little about B, so this is its mean under a uniform
    prior, and not the inverse of the ratio. The posterior is a gamma distribution that ends at 1.
    """
    shape, rate = (sites + 1) / 2, np.maximum(spreads * (sites - 1) / 2, 1e-6)
    kummer = special.hyp1f1(1, shape + 1, np.minimum(rate, shape + 10 * np.sqrt(shape) + 50))  # beyond, it is vast
    return np.minimum(shape / rate * (1 - 1 / kummer), 1)


def sampling_noise(panel: Panel) -> Array:
    """Estimate the part of the sites' covariance of (ln t, t3) that is due to sampling, by the jackknife over years.

    Leaving out a year at all sites at once counts their correlation and overlap, and assumes no distribution: what one
    storm adds to every site's ratios does not set them apart.
    """
    effects = _jackknife_effects(panel)
    weighted = effects * panel.shares[panel.site_of_value]
    on_region = np.array([np.bincount(panel.year_of_value, row) for row in weighted])
    return weighted @ effects.T - on_region @ on_region.T


def _jackknife_effects(panel: Panel) -> Array:
    """Return each value's effect on its site's (ln t, t3), with shape (2, values).

    The products of a site's effects sum to its jackknife covariance.
    """
    site, sites = panel.site_of_value, panel.sites
    n, t, t3 = sites.n[site] - 1, sites.t[site], sites.t3[site]
    l1, l2, l3 = _lmoments_without_each(panel)
    has_spread = l2 > 1e-9 * t  # the other values may all be equal
    t_without = np.minimum(l2 / np.maximum(l1, 1e-9), np.maximum(t, 1))
    t3_without = np.where(has_spread, l3 / np.where(has_spread, l2, 1), t3)
    without = np.array([t_without / t, t3_without])
    means = np.array([np.bincount(site, row) / sites.n for row in without])
    return (without - means[:, site]) * np.sqrt(n / (n + 1))


def _lmoments_without_each(panel: Panel) -> tuple[Array, Array, Array]:
    """Return, for each value, l1, l2 and l3 of the rest of its record, in units of the whole record's mean."""
    site, below = panel.site_of_value, panel.ranks - 1.0
    x, n = panel.values / panel.sites.mean[site] - 1, panel.sites.n[site] - 1

    def sum_of_rest(if_smaller: Array, if_larger: Array) -> Array:
        """Sum the first terms over the values that rank below each one, and the second over those above it."""
        change = if_smaller - if_larger
        running = np.cumsum(change) - change
        return np.bincount(site, if_larger)[site] - if_larger + running - running[panel.starts][site]

    # The values above the one that is left out each fall by one rank.
    b0 = sum_of_rest(x, x) / n
    b1 = sum_of_rest(below * x, (below - 1) * x) / (n * (n - 1))
    b2 = sum_of_rest(below * (below - 1) * x, (below - 1) * (below - 2) * x) / (n * (n - 1) * (n - 2))
    return 1 + b0, 2 * b1 - b0, 6 * b2 - 6 * b1 + b0
