"""What is known of each year's flood, and the plotting positions that follow from it."""

from collections.abc import Iterable, Mapping
from typing import NamedTuple, Self

import numpy as np
from numpy.typing import NDArray

from regfreq.lmcore.arrays import Array, IntArray


class FloodRecord(NamedTuple):
    """The usable years of one gauge, as arrays of one length. Flows are in any one unit, from 0 to infinity."""

    years: IntArray
    lower: Array
    """The year's flood lay from `lower` to `upper`. They are equal where it was measured."""
    upper: Array
    perceived_from: Array
    """A flood from `perceived_from` to `perceived_to` would have been measured in that year."""
    perceived_to: Array
    is_historic: NDArray[np.bool_]

    @classmethod
    def of(
        cls, floods: Mapping[int, tuple[float, float, bool]], thresholds: Iterable[tuple[int, int, float, float]]
    ) -> Self:
        """Join the floods (lower, upper, is historic) by year with the thresholds (from, to, lower, upper).

        Of two thresholds for one year the later stands. A year with a threshold and no flood lay below it, unless that
        is 0 or infinite. A year without a threshold is not used.
        """
        perceived = {year: (low, high) for first, last, low, high in thresholds for year in range(first, last + 1)}
        rows = [
            (year, *floods.get(year, (0, low))[:2], low, high, year not in floods or floods[year][2])
            for year, (low, high) in sorted(perceived.items())
            if low < np.inf and (year in floods or low > 0)
        ]
        years, lower, upper, low_ends, high_ends, historic = np.array(rows, dtype=float).reshape(-1, 6).T
        return cls(years.astype(np.int64), lower, upper, low_ends, high_ends, historic.astype(bool))

    @property
    def dry_share(self) -> float:
        """The share of the gauged years whose flood was zero. A quantile within that share is zero too."""
        gauged = self.upper[~self.is_historic]
        return float(np.count_nonzero(gauged == 0) / max(gauged.size, 1))


def plotting_positions(record: FloodRecord, offset: float = 0.0) -> Array:
    """Return each year's chance of exceedance (Hirsch and Stedinger 1987), or NaN where it lay below its threshold.

    An interval stands at the geometric mean of its ends. From the highest threshold down, the chance of exceeding one
    is P = P′ + (1 − P′) a / (a + b), for the a floods from it to the next higher and the b years known to lie below it.
    The i-th largest of those floods has P′ + (P − P′)(i − offset) / (a + 1 − 2 offset). An offset of 0 is Weibull's.
    """
    flows = np.where(np.isinf(record.upper), record.lower, np.sqrt(record.lower * np.minimum(record.upper, 1e150)))
    flows = np.where(record.lower == record.upper, record.lower, flows)
    is_seen = flows >= record.perceived_from
    positions, above, ceiling = np.full(len(flows), np.nan), 0.0, np.inf
    for threshold in np.unique(record.perceived_from)[::-1]:
        band = np.flatnonzero(is_seen & (flows >= threshold) & (flows < ceiling))
        below = int(np.where(is_seen, flows < threshold, record.perceived_from <= threshold).sum())
        share = (1 - above) * len(band) / max(len(band) + below, 1)
        ranks = np.arange(1, len(band) + 1)
        largest_first = band[np.argsort(flows[band], kind="stable")[::-1]]
        positions[largest_first] = above + share * (ranks - offset) / (len(band) + 1 - 2 * offset)
        above, ceiling = above + share, threshold
    return positions
