"""What each method takes the true region to be, and records drawn from that."""

from typing import NamedTuple

import numpy as np

from regfreq.lmcore.assessment import fit_parent
from regfreq.lmcore.bounds.caveats import calibration_caveats
from regfreq.lmcore.bounds.correlation import mean_correlation
from regfreq.lmcore.bounds.sampling import NODES, Sampler, Samples
from regfreq.lmcore.bounds.shapes import Skewing, standard_quantiles
from regfreq.lmcore.bounds.variation import Truth, Variation, highest_lcv
from regfreq.lmcore.caveats import Caveat
from regfreq.lmcore.distributions.base import Real
from regfreq.lmcore.growth import RegionEstimate
from regfreq.lmcore.simulation.regions import MapBlocks
from regfreq.lmcore.streams import Streams

T3_STEP = 0.1
LEAST_RESPONSE = 0.2  # of a sample's t3 to the true one; short records from a very heavy tail have next to none


class Round(NamedTuple):
    """The sites' true curves in some replicates, and the statistics of a record from each."""

    samples: Samples
    truth: Truth
    variation: Variation | None = None


class ClassicWorld:
    """Every site has the fitted curve. As in the textbook, all records start in the same year."""

    def __init__(self, estimate: RegionEstimate, correlation: float | None, streams: Streams) -> None:
        self.correlation = correlation or 0.0
        self.caveats: tuple[Caveat, ...] = ()
        self._panel = estimate.panel
        fitted = standard_quantiles(estimate.growth.distribution, estimate.sites.regional.t, NODES)
        self._sampler = Sampler.of([fitted], [np.arange(n) for n in estimate.sites.n], self.correlation, streams)

    def simulate(self, number: int, replicates: int, map_blocks: MapBlocks) -> Round:
        (samples,) = self._sampler.draw(number, replicates, map_blocks)
        return Round(samples, Truth.homogeneous(self._panel, replicates))


class CalibratedWorld:
    """The sites correlate, overlap and differ as the real ones do, about a curve that could have given the estimate."""

    def __init__(self, estimate: RegionEstimate, correlation: float | None, streams: Streams) -> None:
        panel, regional = estimate.panel, estimate.sites.regional
        self.correlation = mean_correlation(panel, streams) if correlation is None else correlation
        self.caveats = tuple(calibration_caveats(len(panel.sites), self.correlation))
        self._estimate, self._streams, self._skewing = estimate, streams, Skewing.of(estimate.growth.distribution)

        # The sites' spread is judged against the parent of H, so that a family with too light a tail cannot inflate it.
        parent = standard_quantiles(fit_parent(regional), regional.t, NODES)
        fitted = standard_quantiles(estimate.growth.distribution, regional.t, NODES)
        heavier = fitted + self._skewing.departure(T3_STEP, NODES)
        years = [np.sort(site) for site in np.split(panel.year_of_value, panel.starts[1:])]
        self._sampler = Sampler.of([parent, fitted, heavier], years, np.nan_to_num(self.correlation), streams)

    def simulate(self, number: int, replicates: int, map_blocks: MapBlocks) -> Round:
        panel = self._estimate.panel
        alike, fitted, heavier = self._sampler.draw(number, replicates, map_blocks)
        truth, variation = Truth.homogeneous(panel, replicates), None
        if len(panel.sites) > 1:
            variation = Variation.measure(panel, alike)
            response = max(float(panel.shares @ (heavier.t3 - fitted.t3).mean(axis=1)) / T3_STEP, LEAST_RESPONSE)
            truth = variation.draw_truth(panel, response, self._streams.generator("bounds: sites", number))
        return Round(*_matched_to_estimate(self._estimate, truth, self._skewing, fitted, heavier), variation)


def _matched_to_estimate(
    estimate: RegionEstimate, truth: Truth, skewing: Skewing, fitted: Samples, heavier: Samples
) -> tuple[Samples, Truth]:
    """Move each replicate's true t and t3 until its records give about the regional ratios that were observed.

    Errors grow with the true t and t3. A simulation from the fitted curve alone therefore gives its narrowest bounds
    just when the estimate is too low. A two-parameter family does not fit t3, and is left where it is.
    """
    if estimate.growth.distribution.n_parameters() == 2:
        shift = skewing.limited(truth.t3_shift)
        return _interpolated(fitted, heavier, shift[:-1] / T3_STEP), Truth(truth.lcv, shift)
    shares, highest = estimate.panel.shares.astype(np.float32), highest_lcv(estimate.panel)
    t, t3 = map(float, estimate.growth.lmoments[1:3])
    slopes = (heavier.t3 - fitted.t3) / T3_STEP
    missing = t3 - shares @ (fitted.t3 + slopes * truth.t3_shift[:-1])
    shift = skewing.limited(truth.t3_shift + missing / np.maximum(shares @ slopes, LEAST_RESPONSE))
    samples = _interpolated(fitted, heavier, shift[:-1] / T3_STEP)
    _, simulated_t = samples.mean_and_lcv(truth.lcv[:-1], highest)
    return samples, Truth(np.minimum(truth.lcv * (t / (shares @ simulated_t)), highest), shift)


def _interpolated(fitted: Samples, heavier: Samples, steps: Real) -> Samples:
    """What the same scores would give from a curve this many steps heavier. It overwrites `heavier`, to save memory."""
    for low, field in zip(fitted, heavier, strict=True):
        field -= low
        field *= steps
        field += low
    np.maximum(heavier.l2, fitted.l2 / 4, out=heavier.l2)
    np.clip(heavier.t3, -1, 1, out=heavier.t3)
    return heavier
