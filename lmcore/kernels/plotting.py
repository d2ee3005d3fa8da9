"""Plotting positions (§4.4.1.1)."""

import numpy as np
from numpy.typing import NDArray

PLOTTING_FORMULAS = {
    "weibull": 0.0,
    "adamowski": 0.25,
    "chegodayev": 0.3,
    "cunnane": 0.4,
    "gringorten": 0.44,
    "hazen": 0.5,
}


def plotting_positions(n: int, formula: str = "adamowski") -> NDArray[np.float64]:
    """The probabilities of non-exceedance of n values in rising order: (j − a) / (n + 1 − 2a), equation 4.35."""
    if formula not in PLOTTING_FORMULAS:
        raise ValueError(f"unknown plotting formula {formula!r}: use one of {', '.join(PLOTTING_FORMULAS)}")
    a = PLOTTING_FORMULAS[formula]
    return (np.arange(1, n + 1) - a) / (n + 1 - 2 * a)
