"""What dry years add to the bounds: a site's share of zeros is itself an estimate."""

import numpy as np
from numpy.typing import NDArray
from scipy import special

from regfreq.lmcore.distributions.base import Real
from regfreq.lmcore.growth.curve import wet_probabilities
from regfreq.lmcore.growth.records import Panel

LEVELS = 199
LOWEST_WET_PROBABILITY = 0.25


def plausible_dry_shares(panel: Panel, rows: NDArray[np.int64], levels: Real) -> NDArray[np.float64]:
    """Quantiles of these sites' true shares of zeros, under Jeffreys' prior."""
    return special.betaincinv(panel.dry_years[rows] + 0.5, panel.sites.n[rows] + 0.5, levels)


def even_levels(count: int) -> NDArray[np.float64]:
    """Probabilities spread evenly over 0 to 1, in an order in which any run of them is spread evenly too."""
    return (np.arange(count) * 123 % LEVELS + 0.5) / LEVELS  # 123 / 199 is close to the golden ratio


def trial_probabilities(f: NDArray[np.float64], dry_shares: Real) -> NDArray[np.float64]:
    """Where to take the relative error of the positive values' curve.

    Near its lower end the curve may be zero, and a ratio would mean nothing. The share of zeros rules the error there.
    """
    return np.maximum(wet_probabilities(f, dry_shares), np.minimum(f, LOWEST_WET_PROBABILITY))
