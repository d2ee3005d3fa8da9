"""The sampling error of L-moments, and of all that is fitted from them (El Adlouni et al. 2004, §4.6)."""

from dataclasses import dataclass
from functools import partial

import numpy as np
from numpy.typing import ArrayLike

from regfreq.lmcore.at_site.intervals import Array, Interval, IntervalKind, bootstrap_interval
from regfreq.lmcore.at_site.parametric import draw
from regfreq.lmcore.distributions import Distribution, fit_batch, fit_distribution
from regfreq.lmcore.sample import Estimator, sample_lmoments


@dataclass(frozen=True)
class LMomentIntervals:
    """`lmoments` are l1 to l4, `ratios` are t, t3 and t4, and `parameters` are in the order of the distribution's."""

    distribution: Distribution
    lmoments: Interval
    ratios: Interval
    parameters: Interval
    quantiles: Interval


def lmoment_intervals(
    distribution: str,
    values: ArrayLike,
    probabilities: ArrayLike,
    rng: np.random.Generator,
    *,
    level: float = 0.90,
    replicates: int = 1000,
    kind: IntervalKind = "percentile",
    estimator: Estimator = "unbiased",
) -> LMomentIntervals:
    """Fit a distribution to one record, draw records of that length from it, and refit each."""
    observed = sample_lmoments(values, estimator)
    fitted = fit_distribution(distribution, observed)
    simulated = sample_lmoments(draw(fitted, (replicates, np.size(values)), rng), estimator)
    refitted = fit_batch(distribution, simulated)
    interval = partial(bootstrap_interval, level=level, kind=kind)
    return LMomentIntervals(
        fitted,
        lmoments=interval(_lmoments(observed), _lmoments(simulated)),
        ratios=interval(_ratios(observed), _ratios(simulated)),
        parameters=interval(_parameters(fitted), _parameters(refitted)),
        quantiles=interval(fitted.quantile(np.ravel(probabilities)), refitted[:, None].quantile(probabilities)),
    )


def ratio_covariance(distribution: Distribution, n: int, rng: np.random.Generator, replicates: int = 10_000) -> Array:
    """The 2 × 2 sampling covariance of t3 and t4 in records of n values (§4.6.3)."""
    if n < 4:
        raise ValueError("t4 needs records of at least 4 values")
    return np.cov(sample_lmoments(draw(distribution, (replicates, n), rng))[:, 2:4].T)


def _lmoments(rows: Array) -> Array:
    return np.concatenate([rows[..., :2], rows[..., 2:4] * rows[..., 1:2]], axis=-1)


def _ratios(rows: Array) -> Array:
    return np.concatenate([rows[..., 1:2] / rows[..., :1], rows[..., 2:4]], axis=-1)


def _parameters(fit: Distribution) -> Array:
    return np.stack(list(fit.parameters.values()), axis=-1)
