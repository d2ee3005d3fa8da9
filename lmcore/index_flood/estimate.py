"""A region's estimate: the growth curve, and each site's index value and quantiles."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike

from regfreq.lmcore.arrays import Array, IntArray
from regfreq.lmcore.distributions import Distribution
from regfreq.lmcore.errors import Caveat
from regfreq.lmcore.index_flood.growth import (
    GrowthCurve,
    Index,
    growth_curve,
    growth_factors,
    probabilities,
    require_choice,
)
from regfreq.lmcore.index_flood.pooling import PartialPooling
from regfreq.lmcore.index_flood.site_curves import pooled_lmoments, raised_lmoments
from regfreq.lmcore.lmoments import Sites
from regfreq.lmcore.records import Panel, RecordLike

PoolingName = Literal["index-flood", "partial-pooling"]
Zeros = Literal["values", "mixed"]


@dataclass(frozen=True, eq=False)
class RegionEstimate:
    """A region's growth curve and site quantiles. Arrays have a row for each of `names`, and a column for each T."""

    growth: GrowthCurve
    names: tuple[str, ...]
    index_values: Array
    """Each site's mean or median, of its positive values where zeros are mixed. NaN for a median of 0 or less."""
    lmoments: Array
    """The (1, t, t3, t4, t5) of each site's curve: the region's, unless it is partially pooled or was raised."""
    curves: Distribution
    """The curve that each site uses, with a mean of 1: a batch with a row for each site, or one row for all."""
    caveats: tuple[Caveat, ...]
    estimator: PoolingName
    pooling: PartialPooling | None
    """The weights of partial pooling, which the bounds apply in turn. None for index-flood, and for a lone site."""
    zeros: Zeros
    panel: Panel
    rows: IntArray
    """Where each of `names` stands in `sites`."""

    @property
    def lcv(self) -> Array:
        """The L-CV of the curve that each site uses."""
        return self.lmoments[:, 1]

    @property
    def sites(self) -> Sites:
        """All the members, wanted or not, in the order of their names."""
        return self.panel.sites

    @cached_property
    def growth_factors(self) -> Array:
        """The factor applied at each site."""
        return self._factors(probabilities(self.growth.return_periods))

    @cached_property
    def quantiles(self) -> Array:
        """The quantiles are index value × growth factor, in the records' unit."""
        return self.index_values[:, None] * self.growth_factors

    @property
    def pooled_without(self) -> Array:
        """(names, 5): the region's t, t3, t4, t5 and share of dry years without each site. NaN for a lone site."""
        sites, dry = self.sites, self.panel.dry_years
        ratios = np.column_stack([sites.t, sites.t3, sites.t4, sites.t5, self.panel.dry_shares])
        weights = np.column_stack([*[sites.n] * 4, sites.n + dry]) * ~np.isnan(ratios)
        terms = weights * np.nan_to_num(ratios)
        others = weights.sum(axis=0) - weights[self.rows]
        return (terms.sum(axis=0) - terms[self.rows]) / np.where(others > 0, others, np.nan)

    @cached_property
    def upper_limits(self) -> Array:
        """The largest value that each site's curve allows, in the site's units. Infinite where it has no bound."""
        return self.index_values * self._factors(np.ones(1))[:, 0]

    def quantiles_at(self, return_periods: ArrayLike) -> Array:
        """Return the quantiles at any return periods in years, with shape (sites, return periods)."""
        return self.index_values[:, None] * self._factors(probabilities(return_periods))

    def site_curves(self, wanted: slice) -> Distribution:
        """Return the rows of `curves` that serve a slice of `names`."""
        return self.curves if len(self.curves.exists) == 1 else self.curves[wanted]

    def _factors(self, f: Array) -> Array:
        dry_shares = self.panel.dry_shares[self.rows, None] if self.zeros == "mixed" else 0.0
        factors = growth_factors(self.curves, f, self.growth.index, dry_shares)
        return np.where(np.isnan(self.index_values)[:, None], np.nan, factors)


def estimate_region(
    records: Iterable[RecordLike],
    distribution: str,
    return_periods: ArrayLike,
    *,
    index: Index = "mean",
    estimator: PoolingName = "index-flood",
    zeros: Zeros = "values",
    projection: bool = False,
    reach_largest: bool | None = None,
    wanted: Iterable[str] | None = None,
) -> RegionEstimate:
    """Estimate the quantiles of a region's sites from their records, as Q_i(F) = index_i × q(F).

    This is the regional L-moment algorithm of Hosking and Wallis (1997, §6.2). The order of the records changes no
    number.

    Args:
        records: A `Record` for each site, with at least four values that are not all equal and have a positive mean.
        distribution: A key of `DISTRIBUTIONS`.
        return_periods: The return periods T in years, each above 1. F = 1 − 1/T.
        index: "mean" or "median": the statistic of each record that scales the growth curve.
        estimator: "index-flood" gives every site the regional curve. "partial-pooling" lets each keep as much of its
            own L-CV and L-skewness as the spread between the sites supports.
        zeros: "values" treats zeros like any value. "mixed" fits the curve to the positive values, and each site keeps
            its own share of zeros.
        projection: Whether to move (t3, t4) to the family's curve first, as in `growth_curve`.
        reach_largest: Whether to raise the L-skewness of a site whose curve has an upper limit, until its largest value
            is plausible for a record of its length. By default it is done for a lone site and under partial pooling.
            `growth` is never raised.
        wanted: The names of the sites that get quantiles, by default all. Every record still shapes the curve.

    Returns:
        A `RegionEstimate`. Its `quantiles` have shape (wanted sites, return periods), in the records' unit. Its
            `caveats` name any site that has none, that could not be partially pooled, or whose curve was raised.

    Raises:
        FitError: The family has no member with the regional ratios.
        ValueError: A record has no L-moments, a name or a year is repeated, or an argument is unknown or out of range.

    Example:
        >>> from regfreq import lmcore
        >>> flows = {"a": [31, 78, 45, 52, 140, 60, 39, 66], "b": [210, 340, 180, 260, 450, 300, 150, 240]}
        >>> records = [lmcore.Record(name, range(2001, 2009), values) for name, values in flows.items()]
        >>> lmcore.estimate_region(records, "gev", [10, 100]).quantiles.round().tolist()
        [[101.0, 190.0], [422.0, 793.0]]
    """
    require_choice("estimator", estimator, PoolingName)
    require_choice("zeros", zeros, Zeros)
    records = list(records)
    panel = Panel.from_records(records, without_zeros=zeros == "mixed")
    names = tuple(record.name for record in records) if wanted is None else tuple(wanted)
    rows = _rows_of(names, panel.sites)

    dry_share = float(panel.dry_years.sum() / (panel.dry_years.sum() + panel.values.size))
    growth = growth_curve(
        panel.sites, distribution, return_periods, index=index, projection=projection, dry_share=dry_share
    )
    index_values = (panel.sites.mean if index == "mean" else panel.medians)[rows]
    caveats = [_zero_index(names[row]) for row in np.flatnonzero(index_values <= 0)]
    index_values = np.where(index_values > 0, index_values, np.nan)

    pooling, lmoments = None, np.tile(growth.lmoments, (len(rows), 1))
    if estimator == "partial-pooling" and len(records) > 1:
        pooling = PartialPooling.of(panel)
        lmoments, failed = pooled_lmoments(growth, panel, pooling, rows)
        caveats += [_pooling_failed(names[row], distribution) for row in failed]
    if reach_largest is None:
        reach_largest = estimator == "partial-pooling" or len(records) == 1
    if reach_largest:
        lengths = panel.sites.n[rows]
        largest = panel.values[panel.starts[rows] + lengths - 1]
        fitted_t3 = lmoments[:, 2]
        lmoments, raised = raised_lmoments(growth, lmoments, lengths, largest / index_values)
        caveats += [_curve_raised(names[row], distribution, fitted_t3[row], lmoments[row, 2]) for row in raised]

    is_regional = (lmoments[:, :3] == growth.lmoments[:3]).all()
    curves = growth.distribution[None, None] if is_regional else growth.distribution.fit_batch(lmoments[:, None])
    return RegionEstimate(
        growth, names, index_values, lmoments, curves, tuple(caveats), estimator, pooling, zeros, panel, rows
    )


def _rows_of(names: tuple[str, ...], sites: Sites) -> IntArray:
    row_of = {name: row for row, name in enumerate(sites.names)}
    for name in names:
        if name not in row_of:
            raise ValueError(f"site {name!r} is wanted, but is not among the records")
    return np.array([row_of[name] for name in names], dtype=np.int64)


def _pooling_failed(site: str, distribution: str) -> Caveat:
    return Caveat(
        "pooling_failed",
        f"No usable {distribution} has this station's pooled ratios, so it has the region's shape, with its pooled "
        "L-CV if that fits. Try another distribution, or move the station to another region.",
        site,
    )


def _curve_raised(site: str, distribution: str, fitted_t3: float, t3: float) -> Caveat:
    return Caveat(
        "curve_raised",
        f"The fitted {distribution} had an upper limit that left too little room for the station's largest value, so "
        f"its L-skewness was raised from {fitted_t3:.3f} to {t3:.3f}.",
        site,
    )


def _zero_index(site: str) -> Caveat:
    return Caveat(
        "zero_index",
        "The median is not above zero, so it cannot scale the growth curve and there are no quantiles. "
        'Use index = "mean" or zeros = "mixed".',
        site,
    )
