"""The mean correlation between a region's sites, from their normal scores."""

import math

import numpy as np
from numpy.typing import NDArray
from scipy import special

from regfreq.lmcore.growth.records import Panel
from regfreq.lmcore.streams import Streams

MIN_COMMON_YEARS = 5
HIGHEST = 0.99
GROUP_SIZE = 200


def mean_correlation(panel: Panel, streams: Streams) -> float:
    """The mean over pairs of sites, weighted by their common years. NaN where no pair has five of those.

    A large region is dealt at random into groups, and only the pairs within each group are used.
    """
    count = len(panel.sites)
    scores = np.full((count, panel.year_of_value.max() + 1), np.nan)
    scores[panel.site_of_value, panel.year_of_value] = _normal_scores(panel)
    if count > GROUP_SIZE:
        scores = streams.generator("correlation pairs").permutation(scores)
    total, weight = np.sum([_pair_sums(group) for group in np.array_split(scores, math.ceil(count / GROUP_SIZE))], 0)
    return float(np.clip(total / weight, 0, HIGHEST)) if weight else math.nan


def _normal_scores(panel: Panel) -> NDArray[np.float64]:
    """Blom's scores. Tied values share their mean rank."""
    ranks = panel.ranks
    tie = np.cumsum((ranks == 1) | (np.diff(panel.values, prepend=np.nan) != 0)) - 1
    mean_ranks = (np.bincount(tie, ranks) / np.bincount(tie))[tie]
    return special.ndtri((mean_ranks - 3 / 8) / (panel.sites.n[panel.site_of_value] + 1 / 4))


def _pair_sums(scores: NDArray[np.float64]) -> tuple[float, float]:
    """The sum over pairs of common years × correlation in those years, and the sum of common years."""
    present, z = np.isfinite(scores).astype(float), np.nan_to_num(scores)
    common, sums = present @ present.T, z @ present.T
    spread = common * (z**2 @ present.T) - sums**2
    usable = np.triu((common >= MIN_COMMON_YEARS) & (spread > 1e-9) & (spread.T > 1e-9), 1)
    correlations = (common * (z @ z.T) - sums * sums.T)[usable] / np.sqrt((spread * spread.T)[usable])
    return common[usable] @ correlations, common[usable].sum()
