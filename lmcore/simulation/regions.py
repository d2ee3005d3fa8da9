"""Homogeneous regions with given record lengths, simulated for the mean and sd of V and of the regional t4.

The sites are independent. So the regional t4's moments follow from each site's own, and one set of records gives
many regions when the sites' records are paired anew. No site ever uses another's records.
"""

import math
from collections.abc import Callable, Iterable
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from numpy.typing import NDArray

from regfreq.lmcore.simulation.dispersion import dispersions
from regfreq.lmcore.simulation.lattice import multiples, next_prime
from regfreq.lmcore.simulation.moments import Moments, power_sums
from regfreq.lmcore.simulation.records import CentredKappa, rows_for, simulate_records
from regfreq.lmcore.streams import Streams

__all__ = [
    "ERROR_MARGIN",
    "MIN_SIMULATIONS",
    "REPLICATES",
    "MapBlocks",
    "Simulation",
    "records_per_site",
    "simulate_regions",
]

MapBlocks = Callable[[Callable[[Any], Any], Iterable[Any]], Iterable[Any]]

MIN_SIMULATIONS = 100
REPLICATES = 8  # independent lattices of a site in one round; their spread is the Monte Carlo error
ERROR_MARGIN = 2.365  # standard errors that hold 95% of the errors: Student's t for 8 replicates
MAX_POINTS = 127  # records in one lattice
PAIRINGS = 8  # regions that each record is part of
SIMULATIONS_PER_RECORD = 2  # at which H and Z still vary less than from independent regions
BLOCK_VALUES = 500_000  # smaller blocks suit the cache, but then threads spend their time handing over the GIL
TAIL_RECORDS = 0.6  # how many of a region's records are steered to a very large maximum, on average


class Simulation(NamedTuple):
    """What H and Z need from the simulated regions. The moments are jackknifed."""

    v: Moments  # of V1, V2 and V3
    regional_t4: Moments


class _Plan(NamedTuple):
    rounds: int
    points: int


def records_per_site(simulations: int) -> int:
    """How many records are drawn for each site."""
    plan = _plan(simulations)
    return plan.rounds * REPLICATES * plan.points


def simulate_regions(
    parent: CentredKappa, lengths: NDArray[np.int64], simulations: int, streams: Streams, map_blocks: MapBlocks = map
) -> Simulation:
    """Simulate with at least the precision of `simulations` independent regions. `lengths` are in ascending order.

    All random numbers are drawn before the blocks are mapped, so the result does not depend on `map_blocks`.
    """
    plan = _plan(simulations)
    shares = lengths / lengths.sum()
    v_sums, t4_sums = [], []
    for block in range(plan.rounds):
        rng = streams.generator("regional tests", block)
        records = _draw_records(parent, lengths, plan.points, rng, map_blocks)
        v_sums.append(_pair_records(records, shares, rng, map_blocks))
        t4_sums.append(power_sums(records[2], records[3]))

    site_t4 = Moments.jackknifed(np.concatenate(t4_sums, axis=-1))
    regional_t4 = Moments(shares @ site_t4.mean, np.sqrt(shares**2 @ site_t4.sd**2))
    return Simulation(Moments.jackknifed(np.concatenate(v_sums, axis=-1)), regional_t4)


def _plan(simulations: int) -> _Plan:
    if simulations < MIN_SIMULATIONS:
        raise ValueError(f"simulations must be at least {MIN_SIMULATIONS}, and is {simulations}")
    points = simulations / (SIMULATIONS_PER_RECORD * REPLICATES)
    rounds = math.ceil(points / MAX_POINTS)
    return _Plan(rounds, next_prime(math.ceil(points / rounds)))


def _draw_records(
    parent: CentredKappa, lengths: NDArray[np.int64], points: int, rng: np.random.Generator, map_blocks: MapBlocks
) -> NDArray[np.float32]:
    """t, t3, t4 and weight with shape (4, sites, replicates, points), each site's records in an order of its own."""
    edges = np.append(0, rows_for(lengths).cumsum())
    shifts = rng.integers(1 << 32, size=(edges[-1], REPLICATES), dtype=np.uint32)
    strides = rng.integers(1, points, size=(len(lengths), REPLICATES))
    # A region weighs the product of its sites' weights, which stays near 1 if few of its sites are in the tail.
    tail_share = TAIL_RECORDS / (len(lengths) + 2)

    def draw(sites: slice) -> NDArray[np.float32]:
        rows = slice(edges[sites.start], edges[sites.stop])
        records = simulate_records(parent, lengths[sites], shifts[rows], points, tail_share)
        # In the lattice's order, neighbouring records would be alike at every site at once.
        order = multiples(points)[strides[sites].ravel()]
        order += points * np.arange(len(order))[:, None]
        return records.reshape(4, -1).take(order, axis=1).reshape(4, -1, REPLICATES, points)

    return np.concatenate(list(map_blocks(draw, _blocks(edges, REPLICATES * MAX_POINTS))), axis=1)


def _blocks(edges: NDArray[np.int64], values_per_unit: int) -> list[slice]:
    """Cut items, of which item i spans edges[i] to edges[i + 1] units, into runs of about equal size."""
    count = math.ceil(edges[-1] * values_per_unit / BLOCK_VALUES)
    cuts = sorted(set(edges.searchsorted(np.arange(count + 1) * edges[-1] // count).tolist()))
    return [slice(start, stop) for start, stop in pairwise(cuts)]


def _pair_records(
    records: NDArray[np.float32], shares: NDArray[np.float64], rng: np.random.Generator, map_blocks: MapBlocks
) -> NDArray[np.float64]:
    """Power sums of V1 to V3 for each replicate, over regions made by rotating each site's records at random."""
    _, sites, _, points = records.shape
    rotations = sliding_window_view(np.concatenate([records, records], axis=-1).ravel(), points)
    starts = 2 * points * np.arange(4 * sites * REPLICATES).reshape(4, sites, REPLICATES, 1)
    starts = (starts + rng.integers(points, size=(sites, REPLICATES, PAIRINGS))).reshape(4, sites, -1)
    single_shares = shares.astype(np.float32)

    def weighted_dispersions(pairings: slice) -> NDArray[np.float32]:
        regions = rotations[starts[..., pairings]].reshape(4, sites, -1)
        return np.vstack([dispersions(regions[:3], single_shares), regions[3].prod(axis=0)])

    blocks = _blocks(np.arange(REPLICATES * PAIRINGS + 1), 4 * sites * points)
    paired = np.concatenate(list(map_blocks(weighted_dispersions, blocks)), axis=1).reshape(4, REPLICATES, -1)
    return power_sums(paired[:3], paired[3])
