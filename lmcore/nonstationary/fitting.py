"""Fitting a list of models to one record."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Literal, get_args

import numpy as np
from numpy.typing import ArrayLike

from regfreq.lmcore.errors import FitError
from regfreq.lmcore.nonstationary.gev import FittedGev, fit_gev
from regfreq.lmcore.nonstationary.lognormal import fit_lognormal
from regfreq.lmcore.nonstationary.models import MODELS, Covariates, FittedModel

Estimator = Literal["ml", "gml"]


@dataclass(frozen=True)
class ModelFits:
    """Each model asked for is in one of the two, by name. `failures` says why."""

    fitted: dict[str, FittedModel]
    failures: dict[str, str]


def fit_models(
    names: Sequence[str], values: ArrayLike, covariates: Mapping[str, ArrayLike], estimator: Estimator = "ml"
) -> ModelFits:
    """Fit `ln0`, `gev10` and the like. `gml` puts Martins and Stedinger's prior on the GEV's shape.

    A GEV model starts from every simpler one, asked for or not. So it never fits worse than they do, and its result
    does not depend on the list.
    """
    x = np.asarray(values, dtype=float)
    _check(names, x, estimator)
    series = Covariates(covariates, len(x))
    fitted: dict[str, FittedModel] = {}
    failures = {}
    for model in MODELS.values():
        if model.name not in names and not any(MODELS[name].contains(model) for name in names):
            continue
        try:
            if model.family == "ln":
                fitted[model.name] = fit_lognormal(model, x, series)
            else:
                nested = [fit for fit in fitted.values() if isinstance(fit, FittedGev) and model.contains(fit.model)]
                fitted[model.name] = fit_gev(model, x, series, nested, generalized=estimator == "gml")
        except FitError as error:
            failures[model.name] = str(error)
    return ModelFits(
        {name: fitted[name] for name in names if name in fitted},
        {name: failures[name] for name in names if name in failures},
    )


def _check(names: Sequence[str], values: np.ndarray, estimator: str) -> None:
    if unknown := [name for name in names if name not in MODELS]:
        raise ValueError(f"unknown model {unknown[0]!r}: use one of {', '.join(MODELS)}")
    if estimator not in get_args(Estimator):
        raise ValueError(f"unknown estimator {estimator!r}: use 'ml' or 'gml'")
    if values.ndim != 1 or not values.size or not np.isfinite(values).all():
        raise ValueError("a model needs one record of finite values")
