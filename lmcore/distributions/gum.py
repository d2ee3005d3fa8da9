"""The Gumbel distribution (Hosking and Wallis 1997, A.3)."""

from dataclasses import dataclass

import numpy as np

from regfreq.lmcore.distributions.base import Distribution, Real
from regfreq.lmcore.distributions.formulas import ratios_from_maxima

RATIOS = ratios_from_maxima(*np.log([2, 3, 4, 5]))


@dataclass(frozen=True)
class Gumbel(Distribution):
    """x(F) = xi - alpha ln(-ln F)."""

    name = "gum"
    title = "Gumbel"
    needs = "l2 > 0"

    xi: Real
    alpha: Real

    @classmethod
    def _solve(cls, l1: Real, l2: Real) -> tuple[Real, ...]:
        alpha = l2 / np.log(2)
        return l1 - np.euler_gamma * alpha, alpha

    def _quantile(self, f: Real) -> Real:
        return self.xi - self.alpha * np.log(-np.log(f))

    def _cdf(self, x: Real) -> Real:
        return np.exp(-np.exp((self.xi - x) / self.alpha))

    def _lmoments(self) -> tuple[Real, ...]:
        return self.xi + np.euler_gamma * self.alpha, self.alpha * np.log(2), *RATIOS
