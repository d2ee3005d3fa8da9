"""Scores quantiles against values that their fit did not see."""

import math

import numpy as np
from numpy.typing import NDArray


def pinball_loss(
    values: NDArray[np.float64], quantiles: NDArray[np.float64], f: NDArray[np.float64]
) -> NDArray[np.float64]:
    """The loss whose expectation is least at the true quantile F (Koenker and Bassett 1978). All broadcast."""
    excess = values - quantiles
    return excess * (f - (excess < 0))


def lead_error(best: NDArray[np.float64], rival: NDArray[np.float64], baseline: NDArray[np.float64]) -> float:
    """The standard error of the difference between two methods' skills, from each year's total loss.

    It is the jackknife over years, since one storm reaches many stations.
    """
    if (years := len(baseline)) < 2:
        return math.nan
    lead = rival - best
    without = (lead.sum() - lead) / (baseline.sum() - baseline)
    return float(np.sqrt((years - 1) * without.var()))
