"""The ways to fit a model to records, one module for each. `protocol` says what they have in common."""

from regfreq.config.names import ESTIMATOR_BASES, rests_on
from regfreq.pipeline.estimators.bulletin17c import FloodFrequency
from regfreq.pipeline.estimators.protocol import Estimator
from regfreq.pipeline.estimators.regional import Regional
from regfreq.pipeline.estimators.spatial import Spatial

__all__ = ["ESTIMATORS", "register", "rests_on"]

ESTIMATORS: dict[str, Estimator] = {}


def register(estimator: Estimator) -> None:
    """Let a study name this estimator, and `validate` score it."""
    ESTIMATORS[estimator.name] = estimator
    ESTIMATOR_BASES.setdefault(estimator.name, "region")


register(Regional("auto"))
register(Regional("index-flood"))
register(Regional("partial-pooling"))
register(Spatial())
register(FloodFrequency())
