"""The hot loop: correlated records from a Gaussian copula, reduced to their L-moments.

A record is drawn as normal scores, which are sorted and then looked up in a table of the quantile function. So every
family costs the same, and further curves come from the same scores for little more.
"""

import math
from collections.abc import Callable, Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy import special

from regfreq.lmcore.distributions.base import Real
from regfreq.lmcore.sample import lmoment_weights
from regfreq.lmcore.simulation.regions import MapBlocks
from regfreq.lmcore.streams import Streams

Singles = NDArray[np.float32]

CELLS = 8192
REACH = 6.5  # the table covers scores of ±6.5, which one value in ten thousand million exceeds
ROUND = 1024  # replicates at a time: a site's arrays stay in the processor's cache
BLOCK_YEARS = 300  # station-years in one block of work

_CELLS_PER_SCORE = CELLS / (2 * REACH)
_CELL_SCORES = (np.arange(CELLS) + 0.5) / _CELLS_PER_SCORE - REACH
_NODES = np.linspace(-REACH, REACH, 401)


class Samples(NamedTuple):
    """Statistics of records from a distribution with mean 0 and l2 = 1, each with shape (sites, replicates)."""

    l1: Singles
    l2: Singles
    t3: Singles
    t4: Singles
    t5: Singles
    median: Singles

    def mean_and_lcv(self, lcv: float | Singles, highest: float) -> tuple[Singles, Singles]:
        """l1 and t of the same records, had the distribution a mean of 1 and this L-CV.

        A fitted curve may reach below zero, and a mean near zero would make t enormous. So t stops at `highest`.
        """
        l2 = lcv * self.l2
        l1 = np.maximum(1 + lcv * self.l1, l2 / highest)
        return l1, l2 / l1


def sample_region(
    curves: Sequence[Callable[[Real], Real]],
    years: Sequence[NDArray[np.int64]],
    correlation: float,
    replicates: int,
    streams: Streams,
    map_blocks: MapBlocks,
) -> list[Samples]:
    """Simulate every site's record from each curve, with the same scores.

    The curves are quantile functions with mean 0 and l2 = 1. Each site's `years` are ascending positions from 0.
    """
    tables = [np.interp(_CELL_SCORES, _NODES, curve(special.ndtr(_NODES))).astype(np.float32) for curve in curves]
    statistics = np.empty((len(curves), len(Samples._fields), len(years), replicates), np.float32)
    n_years = max(int(site[-1]) for site in years) + 1
    filled = np.cumsum([len(site) for site in years]) // BLOCK_YEARS
    groups = np.split(np.arange(len(years)), np.flatnonzero(np.diff(filled)) + 1)
    own_sd = math.sqrt(1 - correlation) * _CELLS_PER_SCORE

    def sample_group(block: tuple[int, NDArray[np.int64], Singles]) -> Singles:
        number, sites, shared = block
        rng = streams.generator("bounds: records", number)
        return np.stack([_sample_site(rng, own_sd, _columns(shared, years[site]), tables) for site in sites], axis=2)

    for number, start in enumerate(range(0, replicates, ROUND)):
        shape = (min(ROUND, replicates - start), n_years)
        shared_sd = math.sqrt(correlation) * _CELLS_PER_SCORE
        shared = normals(streams.generator("bounds: years", number), shape, shared_sd) + CELLS / 2
        blocks = [(number * len(groups) + place, sites, shared) for place, sites in enumerate(groups)]
        for sites, result in zip(groups, map_blocks(sample_group, blocks), strict=True):
            statistics[:, :, sites, start : start + ROUND] = result
    return [Samples(*fields) for fields in statistics]


def normals(rng: np.random.Generator, shape: tuple[int, ...], sd: float = 1.0) -> Singles:
    """Normal variates by Box and Muller's method, which in single precision is faster than NumPy's own."""
    count = math.prod(shape)
    words = rng.bit_generator.random_raw((count + 1) // 2).view(np.int32).astype(np.float32).reshape(2, -1)
    radius, angle = words
    np.abs(radius, out=radius)
    radius += 0.5
    radius *= 2.0**-31
    np.log(radius, out=radius)
    radius *= -2 * sd * sd
    np.sqrt(radius, out=radius)
    angle *= math.pi * 2.0**-31
    sine = np.sin(angle)
    np.cos(angle, out=angle)
    angle *= radius
    radius *= sine
    return words.reshape(-1)[:count].reshape(shape)


def _columns(shared: Singles, years: NDArray[np.int64]) -> Singles:
    unbroken = years[-1] - years[0] == len(years) - 1
    return shared[:, years[0] : years[-1] + 1] if unbroken else shared.take(years, axis=1)


def _sample_site(rng: np.random.Generator, own_sd: float, shared: Singles, tables: Sequence[Singles]) -> Singles:
    """One site's `Samples` with shape (curves, fields, replicates). Scores are in units of the tables' cells."""
    scores = normals(rng, shared.shape, own_sd)
    scores += shared
    scores.sort(axis=1)
    cells, weights = scores.astype(np.intp), _weights(shared.shape[1])
    statistics = np.array([(table.take(cells, mode="clip", out=scores) @ weights).T for table in tables])
    l2, t3 = statistics[:, 1:2], statistics[:, 2]
    # Values that tie in rounding would give 0/0.
    statistics[:, 2:5] /= np.maximum(l2, 1e-6, out=l2)
    np.clip(t3, -1, 1, out=t3)
    return statistics


@lru_cache(maxsize=512)
def _weights(n: int) -> Singles:
    """What turns a sorted record into its l1 to l5 and its median."""
    median = np.bincount([(n - 1) // 2, n // 2], minlength=n) / 2
    return np.column_stack([np.nan_to_num(lmoment_weights(n)), median]).astype(np.float32)
