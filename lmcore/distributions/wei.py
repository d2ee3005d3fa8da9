"""The three-parameter Weibull distribution: the mirror image of a generalized extreme-value with k > 0."""

from dataclasses import dataclass

import numpy as np

from regfreq.lmcore.distributions.base import Distribution, Real
from regfreq.lmcore.distributions.formulas import FARTHEST_LOCATION
from regfreq.lmcore.distributions.gev import GeneralizedExtremeValue


@dataclass(frozen=True)
class Weibull(Distribution):
    """x(F) = zeta + beta (-ln(1 - F))^(1 / delta)."""

    name = "wei"
    title = "Weibull"
    needs = "l2 > 0 and -0.1699 < t3 < 1"

    zeta: Real
    beta: Real
    delta: Real

    @classmethod
    def _solve(cls, l1: Real, l2: Real, t3: Real) -> tuple[Real, ...]:
        xi, alpha, k = GeneralizedExtremeValue._solve(-l1, l2, -t3)
        delta = np.where(k > 1 / FARTHEST_LOCATION, 1 / k, np.nan)
        return -xi - alpha * delta, alpha * delta, delta

    def _quantile(self, f: Real) -> Real:
        return self.zeta + self.beta * (-np.log1p(-f)) ** (1 / self.delta)

    def _cdf(self, x: Real) -> Real:
        return -np.expm1(-(np.maximum((x - self.zeta) / self.beta, 0) ** self.delta))

    def _lmoments(self) -> tuple[Real, ...]:
        mirror = GeneralizedExtremeValue(-self.zeta - self.beta, self.beta / self.delta, 1 / self.delta)
        l1, l2, t3, t4, t5 = mirror._lmoments()
        return -l1, l2, -t3, t4, -t5
