"""The estimates that the simulated regions give, each paired with its own true value.

Every curve is written as 1 + t z(F). Let z be the standard curve of a site's real estimate, and t its L-CV. In
replicate r, a site whose true mean is 1 has

    estimate = index_r × (1 + t_r (z + z of the refit − z of the real regional fit))
    truth = 1 + true t_r × (z + z at the true t3 − z at the fitted t3)

where index_r is the mean or median of its simulated record, and t_r the replicate's regional L-CV. Under the median
index, the estimate's curve is divided by its value at F = 1/2. Both are then divided by the real curve, 1 + t z.

Under partial pooling a site's own ratios are roughly known, so a replicate must not move it far from them. The
simulated records are pooled with the real weights, and the errors that this leaves are applied to the site's real t
and t3 to give its true ones. t_r is then t itself.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple, Self

import numpy as np
from numpy.typing import NDArray

from regfreq.lmcore.arrays import Array, Float32Array, Real
from regfreq.lmcore.index_flood.bounds.copula import Samples
from regfreq.lmcore.index_flood.bounds.simulated_regions import TrueParameters, highest_lcv
from regfreq.lmcore.index_flood.bounds.standard_curves import (
    Refits,
    ShapeTable,
    Skewing,
    standard_quantiles,
    tested_tau4,
)
from regfreq.lmcore.index_flood.estimate import RegionEstimate
from regfreq.lmcore.index_flood.growth import GrowthCurve, projected
from regfreq.lmcore.records import Panel
from regfreq.lmcore.region_tests.goodness_of_fit import TESTED_FAMILIES


class ReplicateStatistics(NamedTuple):
    """What the bounds keep of the simulated records, once those have been through the real records' estimator."""

    lmoments: Array
    """The regional (1, t, t3, t4, t5) that the records gave, with shape (5, replicates)."""
    new_site: Float32Array
    """The true L-CV and shift in t3 of a site that has no record, with shape (2, replicates)."""
    lcv: Float32Array
    """The true L-CV of each wanted site. This and the next two have shape (wanted, replicates)."""
    t3_shift: Float32Array
    index_value: Float32Array
    """The mean or median of each wanted site's record, where its true mean is 1."""

    @classmethod
    def of(cls, estimate: RegionEstimate, samples: Samples, truth: TrueParameters) -> Self:
        panel, rows, highest = estimate.panel, estimate.rows, highest_lcv(estimate.panel)
        _, sample_t = samples.mean_and_lcv(truth.lcv[:-1], highest)
        regional = _regional_lmoments(panel, samples, sample_t)
        lcv, t3_shift = truth.lcv[rows], truth.t3_shift[rows]
        if estimate.pooling:
            pooled_t, pooled_t3 = estimate.pooling.pool(sample_t, samples.t3)
            lcv = lcv / pooled_t[rows] * estimate.lcv[:, None].astype(np.float32)
            if estimate.growth.distribution.n_parameters() > 2:
                t3_shift = t3_shift - (pooled_t3[rows] - regional[2].astype(np.float32))
        wanted = Samples(*(field[rows] for field in samples))
        index, own_t = wanted.mean_and_lcv(lcv, highest)
        if estimate.growth.index == "median":
            index *= 1 + own_t * wanted.median_gap
        new_site = np.array([field[-1] for field in truth])
        return cls(regional, new_site, lcv, t3_shift, index)

    @classmethod
    def joined(cls, rounds: Sequence[Self]) -> Self:
        return cls(*(np.concatenate(field, axis=-1) for field in zip(*rounds, strict=True)))

    @property
    def replicates(self) -> int:
        return self.lmoments.shape[1]


def _regional_lmoments(panel: Panel, samples: Samples, t: Float32Array) -> Array:
    shares = panel.shares.astype(np.float32)
    t5_years = panel.sites.n * (panel.sites.n > 4)
    t5 = (t5_years / max(t5_years.sum(), 1)).astype(np.float32) @ samples.t5
    return np.array([np.ones(t5.size), shares @ t, shares @ samples.t3, shares @ samples.t4, t5])


class RelativeQuantiles(NamedTuple):
    """The replicates' estimates and true values, each divided by the real estimate. Replicates are the last axis."""

    estimates: Real
    truths: Real


class StandardCurves(NamedTuple):
    """The parts of z(F) at the probabilities `f`, of which the last is always the median.

    `f` has shape (sites or 1, return periods + 1). The other arrays add an axis of replicates, or of length 1.
    """

    f: Array
    refit_error: Float32Array
    """This is z of each replicate's fit, less that of the real fit."""
    true: ShapeTable
    """The table holds z of the families that the true curves follow."""
    unshifted: Float32Array
    """This is that table's z at the real fit's family and t3, from which the true curves depart."""
    per_lcv: Float32Array
    """This is the slope of z in t, which is zero unless the family is bounded at zero."""


@dataclass(frozen=True, eq=False)
class Replicates:
    """A region's estimate, with the growth curve that was refitted to each simulated region."""

    estimate: RegionEstimate
    statistics: ReplicateStatistics
    refits: Refits
    skewing: Skewing
    true_families: tuple[str, ...]
    true_family: Real
    """Each replicate's place in `true_families`."""

    @classmethod
    def refit(cls, estimate: RegionEstimate, statistics: ReplicateStatistics, chosen_by_z: bool) -> Self:
        growth, skewing = estimate.growth, Skewing.of(estimate.growth.distribution)
        name, lmoments = growth.distribution.name, statistics.lmoments.T
        refits = Refits(name, projected(name, lmoments) if growth.projection else lmoments)
        if chosen_by_z and name in TESTED_FAMILIES:
            picks = _plausible_families(growth, lmoments[:, 3])
            return cls(estimate, statistics, refits, skewing, TESTED_FAMILIES, picks)
        return cls(estimate, statistics, refits, skewing, (skewing.family,), 0)

    def shapes(self, f: Array) -> StandardCurves:
        """Evaluate the parts of z at probabilities with shape (sites or 1, return periods), and at the median."""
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
        return StandardCurves(f, refit_error.astype(np.float32), true, unshifted, per_lcv.astype(np.float32))

    def at_sites(self, wanted: slice, shapes: StandardCurves) -> RelativeQuantiles:
        """Pair estimated with true quantiles at some wanted sites, with shape (sites, return periods, replicates)."""
        estimate, statistics = self.estimate, self.statistics
        lcv, true_lcv = estimate.lcv[wanted, None, None].astype(np.float32), statistics.lcv[wanted, None]
        z = standard_quantiles(estimate.site_curves(wanted), lcv[..., 0], shapes.f)[..., None].astype(np.float32)
        fitted_z, t3_shift = z + shapes.refit_error, statistics.t3_shift[wanted]
        fitted_lcv = regional_lcv = self.refits.lmoments[:, 1].astype(np.float32)
        if not estimate.pooling:
            true_z = self._true_z(z, shapes, t3_shift)
        else:
            fitted_lcv, true_z = lcv, self._pooled_true_z(z, shapes, t3_shift, estimate.lmoments[wanted, 2:3])
            if shapes.per_lcv.any():
                fitted_z = fitted_z + shapes.per_lcv * (float(estimate.growth.lmoments[1]) - regional_lcv)
                true_z += shapes.per_lcv * (true_lcv - lcv)

        factors, index = 1 + fitted_lcv * fitted_z, statistics.index_value[wanted, None]
        if estimate.growth.index == "median":
            factors = factors / _positive(factors[:, -1:])
        centre = _positive(1 + lcv * z[:, :-1])
        return RelativeQuantiles(index * (factors[:, :-1] / centre), (1 + true_lcv * true_z[:, :-1]) / centre)

    def regional(self, shapes: StandardCurves) -> RelativeQuantiles:
        """Pair the regional growth factors with a new site's true ones, with shape (return periods, replicates)."""
        growth, (true_lcv, t3_shift) = self.estimate.growth, self.statistics.new_site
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
        return RelativeQuantiles(factors / _positive(centre), truths / _positive(centre))

    def _true_z(self, z: Real, shapes: StandardCurves, t3_shift: Float32Array) -> Real:
        return shapes.true.read(self.skewing.t3 + t3_shift, self.true_family) + (z - shapes.unshifted)

    def _pooled_true_z(self, z: Real, shapes: StandardCurves, t3_shift: Float32Array, site_t3: Array) -> Real:
        """Shift each site's curve from its own t3, which has shape (sites, 1), and not from the region's."""
        growth, skewing = self.estimate.growth, self.skewing
        if growth.distribution.n_parameters() == 2:
            return self._true_z(z, shapes, t3_shift)
        departure = skewing.limited(site_t3 - growth.lmoments[2]).astype(np.float32)
        unshifted = shapes.true.read(skewing.t3 + departure, self.true_families.index(skewing.family))
        return shapes.true.read(skewing.t3 + skewing.limited(departure + t3_shift), self.true_family) + (z - unshifted)


def _plausible_families(growth: GrowthCurve, simulated_t4: Array) -> NDArray[np.intp]:
    """Take each replicate's error in t4 off the observed t4, and pick the tested family nearest to the result."""
    t3, t4 = growth.lmoments[2:4]
    tau4 = tested_tau4(t3)
    errors = simulated_t4 - tau4[TESTED_FAMILIES.index(growth.distribution.name)]
    return np.abs((t4 - errors)[:, None] - tau4).argmin(axis=1)


def _positive(values: Real) -> Real:
    return np.where(values > 0, values, np.nan)
