"""The estimates that the simulated regions give, set beside their own truth."""

from dataclasses import dataclass
from typing import NamedTuple, Self

import numpy as np
from numpy.typing import NDArray

from regfreq.lmcore.bounds.intervals import Trials
from regfreq.lmcore.bounds.outcomes import Outcomes
from regfreq.lmcore.bounds.refits import Refits
from regfreq.lmcore.bounds.sampling import Singles
from regfreq.lmcore.bounds.shapes import ShapeTable, Skewing, standard_quantiles, tested_tau4
from regfreq.lmcore.distributions.base import Real
from regfreq.lmcore.goodness_of_fit import TESTED_FAMILIES
from regfreq.lmcore.growth import GrowthCurve, RegionEstimate
from regfreq.lmcore.growth.curve import projected


class Shapes(NamedTuple):
    """A curve with L-CV t is 1 + t z(F). These describe z at some F, and in a last row at the median.

    Each has shape (sites or 1, probabilities + 1, ...).
    """

    f: NDArray[np.float64]
    refit_error: Singles
    """z of each replicate's fit, less that of the real fit."""
    true: ShapeTable
    """z of the families that the true curves follow."""
    unshifted: Singles
    """What stands for the real fit in that table."""
    per_lcv: Singles
    """The slope of z in t, which is zero unless the family is bounded at zero."""


@dataclass(frozen=True, eq=False)
class Replicates:
    estimate: RegionEstimate
    outcomes: Outcomes
    refits: Refits
    skewing: Skewing
    true_families: tuple[str, ...]
    true_family: Real
    """Each replicate's place in `true_families`."""

    @classmethod
    def refit(cls, estimate: RegionEstimate, outcomes: Outcomes, chosen_by_z: bool) -> Self:
        growth, skewing = estimate.growth, Skewing.of(estimate.growth.distribution)
        name, lmoments = growth.distribution.name, outcomes.lmoments.T
        refits = Refits(name, projected(name, lmoments) if growth.projection else lmoments)
        if chosen_by_z and name in TESTED_FAMILIES:
            picks = _plausible_families(growth, lmoments[:, 3])
            return cls(estimate, outcomes, refits, skewing, TESTED_FAMILIES, picks)
        return cls(estimate, outcomes, refits, skewing, (skewing.family,), 0)

    def shapes(self, f: NDArray[np.float64]) -> Shapes:
        """For probabilities with shape (sites or 1, return periods)."""
        growth = self.estimate.growth
        f = np.column_stack([f, np.full(len(f), 0.5)])
        z = standard_quantiles(growth.distribution, growth.lmoments[1], f)[..., None]
        per_lcv = np.zeros_like(z)
        if not growth.distribution.location_scale:
            nudged = growth.lmoments * [1, 0.99, 1, 1, 1]
            lower = standard_quantiles(growth.distribution.fit_batch(nudged), nudged[1], f)[..., None]
            per_lcv = np.nan_to_num((z - lower) / (growth.lmoments[1] - nudged[1]))
        true = ShapeTable.of(self.true_families, f)
        unshifted = true.read(np.array([[self.skewing.t3]]), self.true_families.index(self.skewing.family))
        refit_error = self.refits.standard_quantiles(f) - z
        return Shapes(f, refit_error.astype(np.float32), true, unshifted, per_lcv.astype(np.float32))

    def at_sites(self, wanted: slice, shapes: Shapes) -> Trials:
        """The quantiles of some wanted sites, with shape (sites, return periods, replicates)."""
        estimate, outcomes = self.estimate, self.outcomes
        lcv, true_lcv = estimate.lcv[wanted, None, None].astype(np.float32), outcomes.lcv[wanted, None]
        z = standard_quantiles(estimate.site_curves(wanted), lcv[..., 0], shapes.f)[..., None].astype(np.float32)
        fitted_z, true_z = z + shapes.refit_error, self._true_z(z, shapes, outcomes.t3_shift[wanted])
        regional_lcv = self.refits.lmoments[:, 1].astype(np.float32)
        pooled = estimate.estimator == "partial-pooling"
        if pooled and shapes.per_lcv.any():
            fitted_z = fitted_z - shapes.per_lcv * (regional_lcv - float(estimate.growth.lmoments[1]))
            true_z += shapes.per_lcv * (true_lcv - lcv)

        factors, index = 1 + (lcv if pooled else regional_lcv) * fitted_z, outcomes.index_value[wanted, None]
        if estimate.growth.index == "median":
            factors = factors / _positive(factors[:, -1:])
        centre = _positive(1 + lcv * z[:, :-1])
        return Trials(index * (factors[:, :-1] / centre), (1 + true_lcv * true_z[:, :-1]) / centre)

    def regional(self, shapes: Shapes) -> Trials:
        """The regional growth factors against those of a new site, with shape (return periods, replicates)."""
        growth, (true_lcv, t3_shift) = self.estimate.growth, self.outcomes.new_site
        t = growth.lmoments[1]
        z = standard_quantiles(growth.distribution, t, shapes.f[0])[:, None]
        curves = [
            1 + self.refits.lmoments[:, 1] * (z + shapes.refit_error[0]),
            1 + true_lcv * self._true_z(z, shapes, t3_shift[None])[0],
            1 + t * z,
        ]
        factors, truths, centre = (
            curve[:-1] / (_positive(curve[-1]) if growth.index == "median" else 1) for curve in curves
        )
        return Trials(factors / _positive(centre), truths / _positive(centre))

    def _true_z(self, z: Real, shapes: Shapes, t3_shift: Singles) -> Real:
        return shapes.true.read(self.skewing.t3 + t3_shift, self.true_family) + (z - shapes.unshifted)


def _plausible_families(growth: GrowthCurve, simulated_t4: NDArray[np.float64]) -> NDArray[np.intp]:
    """Take each replicate's error in t4 off the observed t4, and pick the tested family nearest to the result."""
    t3, t4 = growth.lmoments[2:4]
    tau4 = tested_tau4(t3)
    errors = simulated_t4 - tau4[TESTED_FAMILIES.index(growth.distribution.name)]
    return np.abs((t4 - errors)[:, None] - tau4).argmin(axis=1)


def _positive(values: Real) -> Real:
    return np.where(values > 0, values, np.nan)
