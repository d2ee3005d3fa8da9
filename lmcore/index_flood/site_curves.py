"""The curves of sites that do not simply take their region's: pooled partially, or raised to reach a record's largest.

A site's curve has a mean of 1, and is fitted to a row of (1, t, t3, t4, t5). `rows` are positions in the panel.
"""

import numpy as np
from numpy.typing import NDArray

from regfreq.lmcore.arrays import Array, IntArray
from regfreq.lmcore.index_flood.growth import GrowthCurve, growth_factors
from regfreq.lmcore.index_flood.pooling import PartialPooling
from regfreq.lmcore.records import Panel

LEAST_CHANCE = 0.1
"""A curve with an upper limit must give a record of a site's length this chance of a value as large as its largest."""

_HIGHEST_T3 = 0.9
_HALVINGS = 30


def pooled_lmoments(
    growth: GrowthCurve, panel: Panel, pooling: PartialPooling, rows: IntArray
) -> tuple[Array, IntArray]:
    """Return the sites' partially pooled L-moments, and the positions in `rows` at which those have no usable curve.

    Such a site keeps its pooled t with the region's shape, or failing that has the regional curve.
    """
    sites = panel.sites
    t, t3 = (ratio[rows, 0] for ratio in pooling.pool(sites.t[:, None], sites.t3[:, None]))
    t, t3 = t.clip(sites.t.min(), sites.t.max()), t3.clip(sites.t3.min(), sites.t3.max())
    regional_shape = np.tile(growth.lmoments, (len(rows), 1))
    regional_shape[:, 1] = t
    projection_shift = growth.lmoments[2] - sites.regional.t3
    lmoments = _with_t3(regional_shape, t3 + projection_shift)

    failed = np.flatnonzero(~_is_usable(growth, lmoments))
    if failed.size:
        stand_ins = regional_shape[failed]
        lmoments[failed] = np.where(_is_usable(growth, stand_ins)[:, None], stand_ins, growth.lmoments)
    return lmoments, failed


def raised_lmoments(growth: GrowthCurve, lmoments: Array, lengths: IntArray, largest: Array) -> tuple[Array, IntArray]:
    """Raise t3 where a curve's upper limit makes a record's largest value implausible. Also return those positions.

    `lengths` are those of the records, and `largest` their largest values over their index values. t3 rises until the
    value has `LEAST_CHANCE`, or until the curve has no upper limit, whichever is first. So the result is continuous in
    the data, and a curve without a limit is never changed: it allows any storm, however rare.
    """
    f = (1 - LEAST_CHANCE) ** (1 / lengths)

    def falls_short(candidates: Array, at: IntArray | slice) -> NDArray[np.bool_]:
        curves = growth.distribution.fit_batch(candidates)
        return np.isfinite(curves.quantile(1.0)) & (growth_factors(curves, f[at], growth.index, 0.0) < largest[at])

    short = np.flatnonzero(falls_short(lmoments, slice(None)))
    if not short.size:
        return lmoments, short
    low, high = lmoments[short, 2], np.maximum(lmoments[short, 2], _HIGHEST_T3)
    for _ in range(_HALVINGS):
        middle = (low + high) / 2
        is_low = falls_short(_with_t3(lmoments[short], middle), short)
        low, high = np.where(is_low, middle, low), np.where(is_low, high, middle)

    candidates = _with_t3(lmoments[short], high)
    is_cured = growth.distribution.fit_batch(candidates).exists & ~falls_short(candidates, short)
    raised = lmoments.copy()
    raised[short[is_cured]] = candidates[is_cured]
    return raised, short[is_cured]


def _with_t3(lmoments: Array, t3: Array) -> Array:
    """Return the rows with another t3, and with t4 and t5 moved along with it for the kappa and the Wakeby.

    t4 keeps its place between its least possible value and the generalized logistic's, and t5 moves as the logistic's.
    """
    moved, before = lmoments.copy(), lmoments[:, 2]
    moved[:, 2] = t3
    moved[:, 3] = 1 - (1 - lmoments[:, 3]) * (1 - t3**2) / np.maximum(1 - before**2, 1e-12)
    moved[:, 4] += (5 * (t3 - before) + 7 * (t3**3 - before**3)) / 12
    return moved


def _is_usable(growth: GrowthCurve, lmoments: Array) -> NDArray[np.bool_]:
    """Whether each row has a fit of the region's kind, whose 100-year value is above its mean."""
    curves = growth.distribution.fit_batch(lmoments)
    usable = (curves.quantile(0.99) > 1) & (growth.distribution.fell_back | ~curves.fell_back)
    return usable & (curves.quantile(0.5) > 0) if growth.index == "median" else usable
