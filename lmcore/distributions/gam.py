"""The gamma distribution: a Pearson type III that starts at zero."""

from dataclasses import dataclass

import numpy as np
from scipy import special

from regfreq.lmcore.distributions.base import Distribution, Real
from regfreq.lmcore.distributions.pe3 import Pearson3
from regfreq.lmcore.distributions.roots import Inverse


def _minus_log_lcv(log_shape: Real) -> Real:
    shape = np.exp(log_shape)
    return np.log(np.sqrt(np.pi) * shape / special.poch(shape, 0.5))


_log_shape = Inverse(_minus_log_lcv, np.linspace(-14, 40, 2000), tolerance=1e-11)


@dataclass(frozen=True)
class Gamma(Distribution):
    """Shape alpha and scale beta."""

    name = "gam"
    title = "gamma"
    needs = "0 < l2 < l1"
    location_scale = False

    alpha: Real
    beta: Real

    @classmethod
    def _solve(cls, l1: Real, l2: Real) -> tuple[Real, ...]:
        alpha = np.exp(_log_shape(np.log(l1 / l2)))
        return alpha, l1 / alpha

    def _quantile(self, f: Real) -> Real:
        return self.beta * special.gammaincinv(self.alpha, f)

    def _cdf(self, x: Real) -> Real:
        return special.gammainc(self.alpha, np.maximum(x / self.beta, 0))

    def _lmoments(self) -> tuple[Real, ...]:
        root = np.sqrt(self.alpha)
        return Pearson3(self.alpha * self.beta, root * self.beta, 2 / root)._lmoments()
