"""What each method of bounds takes the true region to be, and the records that it draws from that.

The classic method gives every site the fitted curve. The calibrated method lets the sites' true t and t3 differ by as
much as the observed ones do beyond what a homogeneous region would show.
"""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple, Self

import numpy as np

from regfreq.lmcore.arrays import Array, Float32Array, MapBlocks, Real
from regfreq.lmcore.errors import Caveat
from regfreq.lmcore.index_flood.bounds.copula import (
    MIN_COMMON_YEARS,
    NODES,
    Sampler,
    Samples,
    even_normals,
    mean_correlation,
    normals,
)
from regfreq.lmcore.index_flood.bounds.standard_curves import Skewing, standard_quantiles
from regfreq.lmcore.index_flood.estimate import RegionEstimate
from regfreq.lmcore.records import Panel
from regfreq.lmcore.region_tests.assessment import fit_parent
from regfreq.lmcore.region_tests.homogeneity import HETEROGENEOUS_FROM, HOMOGENEOUS_BELOW
from regfreq.lmcore.streams import Streams

# In a region that H1 calls homogeneous, the variances of t and t3 count only beyond this many sd of their noise.
# Otherwise chance alone would widen the bounds of half such regions. The coverage study set these.
MARGINS = (2.0, 1.0)

T3Spread = Literal["beyond margin", "excess", "drawn"]
"""What is taken as the true variance of t3 between sites.

The excess over a homogeneous region's counts beyond its margin where the index-flood method was asked for. It counts in
full where H1 chose that method, since H1 cannot see t3. Under partial pooling it is drawn anew in each replicate, as
that of t always is.
"""
HIGHEST_T3_VARIANCE = 0.2**2  # with two or three sites, a draw has no limit

T3_STEP = 0.1
LEAST_RESPONSE = 0.2  # of a sample's t3 to the true one; short records from a very heavy tail have next to none

FEW_SITES = 4
HIGH_CORRELATION = 0.9


class TrueParameters(NamedTuple):
    """Each site's true L-CV, and its true t3 less the region's, with shape (sites + 1, replicates).

    The last row is a new site of the region, which has no record.
    """

    lcv: Float32Array
    t3_shift: Float32Array

    @classmethod
    def homogeneous(cls, panel: Panel, replicates: int) -> Self:
        shape = (len(panel.sites) + 1, replicates)
        return cls(*(np.broadcast_to(np.float32(value), shape) for value in (panel.sites.regional.t, 0)))


@dataclass(frozen=True, eq=False)
class Variation:
    """The spread of the sites' ratios, as (variance of t, variance of t3, covariance), weighted by record length.

    `observed` has shape (3,). `simulated` has shape (3, replicates), and comes from homogeneous regions.
    """

    observed: Array
    simulated: Array

    @classmethod
    def measure(cls, panel: Panel, samples: Samples) -> Self:
        sites = panel.sites
        _, t = samples.mean_and_lcv(sites.regional.t, highest_lcv(panel))
        simulated = _covariances(t, samples.t3, panel.shares)
        simulated[:2] += 1e-20  # at a correlation next to 1, the sites' records can be the same to the last digit
        return cls(_covariances(sites.t, sites.t3, panel.shares), simulated)

    @classmethod
    def joined(cls, rounds: Sequence[Self]) -> Self:
        return cls(rounds[0].observed, np.concatenate([each.simulated for each in rounds], axis=1))

    def h1(self) -> tuple[float, float]:
        """Return H1 against these replicates, and its Monte Carlo standard error by the delta method."""
        v1 = np.sqrt(self.simulated[0])
        mean, sd = v1.mean(), max(v1.std(ddof=1), 1e-10)
        scores, h1 = (v1 - mean) / sd, (math.sqrt(self.observed[0]) - mean) / sd
        return float(h1), float(np.std(scores + h1 * scores**2 / 2) / math.sqrt(v1.size))

    def draw_truth(
        self, panel: Panel, t3_response: float, t3_spread: T3Spread, rng: np.random.Generator
    ) -> TrueParameters:
        """Draw true parameters for sites that differ as much as the real ones may.

        With independent standard normals a and b for each site and replicate, and the results of `_between_sites`:

            true t = regional t × exp(s a − s²/2),    where s² = ln(1 + variance_t / regional t²)
            shift in t3 = (slope × √variance_t × a + √variance_t3 × b) / t3_response

        The divisor is there because a sample's t3 moves by only `t3_response` times a change in the true one.
        """
        variance_t, slope, variance_t3 = self._between_sites(t3_spread, rng)
        unbiased = 1 / (1 - panel.shares @ panel.shares)  # a variance about the weighted mean is too small by this
        first, second = even_normals(rng, len(panel.sites) + 1, variance_t.size)
        t = panel.sites.regional.t
        sd = np.sqrt(np.minimum(variance_t * unbiased, t**2)).astype(np.float32)
        log_sd = np.sqrt(np.log1p((sd / t) ** 2))
        lcv = np.minimum(t * np.exp(log_sd * first - log_sd**2 / 2), highest_lcv(panel))
        shift = slope * sd * first + np.sqrt(variance_t3 * unbiased).astype(np.float32) * second
        # Little but the spread decides the bounds at a new site, so there the slope's own error counts too.
        slope_error = self._slope_per_covariance() * math.sqrt(self.observed[:2].prod() * (unbiased - 1))
        shift[-1] += normals(rng, sd.shape, slope_error) * sd * first[-1]
        return TrueParameters(lcv, shift / t3_response)

    def _between_sites(self, t3_spread: T3Spread, rng: np.random.Generator) -> tuple[Array, float, Real]:
        """Return the true variance of t in each replicate, the slope of t3 on t, and t3's variance about that line.

        The first is uncertain, so it is drawn as V1² E / S − E, where S is one simulated V1² and E their mean.
        """
        expected = self.simulated.mean(axis=1)
        _, excess_t3, covariance = self.observed - expected
        doubt = np.interp(self.h1()[0], [HOMOGENEOUS_BELOW, HETEROGENEOUS_FROM], [1, 0])
        margin_t, margin_t3 = doubt * self.simulated[:2].std(axis=1) * MARGINS
        plausible = self.observed[0] * expected[0] / rng.permutation(self.simulated[0]) - expected[0]
        slope = covariance * self._slope_per_covariance()
        if t3_spread == "drawn":
            drawn = self.observed[1] * expected[1] / rng.permutation(self.simulated[1]) - expected[1]
            excess_t3 = np.minimum(drawn, HIGHEST_T3_VARIANCE)
        scatter = excess_t3 - slope * covariance - (margin_t3 if t3_spread == "beyond margin" else 0)
        return np.maximum(plausible - margin_t, 0), float(slope), np.maximum(scatter, 0)

    def _slope_per_covariance(self) -> float:
        """Return 1 / true variance of t, damped where chance could give that variance: a slope would then be noise."""
        excess, noise = self.observed[0] - self.simulated[0].mean(), self.simulated[0].std()
        return float(np.interp(excess, [0, noise], [0, 1]) / max(excess, MARGINS[0] * noise, 1e-20))


def highest_lcv(panel: Panel) -> float:
    """Return the cap on simulated L-CVs: 1, which needs negative values to exceed, or the region's highest if more."""
    return max(1.0, float(panel.sites.t.max()))


def _covariances(t: Real, t3: Real, shares: Array) -> Array:
    shares = shares.astype(t.dtype)
    t, t3 = t - shares @ t, t3 - shares @ t3
    return np.array([shares @ (t * t), shares @ (t3 * t3), shares @ (t * t3)], dtype=np.float64)


class SimulatedRegions(NamedTuple):
    """One round of replicates: each site's true parameters, and the statistics of a record drawn from them."""

    samples: Samples
    truth: TrueParameters
    variation: Variation | None = None


class ClassicSimulator:
    """Every site has the fitted curve. As in the textbook, all records start in the same year."""

    def __init__(self, estimate: RegionEstimate, correlation: float | None, streams: Streams) -> None:
        self.correlation = correlation or 0.0
        self.caveats: tuple[Caveat, ...] = ()
        self._panel = estimate.panel
        fitted = standard_quantiles(estimate.growth.distribution, estimate.sites.regional.t, NODES)
        self._sampler = Sampler.of([fitted], [np.arange(n) for n in estimate.sites.n], self.correlation, streams)

    def simulate(self, number: int, replicates: int, map_blocks: MapBlocks) -> SimulatedRegions:
        (samples,) = self._sampler.draw(number, replicates, map_blocks)
        return SimulatedRegions(samples, TrueParameters.homogeneous(self._panel, replicates))


class CalibratedSimulator:
    """The sites correlate, overlap and differ as the real ones do, about a curve that could have given the estimate."""

    def __init__(
        self, estimate: RegionEstimate, correlation: float | None, streams: Streams, chosen_by_h: bool
    ) -> None:
        panel, regional = estimate.panel, estimate.sites.regional
        self._t3_spread: T3Spread = "drawn" if estimate.pooling else "excess" if chosen_by_h else "beyond margin"
        self.correlation = mean_correlation(panel, streams) if correlation is None else correlation
        self.caveats = tuple(calibration_caveats(len(panel.sites), self.correlation))
        self._estimate, self._streams, self._skewing = estimate, streams, Skewing.of(estimate.growth.distribution)

        # The sites' spread is judged against the parent of H, so that a family with too light a tail cannot inflate it.
        parent = standard_quantiles(fit_parent(regional), regional.t, NODES)
        fitted = standard_quantiles(estimate.growth.distribution, regional.t, NODES)
        heavier = fitted + self._skewing.departure(T3_STEP, NODES)
        years = [np.sort(site) for site in np.split(panel.year_of_value, panel.starts[1:])]
        self._sampler = Sampler.of([parent, fitted, heavier], years, np.nan_to_num(self.correlation), streams)

    def simulate(self, number: int, replicates: int, map_blocks: MapBlocks) -> SimulatedRegions:
        panel = self._estimate.panel
        alike, fitted, heavier = self._sampler.draw(number, replicates, map_blocks)
        truth, variation = TrueParameters.homogeneous(panel, replicates), None
        if len(panel.sites) > 1:
            variation = Variation.measure(panel, alike)
            response = max(float(panel.shares @ (heavier.t3 - fitted.t3).mean(axis=1)) / T3_STEP, LEAST_RESPONSE)
            rng = self._streams.generator("bounds: sites", number)
            truth = variation.draw_truth(panel, response, self._t3_spread, rng)
        return SimulatedRegions(*_matched_to_estimate(self._estimate, truth, self._skewing, fitted, heavier), variation)


def _matched_to_estimate(
    estimate: RegionEstimate, truth: TrueParameters, skewing: Skewing, fitted: Samples, heavier: Samples
) -> tuple[Samples, TrueParameters]:
    """Move each replicate's true t and t3 until its records give about the regional ratios that were observed.

    Errors grow with the true t and t3. A simulation from the fitted curve alone therefore gives its narrowest bounds
    just when the estimate is too low. A two-parameter family does not fit t3, and is left where it is.
    """
    if estimate.growth.distribution.n_parameters() == 2:
        shift = skewing.limited(truth.t3_shift)
        return _interpolated(fitted, heavier, shift[:-1] / T3_STEP), TrueParameters(truth.lcv, shift)
    shares, highest = estimate.panel.shares.astype(np.float32), highest_lcv(estimate.panel)
    t, t3 = map(float, estimate.growth.lmoments[1:3])
    slopes = (heavier.t3 - fitted.t3) / T3_STEP
    missing = t3 - shares @ (fitted.t3 + slopes * truth.t3_shift[:-1])
    shift = skewing.limited(truth.t3_shift + missing / np.maximum(shares @ slopes, LEAST_RESPONSE))
    samples = _interpolated(fitted, heavier, shift[:-1] / T3_STEP)
    _, simulated_t = samples.mean_and_lcv(truth.lcv[:-1], highest)
    return samples, TrueParameters(np.minimum(truth.lcv * (t / (shares @ simulated_t)), highest), shift)


def _interpolated(fitted: Samples, heavier: Samples, steps: Real) -> Samples:
    """Return fitted + steps × (heavier − fitted): what the same scores would give from a curve with a shifted t3.

    `steps` is the shift over `T3_STEP`, with shape (sites, replicates). `heavier` is overwritten, to save memory.
    """
    for low, field in zip(fitted, heavier, strict=True):
        field -= low
        field *= steps
        field += low
    np.maximum(heavier.l2, fitted.l2 / 4, out=heavier.l2)
    np.clip(heavier.t3, -1, 1, out=heavier.t3)
    return heavier


def calibration_caveats(sites: int, correlation: float) -> Iterator[Caveat]:
    """Yield a caveat wherever the records say little about the correlation or spread that is to be simulated."""
    if sites == 1:
        yield Caveat(
            "single_site",
            "The region has one station, so its bounds are those of an at-site fit. They trust the chosen "
            "distribution, and say nothing of other places.",
        )
        return
    if sites <= FEW_SITES:
        yield Caveat(
            "few_sites",
            f"With {sites} stations, how much they truly differ is poorly known. The bounds are wider for that.",
        )
    if math.isnan(correlation):
        yield Caveat(
            "no_common_years",
            f"No two stations have {MIN_COMMON_YEARS} years in common, so their correlation is unknown, and the "
            "bounds treat them as independent.",
        )
    elif correlation >= HIGH_CORRELATION:
        yield Caveat(
            "high_correlation",
            f"The stations correlate at {correlation:.2f}, so together they say little more than one of them, and the "
            "bounds are about as wide as for one. Check that they are not the same record.",
        )
