"""The choice among fitted models: by deviance where they are nested, and by AIC where they are not."""

from collections.abc import Collection

from scipy.special import chdtrc

from regfreq.lmcore.nonstationary.models import FittedModel


def deviance_p_value(simpler: FittedModel, richer: FittedModel) -> float:
    """The chance of so large a gain in likelihood if the simpler model is true."""
    if not richer.model.contains(simpler.model):
        raise ValueError(f"{richer.model.name} does not contain {simpler.model.name}")
    deviance = max(0.0, 2 * (richer.objective - simpler.objective))
    return float(chdtrc(richer.n_parameters - simpler.n_parameters, deviance))


def choose_model(fits: Collection[FittedModel], level: float = 0.05) -> FittedModel:
    """Climb from each simplest model while a deviance test at `level` allows, then take the least AIC."""
    simplest = [fit for fit in fits if not any(fit.model.contains(other.model) for other in fits)]
    return min((_climb(fit, fits, level) for fit in simplest), key=lambda fit: (fit.aic, fit.model.name))


def _climb(current: FittedModel, fits: Collection[FittedModel], level: float) -> FittedModel:
    while better := [f for f in fits if f.model.contains(current.model) and deviance_p_value(current, f) < level]:
        current = min(better, key=lambda fit: (fit.n_parameters, fit.aic))
    return current
