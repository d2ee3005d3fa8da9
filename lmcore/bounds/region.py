"""A region's bounds: simulate, refit, and compare each estimate with its truth."""

import math
from dataclasses import dataclass
from typing import Literal

import numpy as np
from numpy.typing import NDArray

from regfreq.lmcore.bounds.caveats import refit_caveats, undefined_caveats
from regfreq.lmcore.bounds.dry_years import LEVELS, even_levels, plausible_dry_shares, trial_probabilities
from regfreq.lmcore.bounds.intervals import (
    Interval,
    Spread,
    Trials,
    interval,
    log_spread,
    never_falling,
    never_negative,
)
from regfreq.lmcore.bounds.outcomes import Outcomes
from regfreq.lmcore.bounds.replicates import Replicates, Shapes
from regfreq.lmcore.bounds.variation import Variation
from regfreq.lmcore.bounds.worlds import CalibratedWorld, ClassicWorld
from regfreq.lmcore.caveats import Caveat
from regfreq.lmcore.growth import RegionEstimate
from regfreq.lmcore.growth.curve import growth_factors, probabilities, require_choice
from regfreq.lmcore.simulation.regions import MapBlocks
from regfreq.lmcore.streams import Streams

Method = Literal["calibrated", "classic"]

MIN_REPLICATES = 100
ROUND = 1024  # the most replicates that are simulated at a time
BLOCK_RATIOS = 100_000  # sites × return periods × replicates in one block of work


@dataclass(frozen=True, eq=False)
class RegionBounds:
    """NaN stands wherever a number cannot be given."""

    growth: Interval
    """For the regional growth factors, as estimates of those of a site of the region that has no record."""
    sites: Interval
    """For the estimate's quantiles, the error of the index value included."""
    new_site: Spread
    """The same error, in a form that can be added to that of an estimated index value."""
    correlation: float
    """Between sites, as simulated. NaN where it was to be estimated and could not be."""
    h1_adjusted: float
    """H1 against regions with that correlation and the records' real overlap. Only calibrated bounds give it."""
    h1_adjusted_se: float
    caveats: tuple[Caveat, ...]


def region_bounds(
    estimate: RegionEstimate,
    *,
    method: Method = "calibrated",
    level: float = 0.9,
    replicates: int = 1000,
    correlation: float | None = None,
    chosen_by_z: bool = False,
    seed: int = 1,
    map_blocks: MapBlocks = map,
) -> RegionBounds:
    """Bounds and RMSE for an estimate's growth curve and site quantiles.

    `classic` simulates a homogeneous region (Hosking and Wallis 1997, §6.4), by default of independent sites.
    `calibrated` estimates from the records how the sites correlate, unless that is given, and how much they differ.
    With `chosen_by_z`, calibrated bounds allow that another of the five tested families is the true one.
    `map_blocks` may be the `map` of a thread pool, and changes no number.
    """
    _check(method, level, replicates, correlation)
    streams = Streams.for_members(seed, estimate.sites.names)
    world = (CalibratedWorld if method == "calibrated" else ClassicWorld)(estimate, correlation, streams)
    outcomes, h1 = _simulate(estimate, world, replicates, map_blocks)
    refitted = Replicates.refit(estimate, outcomes, chosen_by_z and method == "calibrated")

    f = probabilities(estimate.growth.return_periods)
    shapes = refitted.shapes(trial_probabilities(f, estimate.growth.dry_share)[None])
    growth, new_site = _growth_bounds(refitted, shapes, level)
    sites = _site_bounds(refitted, shapes, level, map_blocks)
    if estimate.panel.values.min() >= 0:
        growth, sites = never_negative(growth), never_negative(sites)
    if method == "calibrated":
        growth, sites = (never_falling(found, estimate.growth.return_periods) for found in (growth, sites))
        if len(estimate.sites) == 1:
            new_site = Spread(*np.full((2, f.size), np.nan))
    caveats = (*world.caveats, *refit_caveats(refitted.refits), *undefined_caveats(estimate, growth, sites))
    return RegionBounds(growth, sites, new_site, world.correlation, *h1, caveats)


def bytes_needed(sites: int, wanted: int, replicates: int, return_periods: int) -> int:
    """About the most memory that `region_bounds` takes. The length of the records hardly matters."""
    one_round = 150 * sites * min(replicates, ROUND)
    return one_round + replicates * (24 * wanted + 100 * return_periods + 1000)


def _simulate(
    estimate: RegionEstimate, world: CalibratedWorld | ClassicWorld, replicates: int, map_blocks: MapBlocks
) -> tuple[Outcomes, tuple[float, float]]:
    """The replicates in rounds, of which little is kept, and the adjusted H1 with its standard error."""
    outcomes, variations = [], []
    rounds = math.ceil(replicates / ROUND)
    for number in range(rounds):
        samples, truth, variation = world.simulate(number, len(range(number, replicates, rounds)), map_blocks)
        outcomes.append(Outcomes.of(estimate, samples, truth))
        variations += [variation] if variation else []
        del samples, truth  # before the next round takes as much again
    return Outcomes.joined(outcomes), Variation.joined(variations).h1() if variations else (math.nan, math.nan)


def _check(method: str, level: float, replicates: int, correlation: float | None) -> None:
    require_choice("method", method, Method)
    if not 0 < level < 1:
        raise ValueError(f"level must lie between 0 and 1, and is {level}")
    least = max(MIN_REPLICATES, math.ceil(2 / (1 - level) - 1e-6))
    if replicates < least:
        raise ValueError(f"bounds at a level of {level} need at least {least} replicates, and there are {replicates}")
    if correlation is not None and not 0 <= correlation < 1:
        raise ValueError(f"correlation must be at least 0 and below 1, and is {correlation}")


def _growth_bounds(refitted: Replicates, shapes: Shapes, level: float) -> tuple[Interval, Spread]:
    estimate, growth, outcomes = refitted.estimate, refitted.estimate.growth, refitted.outcomes
    trials = refitted.regional(shapes)
    if not growth.dry_share:
        return interval(growth.factors, trials, level), log_spread(trials, level)
    members = np.arange(outcomes.replicates) % len(estimate.sites)
    dry_shares = plausible_dry_shares(estimate.panel, members, even_levels(outcomes.replicates))
    f = probabilities(growth.return_periods)[:, None]
    factors = growth_factors(growth.distribution, f, growth.index, dry_shares)
    with_dry_years = Trials(growth.factors[:, None] * trials.estimates, factors * trials.truths)
    return interval(growth.factors, trials, level, factors), log_spread(with_dry_years, level)


def _site_bounds(refitted: Replicates, shapes: Shapes, level: float, map_blocks: MapBlocks) -> Interval:
    estimate, quantiles = refitted.estimate, refitted.estimate.quantiles
    f, replicates = probabilities(estimate.growth.return_periods), refitted.outcomes.replicates

    def bound(wanted: slice) -> Interval:
        if not estimate.growth.dry_share:
            return interval(quantiles[wanted], refitted.at_sites(wanted, shapes), level)
        own_shapes = refitted.shapes(trial_probabilities(f, estimate.panel.dry_shares[estimate.rows[wanted], None]))
        plausible = _at_other_dry_shares(estimate, wanted, f)[..., np.arange(replicates) % LEVELS]
        return interval(quantiles[wanted], refitted.at_sites(wanted, own_shapes), level, plausible)

    size = math.ceil(BLOCK_RATIOS / (f.size * replicates))
    blocks = [slice(start, start + size) for start in range(0, len(quantiles), size)]
    return Interval(*np.concatenate([np.empty((3, 0, f.size)), *map_blocks(bound, blocks)], axis=1))


def _at_other_dry_shares(estimate: RegionEstimate, wanted: slice, f: NDArray[np.float64]) -> NDArray[np.float64]:
    dry_shares = plausible_dry_shares(estimate.panel, estimate.rows[wanted, None, None], even_levels(LEVELS))
    factors = growth_factors(estimate.site_curves(wanted)[..., None], f[:, None], estimate.growth.index, dry_shares)
    return estimate.index_values[wanted, None, None] * factors
