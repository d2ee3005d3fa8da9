"""A stored run's model, to be asked directly."""

from regfreq.pipeline.predict.model import load_model


def model_of(results):
    with results._open() as store:
        return load_model(store, results._run)
