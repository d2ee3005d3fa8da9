"""The two-parameter lognormal distribution, fitted to the L-moments of the values and not of their logarithms."""

from dataclasses import dataclass

import numpy as np
from scipy import special

from regfreq.lmcore.distributions.base import Distribution, Real
from regfreq.lmcore.distributions.gno import lognormal_ratios


@dataclass(frozen=True)
class Lognormal2(Distribution):
    """ln x is normal with mean mu and standard deviation sigma."""

    name = "ln2"
    title = "two-parameter lognormal"
    needs = "0 < l2 < l1"
    location_scale = False

    mu: Real
    sigma: Real

    @classmethod
    def _solve(cls, l1: Real, l2: Real) -> tuple[Real, ...]:
        sigma = 2 * special.erfinv(l2 / l1)
        return np.log(l1) - sigma**2 / 2, sigma

    def _quantile(self, f: Real) -> Real:
        return np.exp(self.mu + self.sigma * special.ndtri(f))

    def _cdf(self, x: Real) -> Real:
        return special.ndtr((np.log(np.maximum(x, 0)) - self.mu) / self.sigma)

    def _lmoments(self) -> tuple[Real, ...]:
        mean = np.exp(self.mu + self.sigma**2 / 2)
        return mean, mean * special.erf(self.sigma / 2), *lognormal_ratios(self.sigma)
