"""The lognormal with μ a polynomial in the covariates, and σ constant. Its ML fit is least squares on logarithms."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike
from scipy.special import ndtri

from regfreq.lmcore.errors import FitError
from regfreq.lmcore.nonstationary.models import Array, Covariates, FittedModel, Model, require_enough_values


@dataclass(frozen=True)
class FittedLognormal(FittedModel):
    design: Array
    coefficients: Array
    sigma: float

    @property
    def parameters(self) -> dict[str, float]:
        return self.covariates.describe("mu", self.coefficients) | {"sigma": self.sigma}

    def quantile(self, probabilities: ArrayLike) -> Array:
        return self._quantiles(self.coefficients[None], np.array([self.sigma]), probabilities)[0]

    def bootstrap(self, probabilities: ArrayLike, replicates: int, rng: np.random.Generator) -> Array:
        logs = rng.normal(self.design @ self.coefficients, self.sigma, (replicates, len(self.design)))
        return self._quantiles(*_regress(self.design, logs), probabilities)

    def _quantiles(self, coefficients: Array, sigma: Array, probabilities: ArrayLike) -> Array:
        """Equation 14."""
        mu = coefficients @ self.design[self._rows].T
        return np.exp(mu[:, :, None] + sigma[:, None, None] * ndtri(probabilities))


def fit_lognormal(model: Model, values: Array, covariates: Covariates) -> FittedLognormal:
    if values.min() <= 0:
        raise FitError("a lognormal needs values above zero")
    n, logs, design = len(values), np.log(values), covariates.design(model.location_degree)
    n_parameters = design.shape[1] + 1
    require_enough_values(n, n_parameters)
    (coefficients,), (sigma,) = _regress(design, logs[None])
    if sigma < 1e-12:
        raise FitError("the values leave no scatter about the model")
    log_likelihood = -n * (np.log(sigma) + (1 + np.log(2 * np.pi)) / 2) - logs.sum()  # equation 10
    return FittedLognormal(model, covariates, float(log_likelihood), n_parameters, design, coefficients, float(sigma))


def _regress(design: Array, logs: Array) -> tuple[Array, Array]:
    coefficients = logs @ np.linalg.pinv(design).T
    return coefficients, np.sqrt(((logs - coefficients @ design.T) ** 2).mean(axis=1))
