"""The ways to fit a model to records, one module for each. `protocol` says what they have in common."""

from regfreq.config.names import BULLETIN17C, ESTIMATOR_NAMES
from regfreq.config.study import Study
from regfreq.db.rows import FitNumbers
from regfreq.pipeline.estimators.at_site import RecordFit
from regfreq.pipeline.estimators.bulletin17c import FloodFrequency
from regfreq.pipeline.estimators.protocol import Estimator, Fit
from regfreq.pipeline.estimators.regional import Regional
from regfreq.pipeline.estimators.spatial import Spatial

ESTIMATORS: dict[str, Estimator] = {}
FALLBACK = Regional("auto")
"""It serves the gauges that another estimator cannot, and gives that run its growth curves."""


def register(estimator: Estimator) -> None:
    """Let a study name this estimator, and `validate` score it."""
    ESTIMATORS[estimator.name] = estimator
    ESTIMATOR_NAMES.add(estimator.name)


def own_fit(station: str, row: FitNumbers, settings: Study) -> Fit | None:
    """Load a station's fit by an at-site method, if that had one."""
    if row.estimator != BULLETIN17C:
        return RecordFit.load(station, row)
    numbers = FloodFrequency().numbers(row)
    return FloodFrequency().load({station: numbers}, (), settings) if numbers else None


register(FALLBACK)
register(Regional("index-flood"))
register(Regional("partial-pooling"))
register(Spatial())
register(FloodFrequency())
