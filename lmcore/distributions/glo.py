"""The generalized logistic distribution (Hosking and Wallis 1997, A.7)."""

from dataclasses import dataclass

import numpy as np
from scipy import special

from regfreq.lmcore.distributions.base import Distribution, Real
from regfreq.lmcore.distributions.formulas import bend, unbend


def _standard_l1_l2(k: Real) -> tuple[Real, Real]:
    angle = np.pi * k
    scale = np.where(k == 0, 1.0, angle / np.sin(angle))[()]
    series = -np.pi * angle * (1 / 6 + angle**2 * (7 / 360 + angle**2 * 31 / 15120))
    return np.where(abs(k) < 5e-3, series, (1 - scale) / k)[()], scale


@dataclass(frozen=True)
class GeneralizedLogistic(Distribution):
    """x(F) = xi + alpha (1 - ((1 - F) / F)^k) / k. SciPy's `genlogistic` is another distribution."""

    name = "glo"
    title = "generalized logistic"

    xi: Real
    alpha: Real
    k: Real

    @classmethod
    def _solve(cls, l1: Real, l2: Real, t3: Real) -> tuple[Real, ...]:
        k = 0.0 - t3  # never -0.0
        mean, scale = _standard_l1_l2(k)
        return l1 - l2 / scale * mean, l2 / scale, k

    def _quantile(self, f: Real) -> Real:
        return self.xi + self.alpha * bend(special.logit(f), self.k)

    def _cdf(self, x: Real) -> Real:
        return special.expit(unbend((x - self.xi) / self.alpha, self.k))

    def _lmoments(self) -> tuple[Real, ...]:
        k = self.k
        mean, scale = _standard_l1_l2(k)
        return self.xi + self.alpha * mean, self.alpha * scale, -k, (1 + 5 * k**2) / 6, -k * (5 + 7 * k**2) / 12
