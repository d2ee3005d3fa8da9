"""What each method takes the true region to be, and records drawn from that."""

import math
from dataclasses import dataclass
from functools import partial

import numpy as np

from regfreq.lmcore.assessment import fit_parent
from regfreq.lmcore.bounds.caveats import calibration_caveats
from regfreq.lmcore.bounds.correlation import mean_correlation
from regfreq.lmcore.bounds.sampling import Samples, sample_region
from regfreq.lmcore.bounds.shapes import Skewing, standard_quantiles
from regfreq.lmcore.bounds.variation import KNOBS, Truth, Variation, highest_lcv
from regfreq.lmcore.caveats import Caveat
from regfreq.lmcore.distributions.base import Real
from regfreq.lmcore.growth import RegionEstimate
from regfreq.lmcore.simulation.regions import MapBlocks
from regfreq.lmcore.streams import Streams

T3_STEP = 0.1


@dataclass(frozen=True, eq=False)
class World:
    """The sites' true curves in each replicate, and the statistics of a record from each."""

    samples: Samples
    truth: Truth
    correlation: float
    h1: tuple[float, float] = (math.nan, math.nan)
    caveats: tuple[Caveat, ...] = ()


def classic_world(
    estimate: RegionEstimate, correlation: float | None, replicates: int, streams: Streams, map_blocks: MapBlocks
) -> World:
    """Every site has the fitted curve. As in the textbook, all records start in the same year."""
    correlation = correlation or 0.0
    years = [np.arange(n) for n in estimate.sites.n]
    fitted = partial(standard_quantiles, estimate.growth.distribution, estimate.sites.regional.t)
    (samples,) = sample_region([fitted], years, correlation, replicates, streams, map_blocks)
    return World(samples, Truth.homogeneous(estimate.panel, replicates), correlation)


def calibrated_world(
    estimate: RegionEstimate, correlation: float | None, replicates: int, streams: Streams, map_blocks: MapBlocks
) -> World:
    """The sites correlate, overlap and differ as the real ones do, about a curve that could have given the estimate."""
    panel, regional, skewing = estimate.panel, estimate.sites.regional, Skewing.of(estimate.growth)
    if correlation is None:
        correlation = mean_correlation(panel, streams)
    years = [np.sort(site) for site in np.split(panel.year_of_value, panel.starts[1:])]

    # The sites' spread is judged against the parent of H, so that a family with too light a tail cannot inflate it.
    parent = partial(standard_quantiles, fit_parent(regional), regional.t)
    fitted = partial(standard_quantiles, estimate.growth.distribution, regional.t)
    curves = [parent, fitted, lambda f: fitted(f) + skewing.departure(T3_STEP, f)]
    alike, *samples = sample_region(curves, years, np.nan_to_num(correlation), replicates, streams, map_blocks)

    truth, h1 = Truth.homogeneous(panel, replicates), (math.nan, math.nan)
    if len(years) > 1:
        variation = Variation.measure(panel, alike)
        truth, h1 = variation.draw_truth(panel, streams.generator("bounds: sites")), variation.h1()
    caveats = tuple(calibration_caveats(len(years), correlation))
    return World(*_matched_to_estimate(estimate, truth, skewing, *samples), correlation, h1, caveats)


def _matched_to_estimate(
    estimate: RegionEstimate, truth: Truth, skewing: Skewing, fitted: Samples, heavier: Samples
) -> tuple[Samples, Truth]:
    """Move each replicate's true t and t3 until its records give about the regional ratios that were observed.

    Errors grow with the true t and t3. A simulation from the fitted curve alone therefore gives its narrowest bounds
    just when the estimate is too low. A two-parameter family does not fit t3, and is left where it is.
    """
    if estimate.growth.distribution.n_parameters() == 2 or not KNOBS["inv"]:
        shift = skewing.limited(truth.t3_shift)
        return _interpolated(fitted, heavier, shift[:-1] / T3_STEP), Truth(truth.lcv, shift)
    shares, highest = estimate.panel.shares.astype(np.float32), highest_lcv(estimate.panel)
    t, t3 = map(float, estimate.growth.lmoments[1:3])
    slopes = (heavier.t3 - fitted.t3) / T3_STEP
    missing = t3 - shares @ (fitted.t3 + slopes * truth.t3_shift[:-1])
    shift = skewing.limited(truth.t3_shift + missing / np.maximum(shares @ slopes, 0.2))
    samples = _interpolated(fitted, heavier, shift[:-1] / T3_STEP)
    _, simulated_t = samples.mean_and_lcv(truth.lcv[:-1], highest)
    return samples, Truth(np.minimum(truth.lcv * (t / (shares @ simulated_t)), highest), shift)


def _interpolated(fitted: Samples, heavier: Samples, steps: Real) -> Samples:
    """What the same scores would give from a curve this many steps heavier."""
    samples = Samples(*(low + steps * (high - low) for low, high in zip(fitted, heavier, strict=True)))
    return samples._replace(l2=np.maximum(samples.l2, fitted.l2 / 4), t3=np.clip(samples.t3, -1, 1))
