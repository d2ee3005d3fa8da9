"""The error for a run that started and could publish nothing."""


class RunError(RuntimeError):
    """No region succeeded. Nothing was published, and the run's findings say why."""
