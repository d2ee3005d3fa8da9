"""The generalized Pareto distribution (Hosking and Wallis 1997, A.5)."""

from dataclasses import dataclass

import numpy as np

from regfreq.lmcore.distributions.base import Distribution, Real
from regfreq.lmcore.distributions.formulas import bend, unbend


@dataclass(frozen=True)
class GeneralizedPareto(Distribution):
    """x(F) = xi + alpha (1 - (1 - F)^k) / k. A positive k bounds it above: SciPy's `genpareto` has c = -k."""

    name = "gpa"
    title = "generalized Pareto"

    xi: Real
    alpha: Real
    k: Real

    @classmethod
    def _solve(cls, l1: Real, l2: Real, t3: Real) -> tuple[Real, ...]:
        k = (1 - 3 * t3) / (1 + t3)
        return l1 - (2 + k) * l2, (1 + k) * (2 + k) * l2, k

    def _quantile(self, f: Real) -> Real:
        return self.xi + self.alpha * bend(-np.log1p(-f), self.k)

    def _cdf(self, x: Real) -> Real:
        return -np.expm1(-unbend(np.maximum((x - self.xi) / self.alpha, 0), self.k))

    def _lmoments(self) -> tuple[Real, ...]:
        k = self.k
        t3 = (1 - k) / (3 + k)
        t4 = t3 * (2 - k) / (4 + k)
        return self.xi + self.alpha / (1 + k), self.alpha / ((1 + k) * (2 + k)), t3, t4, t4 * (3 - k) / (5 + k)
