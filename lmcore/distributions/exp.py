"""The exponential distribution (Hosking and Wallis 1997, A.2)."""

from dataclasses import dataclass

import numpy as np

from regfreq.lmcore.distributions.base import Distribution, Real


@dataclass(frozen=True)
class Exponential(Distribution):
    """x(F) = xi - alpha ln(1 - F)."""

    name = "exp"
    title = "exponential"
    needs = "l2 > 0"

    xi: Real
    alpha: Real

    @classmethod
    def _solve(cls, l1: Real, l2: Real) -> tuple[Real, ...]:
        return l1 - 2 * l2, 2 * l2

    def _quantile(self, f: Real) -> Real:
        return self.xi - self.alpha * np.log1p(-f)

    def _cdf(self, x: Real) -> Real:
        return -np.expm1(-np.maximum((x - self.xi) / self.alpha, 0))

    def _lmoments(self) -> tuple[Real, ...]:
        return self.xi + self.alpha, self.alpha / 2, 1 / 3, 1 / 6, 1 / 10
