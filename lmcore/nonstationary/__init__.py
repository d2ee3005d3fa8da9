"""Lognormal and GEV models whose parameters follow covariates (Aissaoui-Fqayeh 2007)."""

from regfreq.lmcore.nonstationary.choice import choose_model, deviance_p_value
from regfreq.lmcore.nonstationary.fitting import Estimator, ModelFits, fit_models
from regfreq.lmcore.nonstationary.models import MODELS, FittedModel

__all__ = ["MODELS", "Estimator", "FittedModel", "ModelFits", "choose_model", "deviance_p_value", "fit_models"]
