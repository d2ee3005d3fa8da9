"""How much the sites truly differ: the spread of their t and t3, beyond what a homogeneous region would show."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple, Self

import numpy as np
from numpy.typing import NDArray

from regfreq.lmcore.bounds.sampling import Samples, Singles, normals
from regfreq.lmcore.distributions.base import Real
from regfreq.lmcore.growth.records import Panel
from regfreq.lmcore.heterogeneity import HETEROGENEOUS_FROM, HOMOGENEOUS_BELOW

# In a region that H1 calls homogeneous, the variances of t and t3 count only beyond this many sd of their noise.
# Otherwise chance alone would widen the bounds of half such regions. The coverage study set these.
MARGINS = (2.0, 1.0)


class Truth(NamedTuple):
    """Each site's true L-CV, and its true t3 less the region's, with shape (sites + 1, replicates).

    The last row is a new site of the region, which has no record.
    """

    lcv: Singles
    t3_shift: Singles

    @classmethod
    def homogeneous(cls, panel: Panel, replicates: int) -> Self:
        shape = (len(panel.sites) + 1, replicates)
        return cls(*(np.broadcast_to(np.float32(value), shape) for value in (panel.sites.regional.t, 0)))


@dataclass(frozen=True, eq=False)
class Variation:
    """The weighted variance of t, that of t3, and their covariance: observed, and in homogeneous replicates."""

    observed: NDArray[np.float64]
    simulated: NDArray[np.float64]

    @classmethod
    def measure(cls, panel: Panel, samples: Samples) -> Self:
        sites = panel.sites
        _, t = samples.mean_and_lcv(sites.regional.t, highest_lcv(panel))
        simulated = _covariances(t, samples.t3, panel.shares)
        simulated[0] += 1e-20  # at a correlation next to 1, the sites' records can be the same to the last digit
        return cls(_covariances(sites.t, sites.t3, panel.shares), simulated)

    @classmethod
    def joined(cls, rounds: Sequence[Self]) -> Self:
        return cls(rounds[0].observed, np.concatenate([each.simulated for each in rounds], axis=1))

    def h1(self) -> tuple[float, float]:
        """H1 against these replicates, and its Monte Carlo standard error by the delta method."""
        v1 = np.sqrt(self.simulated[0])
        mean, sd = v1.mean(), max(v1.std(ddof=1), 1e-10)
        scores, h1 = (v1 - mean) / sd, (math.sqrt(self.observed[0]) - mean) / sd
        return float(h1), float(np.std(scores + h1 * scores**2 / 2) / math.sqrt(v1.size))

    def draw_truth(self, panel: Panel, t3_response: float, rng: np.random.Generator) -> Truth:
        """Sites that differ as much as the real ones may: lognormal in t, and in t3 partly with t and partly at random.

        A sample's t3 moves by only `t3_response` times a change in the true one.
        """
        variance_t, slope, variance_t3 = self._between_sites(rng)
        unbiased = 1 / (1 - panel.shares @ panel.shares)  # a variance about the weighted mean is too small by this
        first, second = normals(rng, (2, len(panel.sites) + 1, variance_t.size))
        t = panel.sites.regional.t
        sd = np.sqrt(np.minimum(variance_t * unbiased, t**2)).astype(np.float32)
        log_sd = np.sqrt(np.log1p((sd / t) ** 2))
        lcv = np.minimum(t * np.exp(log_sd * first - log_sd**2 / 2), highest_lcv(panel))
        shift = slope * sd * first + math.sqrt(variance_t3 * unbiased) * second
        # Little but the spread decides the bounds at a new site, so there the slope's own error counts too.
        slope_error = self._slope_per_covariance() * math.sqrt(self.observed[:2].prod() * (unbiased - 1))
        shift[-1] += normals(rng, sd.shape, slope_error) * sd * first[-1]
        return Truth(lcv, shift / t3_response)

    def _between_sites(self, rng: np.random.Generator) -> tuple[NDArray[np.float64], float, float]:
        """The true variance of t in each replicate, the slope of t3 on t, and the variance of t3 about that line.

        The first is uncertain, so it is drawn as V1² E / S − E, where S is one simulated V1² and E their mean.
        """
        expected = self.simulated.mean(axis=1)
        _, excess_t3, covariance = self.observed - expected
        doubt = np.interp(self.h1()[0], [HOMOGENEOUS_BELOW, HETEROGENEOUS_FROM], [1, 0])
        margin_t, margin_t3 = doubt * self.simulated[:2].std(axis=1) * MARGINS
        plausible = self.observed[0] * expected[0] / rng.permutation(self.simulated[0]) - expected[0]
        slope = covariance * self._slope_per_covariance()
        scatter = excess_t3 - slope * covariance - margin_t3
        return np.maximum(plausible - margin_t, 0), float(slope), max(scatter, 0)

    def _slope_per_covariance(self) -> float:
        """One over the true variance of t, damped where chance could give that: any slope would then be noise."""
        excess, noise = self.observed[0] - self.simulated[0].mean(), self.simulated[0].std()
        return float(np.interp(excess, [0, noise], [0, 1]) / max(excess, MARGINS[0] * noise, 1e-20))


def highest_lcv(panel: Panel) -> float:
    """1, which no record without negative values exceeds, or the region's highest if that is more."""
    return max(1.0, float(panel.sites.t.max()))


def _covariances(t: Real, t3: Real, shares: NDArray[np.float64]) -> NDArray[np.float64]:
    shares = shares.astype(t.dtype)
    t, t3 = t - shares @ t, t3 - shares @ t3
    return np.array([shares @ (t * t), shares @ (t3 * t3), shares @ (t * t3)], dtype=np.float64)
