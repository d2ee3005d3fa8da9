"""A distribution fitted to one record, and its parametric bootstrap."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from regfreq.lmcore.at_site.intervals import Array
from regfreq.lmcore.distributions import Distribution
from regfreq.lmcore.distributions.lp3 import LogPearson3
from regfreq.lmcore.distributions.pe3 import Pearson3


@dataclass(frozen=True)
class ParametricFit:
    """`refit` applies the same estimator to each row of a matrix of records."""

    distribution: Distribution
    values: Array
    refit: Callable[[Array], Distribution]

    @property
    def cautions(self) -> tuple[str, ...]:
        bound, largest = self.distribution.support[1], self.values.max()
        checks = {
            f"its upper bound, {bound:.4g}, is below the observed {largest:.4g}": bound < largest,
            "no Wakeby has these L-moments, so a generalized Pareto stands in": self.distribution.fell_back,
        }
        return tuple(caution for caution, applies in checks.items() if applies)

    def quantile(self, probabilities: Array) -> Array:
        return self.distribution.quantile(probabilities)

    def bootstrap(self, probabilities: Array, replicates: int, rng: np.random.Generator) -> Array:
        samples = draw(self.distribution, (replicates, len(self.values)), rng)
        return self.refit(samples)[:, None].quantile(probabilities)


def draw(distribution: Distribution, shape: tuple[int, int], rng: np.random.Generator) -> Array:
    """Random values. Pearson's quantile function is an iteration, so those families draw gamma variates instead."""
    if isinstance(distribution, Pearson3 | LogPearson3) and abs(distribution.gamma) > 1e-6:
        alpha = 4 / distribution.gamma**2
        values = distribution.mu + distribution.sigma * distribution.gamma / 2 * (rng.gamma(alpha, size=shape) - alpha)
        return np.exp(values) if isinstance(distribution, LogPearson3) else values
    return distribution.quantile(rng.uniform(1e-300, 1, shape))
