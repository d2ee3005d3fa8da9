"""Simulated records, put through the same estimator as the real ones and cut down to what the bounds need."""

from collections.abc import Sequence
from typing import NamedTuple, Self

import numpy as np
from numpy.typing import NDArray

from regfreq.lmcore.bounds.sampling import Samples, Singles
from regfreq.lmcore.bounds.variation import Truth, highest_lcv
from regfreq.lmcore.growth import RegionEstimate
from regfreq.lmcore.growth.pooling import pooled_lcv
from regfreq.lmcore.growth.records import Panel


class Outcomes(NamedTuple):
    """The replicates are on the last axis of each array."""

    lmoments: NDArray[np.float64]
    """The regional (1, t, t3, t4, t5) that the records gave."""
    new_site: Singles
    """The true L-CV and shift in t3 of a site that has no record."""
    lcv: Singles
    """The true L-CV of each wanted site."""
    t3_shift: Singles
    index_value: Singles
    """The mean or median of each wanted site's record, where its true mean is 1."""

    @classmethod
    def of(cls, estimate: RegionEstimate, samples: Samples, truth: Truth) -> Self:
        panel, rows, highest = estimate.panel, estimate.rows, highest_lcv(estimate.panel)
        _, t = samples.mean_and_lcv(truth.lcv[:-1], highest)
        lcv = truth.lcv[rows]
        if estimate.estimator == "partial-pooling":
            # The site's own L-CV is known roughly, so the replicates' relative errors are applied to that.
            lcv = (lcv * estimate.lcv[:, None] / _pooled(panel, samples, t)[rows]).astype(np.float32)
        wanted = Samples(*(field[rows] for field in samples))
        index, own_t = wanted.mean_and_lcv(lcv, highest)
        if estimate.growth.index == "median":
            index *= 1 + own_t * wanted.median_gap
        new_site = np.array([field[-1] for field in truth])
        return cls(_regional_lmoments(panel, samples, t), new_site, lcv, truth.t3_shift[rows], index)

    @classmethod
    def joined(cls, rounds: Sequence[Self]) -> Self:
        return cls(*(np.concatenate(field, axis=-1) for field in zip(*rounds, strict=True)))

    @property
    def replicates(self) -> int:
        return self.lmoments.shape[1]


def _regional_lmoments(panel: Panel, samples: Samples, t: Singles) -> NDArray[np.float64]:
    shares = panel.shares.astype(np.float32)
    t5_years = panel.sites.n * (panel.sites.n > 4)
    t5 = (t5_years / max(t5_years.sum(), 1)).astype(np.float32) @ samples.t5
    return np.array([np.ones(t5.size), shares @ t, shares @ samples.t3, shares @ samples.t4, t5])


def _pooled(panel: Panel, samples: Samples, t: Singles) -> NDArray[np.float64]:
    """The jackknife estimates the noise of a homogeneous region, which here is known."""
    shares = panel.shares.astype(np.float32)
    _, alike = samples.mean_and_lcv(panel.sites.regional.t, highest_lcv(panel))
    return pooled_lcv(t, panel.shares, float(np.mean(shares @ np.square(alike - shares @ alike))))
