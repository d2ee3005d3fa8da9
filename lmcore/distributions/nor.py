"""The normal distribution (Hosking and Wallis 1997, A.4)."""

from dataclasses import dataclass

import numpy as np
from scipy import special

from regfreq.lmcore.distributions.base import Distribution, Real

T4 = 30 / np.pi * np.arctan(np.sqrt(2)) - 9


@dataclass(frozen=True)
class Normal(Distribution):
    """Mean mu and standard deviation sigma."""

    name = "nor"
    title = "normal"
    needs = "l2 > 0"

    mu: Real
    sigma: Real

    @classmethod
    def _solve(cls, l1: Real, l2: Real) -> tuple[Real, ...]:
        return l1, l2 * np.sqrt(np.pi)

    def _quantile(self, f: Real) -> Real:
        return self.mu + self.sigma * special.ndtri(f)

    def _cdf(self, x: Real) -> Real:
        return special.ndtr((x - self.mu) / self.sigma)

    def _lmoments(self) -> tuple[Real, ...]:
        return self.mu, self.sigma / np.sqrt(np.pi), 0.0, T4, 0.0
