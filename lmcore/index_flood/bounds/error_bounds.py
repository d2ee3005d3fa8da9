"""A region's bounds: simulate regions like it, estimate each, and take percentiles of estimate over truth.

Where zeros are mixed, a site's share of dry years is itself an estimate, and its error is added.
"""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Literal, NamedTuple

import numpy as np
from scipy import special

from regfreq.lmcore.arrays import Array, IntArray, MapBlocks, Real
from regfreq.lmcore.errors import WIDEST_BOUND, Caveat
from regfreq.lmcore.index_flood.bounds.copula import KEPT_BYTES
from regfreq.lmcore.index_flood.bounds.replicates import (
    RelativeQuantiles,
    Replicates,
    ReplicateStatistics,
    StandardCurves,
)
from regfreq.lmcore.index_flood.bounds.simulated_regions import CalibratedSimulator, ClassicSimulator, Variation
from regfreq.lmcore.index_flood.bounds.standard_curves import MOST_SKEWED, Refits
from regfreq.lmcore.index_flood.estimate import RegionEstimate
from regfreq.lmcore.index_flood.growth import growth_factors, probabilities, require_choice, wet_probabilities
from regfreq.lmcore.records import Panel
from regfreq.lmcore.streams import Streams

Method = Literal["calibrated", "classic"]

MIN_REPLICATES = 100
ROUND_REPLICATES = 1024  # the most replicates that are simulated at a time
BLOCK_RATIOS = 100_000  # sites × return periods × replicates in one block of work

DRY_SHARE_LEVELS = 199
LOWEST_WET_PROBABILITY = 0.25

_NO_RATIO = (
    "Bounds rest on the ratio of estimate to truth, and too many simulated regions gave no estimate there, or none "
    "above zero."
)
_TOO_SKEWED = (
    f"The L-skewness is beyond ±{MOST_SKEWED}: one or two values rule the curve, and its error cannot be simulated."
)
_TOO_WIDE = f"The upper bound would be over {WIDEST_BOUND} times the estimate: the records say too little."


class ErrorBounds(NamedTuple):
    """Lower and upper bounds and the root mean square error, in the estimate's unit and shape. NaN marks none."""

    lower: Array
    upper: Array
    rmse: Array


class Spread(NamedTuple):
    """The mean and standard deviation of log(estimate / truth), for each return period. NaN where unknown."""

    mean: Array
    sd: Array


def interval(value: Array, trials: RelativeQuantiles, level: float, dry_effect: Real = None) -> ErrorBounds:
    """Divide the value by the upper and lower percentiles of estimate / truth (Hosking and Wallis 1997, §6.4).

    `trials` has the value's shape and a last axis of replicates. So has `dry_effect`, which is what the value would be
    at other plausible shares of dry years.
    """
    estimates = np.where(trials.estimates > 0, trials.estimates, np.nan)
    if dry_effect is None:
        lower, upper = value * _percentiles(trials.truths / estimates, level)
        rmse = value * np.sqrt(_mean_of_known(np.square(trials.estimates - trials.truths)))
    else:
        lower, upper = _percentiles(np.maximum(dry_effect * trials.truths / estimates, 0), level)
        rmse = np.sqrt(_mean_of_known(np.square(value[..., None] * trials.estimates - dry_effect * trials.truths)))
    known = np.isfinite(lower + upper + rmse) & (value >= 0)
    # In a large region the estimator's bias can exceed its spread, and would put the estimate outside its bounds.
    columns = np.minimum(lower, value), np.maximum(upper, value), rmse
    return ErrorBounds(*(np.where(known, column, np.nan) for column in columns))


def never_falling(found: ErrorBounds, return_periods: Array) -> ErrorBounds:
    """Raise each bound to at least that of every shorter return period, since true quantiles never fall."""
    order = np.argsort(return_periods)
    ends = np.array([found.lower, found.upper])
    ends[..., order] = np.maximum(ends[..., order], np.fmax.accumulate(ends[..., order], axis=-1))
    return ErrorBounds(ends[0], ends[1], found.rmse)


def never_negative(found: ErrorBounds) -> ErrorBounds:
    return found._replace(lower=np.maximum(found.lower, 0))


def log_spread(trials: RelativeQuantiles, level: float) -> Spread:
    """Return the mean and sd of log(estimate / truth), or NaN where the ratios that are not positive fill a tail."""
    usable = (trials.estimates > 0) & (trials.truths > 0)
    logs = np.log(np.where(usable, trials.estimates, np.nan) / np.where(usable, trials.truths, 1), dtype=np.float64)
    mean = np.where(usable.mean(axis=-1) > (1 + level) / 2, _mean_of_known(logs), np.nan)
    return Spread(mean, np.sqrt(_mean_of_known(np.square(logs - mean[..., None]))))


def _percentiles(values: Real, level: float) -> Array:
    """Return the ends of the central share `level` of the last axis, on a new first axis. It sorts `values` in place.

    A NaN is a replicate that failed. It could have fallen on either side, so it counts as beyond both ends.
    """
    values.sort(axis=-1)  # NaN goes last
    count = values.shape[-1]
    tail = max((count + 1) * (1 - level) / 2 - 1, 0)
    skipped, part = int(tail), tail % 1
    failed = np.count_nonzero(np.isnan(values[..., -skipped - 2 :]), axis=-1, keepdims=True)
    low = np.take_along_axis(values, np.maximum(skipped - failed, 0) + np.arange(2), axis=-1)
    high = values[..., [-1 - skipped, -2 - skipped]]
    return np.stack([low, high]).astype(np.float64) @ [1 - part, part]


def _mean_of_known(values: Real) -> Array:
    mean = values.mean(axis=-1).astype(np.float64)
    gaps = np.isnan(mean)
    if gaps.any():
        known = np.count_nonzero(~np.isnan(values[gaps]), axis=-1)
        mean[gaps] = np.nansum(values[gaps], axis=-1) / np.where(known > 0, known, np.nan)
    return mean


@dataclass(frozen=True, eq=False)
class RegionBounds:
    """The bounds of a region's growth factors and quantiles. NaN stands wherever a number cannot be given."""

    growth: ErrorBounds
    """These bound the growth factors of a site of the region that has no record, with shape (return periods,)."""
    sites: ErrorBounds
    """These bound the quantiles, the index value's error included, with shape (wanted sites, return periods)."""
    new_site: Spread
    """This is the error of `growth`, in a form that can be added to that of an estimated index value."""
    correlation: float
    """The sites were simulated with this correlation. It is NaN where it was to be estimated and could not be."""
    h1_adjusted: float
    """This is H1 against regions with that correlation and the records' real overlap. Classic bounds leave it NaN."""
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
    chosen_by_h: bool = False,
    seed: int = 1,
    map_blocks: MapBlocks = map,
) -> RegionBounds:
    """Simulate the error bounds of an estimate's growth curve and site quantiles.

    Regions like the real one are simulated and estimated in the same way. With U and L the upper and lower percentiles
    of estimate / truth in those, the bounds of a value Q are Q / U and Q / L (Hosking and Wallis 1997, §6.4).
    docs/bounds.md says which errors they include.

    Args:
        estimate: The result of `estimate_region`.
        method: "classic" simulates a homogeneous region, as the textbook does. "calibrated" estimates from the records
            how the sites correlate and how much they differ.
        level: The probability that the bounds hold the true value, between 0 and 1.
        replicates: The number of simulated regions: at least 100, and at least 2 / (1 − level).
        correlation: The correlation between sites, from 0 to below 1. By default it is estimated for calibrated bounds,
            and 0 for classic ones.
        chosen_by_z: Whether the family was chosen by Z. Calibrated bounds then allow that another of the five tested
            families is the true one.
        chosen_by_h: Whether the index-flood method was chosen because H1 is below 1. H1 cannot see t3, so calibrated
            bounds then count all of its spread beyond sampling. It has no effect under partial pooling.
        seed: The seed, which with the sites' names fixes the random streams.
        map_blocks: The function that maps blocks of work. A thread pool's `map` changes no number.

    Returns:
        A `RegionBounds`. Its `sites` has `lower`, `upper` and `rmse` in the shape and unit of the estimate's quantiles,
            and its `growth` has those of the growth factors. Where a bound is NaN, `caveats` or those of the estimate
            say why.

    Raises:
        ValueError: An argument is unknown or out of range.

    Example:
        >>> from regfreq import lmcore
        >>> flows = {"a": [31, 78, 45, 52, 140, 60, 39, 66], "b": [210, 340, 180, 260, 450, 300, 150, 240]}
        >>> records = [lmcore.Record(name, range(2001, 2009), values) for name, values in flows.items()]
        >>> bounds = lmcore.region_bounds(lmcore.estimate_region(records, "gev", [10]))
        >>> bounds.sites.upper.round(-1).tolist()
        [[260.0], [1090.0]]
    """
    _check_arguments(method, level, replicates, correlation)
    streams = Streams.for_members(seed, estimate.sites.names)
    simulator = (
        CalibratedSimulator(estimate, correlation, streams, chosen_by_h)
        if method == "calibrated"
        else ClassicSimulator(estimate, correlation, streams)
    )
    statistics, h1 = _simulate(estimate, simulator, replicates, map_blocks)
    refitted = Replicates.refit(estimate, statistics, chosen_by_z and method == "calibrated")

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
    caveats = (*simulator.caveats, *refit_caveats(refitted.refits), *undefined_caveats(estimate, growth, sites))
    bounds = RegionBounds(growth, sites, new_site, simulator.correlation, *h1, caveats)
    return _without_unusable(estimate, bounds) if method == "calibrated" else bounds


def bytes_needed(sites: int, wanted: int, replicates: int, return_periods: int) -> int:
    """Estimate the most memory that `region_bounds` takes. The length of the records hardly matters."""
    one_round = 150 * sites * min(replicates, ROUND_REPLICATES)
    return KEPT_BYTES + one_round + replicates * (24 * wanted + 100 * return_periods + 1000)


def _simulate(
    estimate: RegionEstimate, simulator: CalibratedSimulator | ClassicSimulator, replicates: int, map_blocks: MapBlocks
) -> tuple[ReplicateStatistics, tuple[float, float]]:
    """Simulate in rounds, to bound the memory. Return the replicates' statistics, and H1 with its standard error."""
    statistics, variations = [], []
    rounds = math.ceil(replicates / ROUND_REPLICATES)
    for number in range(rounds):
        samples, truth, variation = simulator.simulate(number, len(range(number, replicates, rounds)), map_blocks)
        statistics.append(ReplicateStatistics.of(estimate, samples, truth))
        variations += [variation] if variation else []
        del samples, truth  # before the next round takes as much again
    h1 = Variation.joined(variations).h1() if variations else (math.nan, math.nan)
    return ReplicateStatistics.joined(statistics), h1


def _check_arguments(method: str, level: float, replicates: int, correlation: float | None) -> None:
    require_choice("method", method, Method)
    if not 0 < level < 1:
        raise ValueError(f"level must lie between 0 and 1, and is {level}")
    least = max(MIN_REPLICATES, math.ceil(2 / (1 - level) - 1e-6))
    if replicates < least:
        raise ValueError(f"bounds at a level of {level} need at least {least} replicates, and there are {replicates}")
    if correlation is not None and not 0 <= correlation < 1:
        raise ValueError(f"correlation must be at least 0 and below 1, and is {correlation}")


def _growth_bounds(refitted: Replicates, shapes: StandardCurves, level: float) -> tuple[ErrorBounds, Spread]:
    estimate, growth, statistics = refitted.estimate, refitted.estimate.growth, refitted.statistics
    trials = refitted.regional(shapes)
    if not growth.dry_share:
        return interval(growth.factors, trials, level), log_spread(trials, level)
    members = np.arange(statistics.replicates) % len(estimate.sites)
    dry_shares = plausible_dry_shares(estimate.panel, members, even_levels(statistics.replicates))
    f = probabilities(growth.return_periods)[:, None]
    factors = growth_factors(growth.distribution, f, growth.index, dry_shares)
    with_dry_years = RelativeQuantiles(growth.factors[:, None] * trials.estimates, factors * trials.truths)
    return interval(growth.factors, trials, level, factors), log_spread(with_dry_years, level)


def _site_bounds(refitted: Replicates, shapes: StandardCurves, level: float, map_blocks: MapBlocks) -> ErrorBounds:
    estimate, quantiles = refitted.estimate, refitted.estimate.quantiles
    f, replicates = probabilities(estimate.growth.return_periods), refitted.statistics.replicates

    def bound(wanted: slice) -> ErrorBounds:
        if not estimate.growth.dry_share:
            return interval(quantiles[wanted], refitted.at_sites(wanted, shapes), level)
        own_shapes = refitted.shapes(trial_probabilities(f, estimate.panel.dry_shares[estimate.rows[wanted], None]))
        plausible = _at_other_dry_shares(estimate, wanted, f)[..., np.arange(replicates) % DRY_SHARE_LEVELS]
        return interval(quantiles[wanted], refitted.at_sites(wanted, own_shapes), level, plausible)

    size = math.ceil(BLOCK_RATIOS / (f.size * replicates))
    blocks = [slice(start, start + size) for start in range(0, len(quantiles), size)]
    return ErrorBounds(*np.concatenate([np.empty((3, 0, f.size)), *map_blocks(bound, blocks)], axis=1))


def _at_other_dry_shares(estimate: RegionEstimate, wanted: slice, f: Array) -> Array:
    """Return the quantiles at plausible shares of dry years, with shape (sites, return periods, DRY_SHARE_LEVELS)."""
    dry_shares = plausible_dry_shares(estimate.panel, estimate.rows[wanted, None, None], even_levels(DRY_SHARE_LEVELS))
    factors = growth_factors(estimate.site_curves(wanted)[..., None], f[:, None], estimate.growth.index, dry_shares)
    return estimate.index_values[wanted, None, None] * factors


def plausible_dry_shares(panel: Panel, rows: IntArray, levels: Real) -> Array:
    """Return quantiles of these sites' true shares of zeros: Beta(dry + ½, wet + ½), under Jeffreys' prior."""
    return special.betaincinv(panel.dry_years[rows] + 0.5, panel.sites.n[rows] + 0.5, levels)


def even_levels(count: int) -> Array:
    """Return probabilities spread evenly over 0 to 1, in an order in which any run of them is spread evenly too."""
    return (
        np.arange(count) * 123 % DRY_SHARE_LEVELS + 0.5
    ) / DRY_SHARE_LEVELS  # 123 / 199 is close to the golden ratio


def trial_probabilities(f: Array, dry_shares: Real) -> Array:
    """Return the probabilities at which to take the relative error of the positive values' curve.

    Near its lower end the curve may be zero, and a ratio would mean nothing. The share of zeros rules the error there.
    """
    return np.maximum(wet_probabilities(f, dry_shares), np.minimum(f, LOWEST_WET_PROBABILITY))


def refit_caveats(refits: Refits) -> Iterator[Caveat]:
    """Yield a caveat if some simulated regions had no fit of the family, or were fitted by its stand-in."""
    name, count = refits.name, len(refits.lmoments)
    if refits.substituted:
        yield Caveat(
            "replicates_substituted",
            f"{refits.substituted} of {count} simulated regions lay beyond the range of {name}, and were fitted by "
            f"{refits.stand_in}, which continues it there.",
        )
    if refits.failed:
        yield Caveat(
            "replicates_failed",
            f"No {name} fitted {refits.failed} of {count} simulated regions. They count as beyond both bounds, which "
            "widens the bounds, or leaves none if they are too many. Another distribution may suit the region better.",
        )


def undefined_caveats(estimate: RegionEstimate, growth: ErrorBounds, sites: ErrorBounds) -> Iterator[Caveat]:
    """Yield a caveat if the growth curve lacks bounds, and one for each site that lacks more than the curve."""
    in_curve = np.isnan(growth.lower)
    if in_curve.any():
        yield _undefined(None)
    in_sites = np.isnan(sites.lower) & ~np.isnan(estimate.quantiles)
    for row in np.flatnonzero((in_sites & ~in_curve).any(axis=1)):
        yield _undefined(estimate.names[row])


def _undefined(site: str | None, why: str = _NO_RATIO) -> Caveat:
    return Caveat("bounds_undefined", f"Some return periods have no bounds. {why}", site)


def _without_unusable(estimate: RegionEstimate, bounds: RegionBounds) -> RegionBounds:
    """Withhold the bounds of a curve that is too skewed to simulate, and those that are too wide to use."""
    growth = estimate.growth
    # Row 0 is the growth curve, and the others are the sites.
    t3 = np.append(growth.lmoments[2], estimate.lmoments[:, 2])
    too_skewed = (np.maximum(abs(t3), abs(t3[0])) > MOST_SKEWED) & (growth.distribution.n_parameters() > 2)
    # A quantile near zero is no measure, so one below the index counts as the index.
    scales = np.vstack([np.maximum(growth.factors, 1), np.maximum(estimate.quantiles, estimate.index_values[:, None])])
    too_wide = np.vstack([bounds.growth.upper, bounds.sites.upper]) > WIDEST_BOUND * scales
    withheld = too_skewed[:, None] | too_wide
    if not withheld.any():
        return bounds

    caveats = list(bounds.caveats)
    names = (estimate.sites.names[0] if len(estimate.sites) == 1 else None, *estimate.names)
    for row in np.flatnonzero(withheld.any(axis=1)):
        if row == 0 or (withheld[row] & ~withheld[0]).any():
            caveats.append(_undefined(names[row], _TOO_SKEWED if too_skewed[row] else _TOO_WIDE))
    return replace(
        bounds,
        growth=ErrorBounds(*np.where(withheld[0], np.nan, bounds.growth)),
        sites=ErrorBounds(*np.where(withheld[1:], np.nan, bounds.sites)),
        new_site=Spread(*np.where(withheld[0], np.nan, bounds.new_site)),
        caveats=tuple(caveats),
    )
