"""The three-parameter lognormal distribution (Hosking and Wallis 1997, A.8)."""

from dataclasses import dataclass

import numpy as np

from regfreq.lmcore.distributions.base import Distribution, Real
from regfreq.lmcore.distributions.formulas import FARTHEST_LOCATION
from regfreq.lmcore.distributions.gno import GeneralizedNormal
from regfreq.lmcore.distributions.ln2 import Lognormal2


@dataclass(frozen=True)
class Lognormal3(Distribution):
    """ln(x - zeta) is normal with mean mu and standard deviation sigma: a generalized normal with k < 0."""

    name = "ln3"
    title = "three-parameter lognormal"
    needs = "l2 > 0 and 0 < t3 < 1 (gno is the same curve, and takes any t3)"

    zeta: Real
    mu: Real
    sigma: Real

    @classmethod
    def _solve(cls, l1: Real, l2: Real, t3: Real) -> tuple[Real, ...]:
        xi, alpha, k = GeneralizedNormal._solve(l1, l2, t3)
        sigma = np.where(-k > 1 / FARTHEST_LOCATION, -k, np.nan)
        return xi - alpha / sigma, np.log(alpha / sigma), sigma

    def _quantile(self, f: Real) -> Real:
        return self.zeta + Lognormal2(self.mu, self.sigma)._quantile(f)

    def _cdf(self, x: Real) -> Real:
        return Lognormal2(self.mu, self.sigma)._cdf(x - self.zeta)

    def _lmoments(self) -> tuple[Real, ...]:
        mean, *others = Lognormal2(self.mu, self.sigma)._lmoments()
        return self.zeta + mean, *others
