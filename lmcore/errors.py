"""The errors that lmcore raises."""


class FitError(ValueError):
    """No distribution of the family has these L-moments, or the data cannot give the estimate that was asked for."""
