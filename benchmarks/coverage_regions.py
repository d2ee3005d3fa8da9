"""Made-up regions with known quantiles, for the coverage study. Nothing here uses regfreq."""

from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy import special

LAST_YEAR = 2020


@dataclass(frozen=True)
class Setting:
    """By default 15 sites of 20, 35 and 50 years that end in the same year, from a GEV with t = 0.25 and t3 = 0.2.

    True ratios are spread evenly over their range, and dealt to the sites at random.
    """

    label: str
    t_range: float = 0.0
    correlation: float = 0.0
    t3_range: float = 0.0
    t3_follows_t: bool = False
    decay: float = 0.0  # sites lie in a unit square, and correlate at exp(-distance / decay)
    sites: int = 15
    lengths: tuple[int, ...] = (35, 20, 50)
    parent: str = "gev"
    staggered: bool = False  # no two records have a year in common
    dry_share: float = 0.0
    t: float = 0.25
    t3: float = 0.2
    analysis: dict[str, str] = field(default_factory=dict)  # keys of the study, where gev is the default


class Region(NamedTuple):
    names: list[str]
    years: list[NDArray[np.int64]]
    values: list[NDArray[np.float64]]
    truth: NDArray[np.float64]  # (sites, return periods)


def draw_region(setting: Setting, return_periods: list[int], rng: np.random.Generator) -> Region:
    count = setting.sites
    lengths = np.resize(setting.lengths, count)
    places = np.linspace(-0.5, 0.5, count) if count > 1 else np.zeros(1)
    t_places = rng.permutation(places)
    t3_places = t_places if setting.t3_follows_t else rng.permutation(places)
    t, t3 = (setting.t + setting.t_range * t_places)[:, None], (setting.t3 + setting.t3_range * t3_places)[:, None]
    means = rng.lognormal(5, 1, (count, 1))

    def quantile(f: NDArray[np.float64]) -> NDArray[np.float64]:
        wet = np.maximum((f - setting.dry_share) / (1 - setting.dry_share), 1e-300)
        values = means * PARENTS[setting.parent](wet, t, t3)
        return np.where(f > setting.dry_share, np.maximum(values, 1e-3), 0) if setting.dry_share else values

    scores = np.linalg.cholesky(_correlations(setting, rng)) @ rng.standard_normal((count, lengths.max()))
    values = [row[-n:] for row, n in zip(quantile(special.ndtr(scores)), lengths, strict=True)]
    ends = LAST_YEAR - (np.cumsum(lengths) - lengths) * setting.staggered
    years = [np.arange(end - n, end) + 1 for end, n in zip(ends, lengths, strict=True)]
    tag = rng.integers(1 << 40)  # regfreq's random streams depend on the stations' names
    names = [f"{tag:x}-{site:02}" for site in range(count)]
    return Region(names, years, values, quantile(1 - 1 / np.array(return_periods)))


def _correlations(setting: Setting, rng: np.random.Generator) -> NDArray[np.float64]:
    if setting.staggered:
        return np.eye(setting.sites)
    if not setting.decay:
        return setting.correlation + (1 - setting.correlation) * np.eye(setting.sites)
    points = rng.random((setting.sites, 2))
    return np.exp(-np.linalg.norm(points[:, None] - points, axis=-1) / setting.decay)


def _gev(f: NDArray[np.float64], t: NDArray[np.float64], t3: NDArray[np.float64]) -> NDArray[np.float64]:
    shapes = np.linspace(0.9, -0.9, 2000)
    k = np.interp(t3, 2 * (1 - 3**-shapes) / (1 - 2**-shapes) - 3, shapes)
    return 1 + t * (1 - (-np.log(f)) ** k / special.gamma(1 + k)) / (1 - 2**-k)


def _glo(f: NDArray[np.float64], t: NDArray[np.float64], t3: NDArray[np.float64]) -> NDArray[np.float64]:
    return 1 + t * (np.sinc(t3) * (f / (1 - f)) ** t3 - 1) / t3


PARENTS = {"gev": _gev, "glo": _glo}
