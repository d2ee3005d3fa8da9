"""The sampling error of L-moments, and of all that is fitted from them (El Adlouni et al. 2004, §4.6)."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

import numpy as np
from numpy.typing import ArrayLike

from regfreq.lmcore.at_site.intervals import Array, Interval, IntervalKind, bootstrap_interval, quantile_interval
from regfreq.lmcore.at_site.parametric import draw
from regfreq.lmcore.distributions import Distribution, fit_batch, fit_distribution
from regfreq.lmcore.growth.curve import probabilities
from regfreq.lmcore.sample import Estimator, sample_lmoments
from regfreq.lmcore.streams import Streams


@dataclass(frozen=True)
class LMomentIntervals:
    """`lmoments` are l1 to l4, `ratios` are t, t3 and t4, and `parameters` are in the order of the distribution's."""

    distribution: Distribution
    lmoments: Interval
    ratios: Interval
    parameters: Interval
    quantiles: Interval


def lmoment_intervals(
    values: ArrayLike,
    distribution: str,
    return_periods: ArrayLike,
    *,
    level: float = 0.9,
    replicates: int = 1000,
    interval: IntervalKind = "percentile",
    estimator: Estimator = "unbiased",
    seed: int = 1,
) -> LMomentIntervals:
    """Fit a distribution to one record, draw records of that length from it, and refit each."""
    if np.ndim(values) != 1:
        raise ValueError("values must be one record")
    f, observed = probabilities(return_periods), sample_lmoments(values, estimator)
    fitted = fit_distribution(distribution, observed)
    rng = Streams.for_members(seed, ()).generator("L-moment intervals")
    simulated = sample_lmoments(draw(fitted, (replicates, np.size(values)), rng), estimator)
    refitted = fit_batch(distribution, simulated)
    around = partial(bootstrap_interval, level=level, kind=interval)

    def of_sample(statistic: Callable[[Array], Array]) -> Interval:
        # The replicates scatter about the fit's L-moments, which are the record's only as far as it has parameters.
        own = statistic(observed)
        return around(own, statistic(simulated) - statistic(fitted.lmoments()) + own)

    return LMomentIntervals(
        fitted,
        lmoments=of_sample(_lmoments),
        ratios=of_sample(_ratios),
        parameters=around(_parameters(fitted), _parameters(refitted)),
        quantiles=quantile_interval(fitted.quantile(f), refitted[:, None].quantile(f), values, level, interval),
    )


def ratio_covariance(distribution: Distribution, n: int, *, replicates: int = 10_000, seed: int = 1) -> Array:
    """The 2 × 2 sampling covariance of t3 and t4 in records of n values (§4.6.3)."""
    if n < 4 or replicates < 2:
        raise ValueError("the covariance needs records of at least 4 values, and at least two replicates")
    rng = Streams.for_members(seed, ()).generator("ratio covariance")
    return np.cov(sample_lmoments(draw(distribution, (replicates, n), rng))[:, 2:4].T)


def _lmoments(rows: Array) -> Array:
    return np.concatenate([rows[..., :2], rows[..., 2:4] * rows[..., 1:2]], axis=-1)


def _ratios(rows: Array) -> Array:
    return np.concatenate([rows[..., 1:2] / rows[..., :1], rows[..., 2:4]], axis=-1)


def _parameters(fit: Distribution) -> Array:
    return np.stack(list(fit.parameters.values()), axis=-1)
