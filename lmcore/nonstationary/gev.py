"""The GEV with location and log scale polynomial in the covariates, and a constant shape."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike
from scipy.special import exprel

from regfreq.lmcore.errors import FitError
from regfreq.lmcore.nonstationary.gev_likelihood import GevLikelihood, shape_log_prior
from regfreq.lmcore.nonstationary.models import Array, Covariates, FittedModel, Model, require_enough_values

_START_SHAPES = (0.0, -0.4, 0.3)
_PLAUSIBLE_SHAPE = 0.5
_ROWS_AT_ONCE = 250


@dataclass(frozen=True)
class FittedGev(FittedModel):
    """`theta` is fitted to (values − origin) / unit."""

    likelihood: GevLikelihood
    theta: Array
    origin: float
    unit: float

    @property
    def objective(self) -> float:
        return self.log_likelihood + _log_prior(self.likelihood, self.theta)

    @property
    def cautions(self) -> tuple[str, ...]:
        k = self.theta[-1]
        caution = f"the shape k = {k:.2f} is outside ±0.5, which is seldom real; generalized ML keeps it inside"
        return (caution,) if abs(k) > _PLAUSIBLE_SHAPE else ()

    @property
    def parameters(self) -> dict[str, float]:
        location, log_scale, k = (part.copy() for part in self.parts)
        location *= self.unit
        location[0] += self.origin
        log_scale[0] += np.log(self.unit)
        describe = self.covariates.describe
        return describe("xi", location) | describe("log_alpha", log_scale) | {"k": float(k[0])}

    @property
    def parts(self) -> list[Array]:
        return np.split(self.theta, [self.likelihood.location_design.shape[1], -1])

    def quantile(self, probabilities: ArrayLike) -> Array:
        return self._quantiles(self.theta[None], probabilities)[0]

    def bootstrap(self, probabilities: ArrayLike, replicates: int, rng: np.random.Generator) -> Array:
        location, log_scale, k = self.likelihood.split(self.theta[None])
        samples = location + np.exp(log_scale) * _standard_gev(rng.gumbel(size=(replicates, location.size)), k)
        refits = [
            self.likelihood.maximise(np.tile(self.theta, (len(block), 1)), block)[0]
            for block in np.split(samples, range(_ROWS_AT_ONCE, replicates, _ROWS_AT_ONCE))
        ]
        return self._quantiles(np.vstack(refits), probabilities)

    def _quantiles(self, theta: Array, probabilities: ArrayLike) -> Array:
        location, log_scale, k = self.likelihood.split(theta)
        growth = _standard_gev(-np.log(-np.log(probabilities)), k)[:, None, :]
        standard = location[:, self._rows, None] + np.exp(log_scale[:, self._rows, None]) * growth
        return self.origin + self.unit * standard


def fit_gev(
    model: Model, values: Array, covariates: Covariates, nested: Sequence[FittedGev], *, generalized: bool
) -> FittedGev:
    """The best maximum reached from fresh starts and from the fits of the `nested` models, and none below those."""
    likelihood = GevLikelihood(
        covariates.design(model.location_degree), covariates.design(model.scale_degree), generalized
    )
    n_parameters = likelihood.location_design.shape[1] + likelihood.scale_design.shape[1] + 1
    require_enough_values(len(values), n_parameters)
    origin = float(np.median(values))
    unit = float(np.abs(values - origin).mean())
    if unit == 0:
        raise FitError("the values are all equal")
    x, jacobian = (values - origin) / unit, len(values) * np.log(unit)

    starts = [_fresh_start(likelihood, x, k) for k in (_START_SHAPES[:1] if nested else _START_SHAPES)]
    starts += [_widened(likelihood, *fit.parts) for fit in nested]
    thetas, reached = likelihood.maximise(np.array(starts), np.tile(x, (len(starts), 1)))
    floor = max((fit.objective for fit in nested), default=-np.inf) + jacobian - 1e-9
    if not (reached >= floor).any():
        raise FitError("the likelihood has no maximum that the search could reach")
    best = np.nanargmax(reached)
    log_likelihood = float(reached[best] - jacobian - _log_prior(likelihood, thetas[best]))
    return FittedGev(model, covariates, log_likelihood, n_parameters, likelihood, thetas[best], origin, unit)


def _fresh_start(likelihood: GevLikelihood, x: Array, k: float) -> Array:
    """Gumbel moments about the least-squares trend, with the scale widened until every value is in the support."""
    location: Array = np.linalg.lstsq(likelihood.location_design, x)[0].astype(float)
    scale = max(np.std(x - likelihood.location_design @ location) * np.sqrt(6) / np.pi, 1e-6)
    location[0] -= np.euler_gamma * scale
    scale = max(scale, 1.5 * np.max(k * (x - likelihood.location_design @ location)))
    return _widened(likelihood, location, np.log([scale]), np.array([k]))


def _widened(likelihood: GevLikelihood, location: Array, log_scale: Array, k: Array) -> Array:
    """A row of theta, with zeros for the terms that these coefficients lack."""
    p, q = likelihood.location_design.shape[1], likelihood.scale_design.shape[1]
    return np.concatenate([location, np.zeros(p - len(location)), log_scale, np.zeros(q - len(log_scale)), k])


def _log_prior(likelihood: GevLikelihood, theta: Array) -> float:
    return float(shape_log_prior(theta[-1])) if likelihood.generalized else 0.0


def _standard_gev(y: Array, k: Array) -> Array:
    """(1 − exp(−ky)) / k, from the Gumbel variate y."""
    return y * exprel(-k * y)
