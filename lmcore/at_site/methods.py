"""The at-site methods by name. A new method is a function from a record to a `SiteFit`, and a line in `METHODS`."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from typing import Protocol

import numpy as np
from numpy.typing import ArrayLike

from regfreq.lmcore import nonstationary
from regfreq.lmcore.at_site import moments
from regfreq.lmcore.at_site.intervals import Array
from regfreq.lmcore.at_site.parametric import ParametricFit
from regfreq.lmcore.distributions import DISTRIBUTIONS, Distribution, fit_batch, fit_distribution
from regfreq.lmcore.errors import FitError
from regfreq.lmcore.kernels import KERNELS, RULES, fit_kernel
from regfreq.lmcore.projection import PROJECTABLE, project
from regfreq.lmcore.sample import sample_lmoments

_MIN_LENGTH = 4


class SiteFit(Protocol):
    """What every at-site method returns."""

    @property
    def cautions(self) -> tuple[str, ...]:
        """Reasons to doubt this fit, each a clause."""

    def quantile(self, probabilities: Array) -> Array:
        """The quantile at each of a list of probabilities. They never fall as the probability rises."""

    def bootstrap(self, probabilities: Array, replicates: int, rng: np.random.Generator) -> Array:
        """The quantiles from records drawn from this fit, a row each; NaN where a record has no fit."""


def fit_at_site(method: str, values: ArrayLike) -> SiteFit:
    """Fit one record by a method such as `lmoments:gev`. Raises FitError where that method has no answer."""
    if method not in METHODS:
        raise ValueError(f"unknown at-site method {method!r}: METHODS has the names, such as 'lmoments:gev'")
    x = np.asarray(values, dtype=float)
    if x.ndim != 1 or not np.isfinite(x).all():
        raise ValueError("an at-site method needs one record of finite values")
    if len(x) < _MIN_LENGTH or np.ptp(x) == 0:
        raise FitError(f"a fit needs at least {_MIN_LENGTH} values, not all equal")
    return METHODS[method](np.sort(x))


def longest_bounded_period(method: str, n: int) -> float:
    """Past the record's length, a kernel's bootstrap intervals miss the truth too often to be given."""
    return n if method.startswith("kernel") else np.inf


def _by_lmoments(family: str, lmoments: Callable[[Array], Array], x: Array) -> ParametricFit:
    return ParametricFit(fit_distribution(family, lmoments(x)), x, lambda rows: fit_batch(family, lmoments(rows)))


def _projected_lmoments(family: str, samples: Array) -> Array:
    l1, l2, t3, t4, _ = np.moveaxis(sample_lmoments(samples), -1, 0)
    return np.stack([l1, l2, project(family, t3, t4, l2 / np.where(l1 > 0, l1, np.nan))], axis=-1)


def _by_moments(estimator: Callable[[Array], Distribution], x: Array) -> ParametricFit:
    fitted = estimator(x)
    if not fitted.exists:
        raise FitError(f"no {fitted.title} distribution has this record's moments")
    return ParametricFit(fitted, x, estimator)


def _log_pearson(estimator: Callable[[Array], Distribution], x: Array) -> ParametricFit:
    if x.min() <= 0:
        raise FitError("a log-Pearson distribution needs values above zero")
    return _by_moments(estimator, x)


@dataclass(frozen=True)
class _StationaryModel:
    """A model with no covariates, whose quantiles are the same in every year."""

    fitted: nonstationary.FittedModel

    @property
    def cautions(self) -> tuple[str, ...]:
        return self.fitted.cautions

    def quantile(self, probabilities: Array) -> Array:
        return self.fitted.quantile(probabilities)[0]

    def bootstrap(self, probabilities: Array, replicates: int, rng: np.random.Generator) -> Array:
        return self.fitted.bootstrap(probabilities, replicates, rng)[:, 0]


def _by_likelihood(model: str, estimator: nonstationary.Estimator, x: Array) -> _StationaryModel:
    fits = nonstationary.fit_models([model], x, {}, estimator)
    if model in fits.failures:
        raise FitError(fits.failures[model])
    return _StationaryModel(fits.fitted[model])


_plotting_position_lmoments = partial(sample_lmoments, estimator="plotting-position")

METHODS: dict[str, Callable[[Array], SiteFit]] = {
    **{f"lmoments:{name}": partial(_by_lmoments, name, sample_lmoments) for name in DISTRIBUTIONS},
    **{f"plotting-position:{name}": partial(_by_lmoments, name, _plotting_position_lmoments) for name in DISTRIBUTIONS},
    **{f"projection:{name}": partial(_by_lmoments, name, partial(_projected_lmoments, name)) for name in PROJECTABLE},
    "moments:gum": partial(_by_moments, moments.gumbel_by_moments),
    "moments:lp3": partial(_log_pearson, moments.lp3_by_moments),
    "log-moments:lp3": partial(_log_pearson, moments.lp3_by_log_moments),
    "ml:ln2": partial(_by_likelihood, "ln0", "ml"),
    "ml:gev": partial(_by_likelihood, "gev00", "ml"),
    "gml:gev": partial(_by_likelihood, "gev00", "gml"),
    "kernel": fit_kernel,
    **{
        f"kernel:{kernel}:{rule}": partial(fit_kernel, kernel=kernel, rule=rule) for kernel in KERNELS for rule in RULES
    },
}
