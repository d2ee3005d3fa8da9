"""How much the sites truly differ: the spread of their t and t3, beyond what a homogeneous region would show."""

import math
from dataclasses import dataclass
from typing import NamedTuple, Self

import numpy as np
from numpy.typing import NDArray

from regfreq.lmcore.bounds.sampling import Samples, Singles, normals
from regfreq.lmcore.distributions.base import Real
from regfreq.lmcore.growth.records import Panel

KNOBS = dict(k3=0.0, p=1.0, p3=0.0, norm=1.0, g=0, m1=0, inv=1)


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
        return cls(_covariances(sites.t, sites.t3, panel.shares), _covariances(t, samples.t3, panel.shares))

    def h1(self) -> tuple[float, float]:
        """H1 against these replicates, and its Monte Carlo standard error by the delta method."""
        v1 = np.sqrt(self.simulated[0])
        scores = (v1 - v1.mean()) / v1.std(ddof=1)
        h1 = (math.sqrt(self.observed[0]) - v1.mean()) / v1.std(ddof=1)
        return float(h1), float(np.std(scores + h1 * scores**2 / 2) / math.sqrt(v1.size))

    def draw_truth(self, panel: Panel, rng: np.random.Generator) -> Truth:
        """Sites that differ as much as the real ones may."""
        expected = self.simulated.mean(axis=1)
        excess = self.observed - expected
        simulated = rng.permutation(self.simulated[:2], axis=1)
        ratio = expected[:2, None] / simulated
        variance_t = np.maximum(self.observed[0] * ratio[0] ** KNOBS["p"] - expected[0], 0)
        evidence = np.mean(self.simulated[0] < self.observed[0])
        variance_t = variance_t * evidence ** KNOBS["m1"]
        variance_t3 = np.maximum(
            self.observed[1] * ratio[1] ** KNOBS["p3"]
            - expected[1]
            - KNOBS["k3"] * (1 - evidence ** KNOBS["g"] if KNOBS["g"] else 1) * self.simulated[1].std(),
            0,
        )
        link = np.clip(excess[2] / np.sqrt(excess[0] * excess[1]), -1, 1) if min(excess[:2]) > 0 else 0.0
        unbiased = 1 / (1 - panel.shares @ panel.shares) ** KNOBS["norm"]

        first, second = normals(rng, (2, len(panel.sites) + 1, simulated.shape[1]))
        t = panel.sites.regional.t
        log_sd = np.sqrt(np.log1p(np.minimum(variance_t * unbiased / t**2, 1))).astype(np.float32)
        lcv = np.minimum(t * np.exp(log_sd * first - log_sd**2 / 2), highest_lcv(panel))
        shift = np.sqrt(variance_t3 * unbiased).astype(np.float32) * (
            float(link) * first + math.sqrt(1 - link**2) * second
        )
        return Truth(lcv, shift)


def highest_lcv(panel: Panel) -> float:
    """1, which no record without negative values exceeds, or the region's highest if that is more."""
    return max(1.0, float(panel.sites.t.max()))


def _covariances(t: Real, t3: Real, shares: NDArray[np.float64]) -> NDArray[np.float64]:
    shares = shares.astype(t.dtype)
    t, t3 = t - shares @ t, t3 - shares @ t3
    return np.array([shares @ (t * t), shares @ (t3 * t3), shares @ (t * t3)], dtype=np.float64)
