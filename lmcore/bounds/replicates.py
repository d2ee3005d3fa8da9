"""Simulated regions, put through the same estimator as the real one and set beside their own truth."""

from dataclasses import dataclass
from typing import NamedTuple, Self

import numpy as np
from numpy.typing import NDArray

from regfreq.lmcore.bounds.intervals import Trials
from regfreq.lmcore.bounds.refits import Refits
from regfreq.lmcore.bounds.sampling import Samples, Singles
from regfreq.lmcore.bounds.variation import Truth, highest_lcv
from regfreq.lmcore.bounds.shapes import ShapeGrid, Skewing, standard_quantiles
from regfreq.lmcore.distributions.base import Real
from regfreq.lmcore.growth import RegionEstimate
from regfreq.lmcore.growth.curve import projected
from regfreq.lmcore.growth.pooling import pooled_lcv


class Shapes(NamedTuple):
    """A curve with L-CV t is 1 + t z(F). These describe z at some F, and in a last row at the median.

    Each has shape (sites or 1, probabilities + 1, ...).
    """

    f: NDArray[np.float64]
    refit_error: Singles
    """z of each replicate's fit, less that of the real fit."""
    per_t3: Singles
    """What each t3 on the grid of true shapes adds to z."""
    per_lcv: Singles
    """The slope of z in t, which is zero unless the family is bounded at zero."""


@dataclass(frozen=True, eq=False)
class Replicates:
    """Arrays have shape (sites, replicates)."""

    estimate: RegionEstimate
    samples: Samples
    truth: Truth
    refits: Refits
    fitted_lcv: Singles
    """The L-CV that the estimator gives each site."""
    skewing: Skewing
    true_shapes: ShapeGrid

    @classmethod
    def refit(cls, estimate: RegionEstimate, samples: Samples, truth: Truth) -> Self:
        panel, highest = estimate.panel, highest_lcv(estimate.panel)
        shares = panel.shares.astype(np.float32)
        _, t = samples.mean_and_lcv(truth.lcv[:-1], highest)
        t5_years = panel.sites.n * (panel.sites.n > 4)
        t5 = (t5_years / max(t5_years.sum(), 1)).astype(np.float32) @ samples.t5
        ratios = shares @ t, shares @ samples.t3, shares @ samples.t4, t5
        name, lmoments = estimate.growth.distribution.name, np.column_stack([np.ones(t5.size), *ratios])
        refits = Refits(name, projected(name, lmoments) if estimate.growth.projection else lmoments)
        fitted_lcv = np.broadcast_to(ratios[0], t.shape)
        if estimate.estimator == "partial-pooling":
            _, alike = samples.mean_and_lcv(panel.sites.regional.t, highest)
            noise = float(np.mean(shares @ np.square(alike - shares @ alike)))
            fitted_lcv = pooled_lcv(t, panel.shares, noise).astype(np.float32)
        skewing = Skewing.of(estimate.growth)
        true_shapes = ShapeGrid.spanning(skewing.name, skewing.t3 + truth.t3_shift)
        return cls(estimate, samples, truth, refits, fitted_lcv, skewing, true_shapes)

    def shapes(self, f: NDArray[np.float64]) -> Shapes:
        """For probabilities with shape (sites or 1, return periods)."""
        growth = self.estimate.growth
        f = np.column_stack([f, np.full(len(f), 0.5)])
        z = standard_quantiles(growth.distribution, growth.lmoments[1], f)[..., None]
        per_t3 = self.true_shapes.table(f) - self.skewing.unshifted.quantile(f)[..., None]
        per_lcv = np.zeros_like(z)
        if not growth.distribution.location_scale:
            nudged = growth.lmoments * [1, 0.99, 1, 1, 1]
            lower = standard_quantiles(growth.distribution.fit_batch(nudged), nudged[1], f)[..., None]
            per_lcv = np.nan_to_num((z - lower) / (growth.lmoments[1] - nudged[1]))
        parts = self.refits.standard_quantiles(f) - z, per_t3, per_lcv
        return Shapes(f, *(part.astype(np.float32) for part in parts))

    def at_sites(self, wanted: slice, shapes: Shapes) -> Trials:
        """The quantiles of some wanted sites, with shape (sites, return periods, replicates)."""
        estimate = self.estimate
        rows, lcv = estimate.rows[wanted], estimate.lcv[wanted, None, None].astype(np.float32)
        true_lcv, fitted_lcv = self.truth.lcv[rows, None], self.fitted_lcv[rows, None]
        z = standard_quantiles(estimate.site_curves(wanted), lcv[..., 0], shapes.f)[..., None].astype(np.float32)
        fitted_z, z_shift = z + shapes.refit_error, self._shift_in_z(shapes, self.truth.t3_shift[rows])
        if estimate.estimator == "partial-pooling":
            # The site's own L-CV is known roughly, so the replicates' relative errors are applied to that.
            true_lcv, fitted_lcv = lcv * true_lcv / fitted_lcv, lcv
            if shapes.per_lcv.any():
                regional_error = (self.refits.lmoments[:, 1] - estimate.growth.lmoments[1]).astype(np.float32)
                fitted_z = fitted_z - shapes.per_lcv * regional_error
                z_shift += shapes.per_lcv * (true_lcv - lcv)

        truths, factors = 1 + true_lcv * (z + z_shift), 1 + fitted_lcv * fitted_z
        samples = Samples(*(field[rows, None] for field in self.samples))
        if estimate.growth.index == "mean":
            index, _ = samples.mean_and_lcv(true_lcv, highest_lcv(estimate.panel))
        else:
            index = (1 + true_lcv * samples.median) / _positive(factors[:, -1:])
        centre = _positive(1 + lcv * z[:, :-1])
        return Trials(index * factors[:, :-1] / centre, truths[:, :-1] / centre)

    def regional(self, rows: NDArray[np.int64], shapes: Shapes) -> Trials:
        """The regional growth factors against those of one site in each replicate: (return periods, replicates)."""
        growth, each = self.estimate.growth, np.arange(len(rows))
        t = growth.lmoments[1]
        z = standard_quantiles(growth.distribution, t, shapes.f[0])[:, None]
        z_shift = self._shift_in_z(shapes, self.truth.t3_shift[rows, each][None])[0]
        curves = [
            1 + self.refits.lmoments[:, 1] * (z + shapes.refit_error[0]),
            1 + self.truth.lcv[rows, each] * (z + z_shift),
            1 + t * z,
        ]
        factors, truths, centre = (
            curve[:-1] / (_positive(curve[-1]) if growth.index == "median" else 1) for curve in curves
        )
        return Trials(factors / _positive(centre), truths / _positive(centre))

    def _shift_in_z(self, shapes: Shapes, t3_shift: Singles) -> Singles:
        return self.true_shapes.read(shapes.per_t3, self.skewing.t3 + t3_shift)


def _positive(values: Real) -> Real:
    return np.where(values > 0, values, np.nan)
