"""Made-up rainfall maxima, set on the map of Iberia, with a few faults planted for the analysis to find."""

from collections.abc import Iterator
from importlib.resources import files
from pathlib import Path
from typing import NamedTuple

import numpy as np
import pandas as pd
from numpy.typing import NDArray

STUDY_FILE = "synthetic.toml"
RISING = "SYN-007"
"""Its maxima rise with time."""
UNLIKE_ITS_REGION = "SYN-040"
"""Its maxima vary far less than its neighbours'."""
_BLOCKED, _BLOCKED_IN = "SYN-022", 1994

_SEED = 1997
_YEARS = np.arange(1961, 2025)
_STATIONS_PER_ZONE = 16
_SHARE_OF_DAY = {"1h": 0.34, "6h": 0.66, "24h": 1.0}


class _Zone(NamedTuple):
    name: str
    west_end: tuple[float, float]
    east_end: tuple[float, float]
    half_width: float
    mean: float
    """Of the 24-hour maxima, in mm."""
    scale: float
    shape: float
    """With `scale`, of a GEV whose location is 1."""


_ZONES = (
    _Zone("Atlantic", (-8.2, 42.3), (-2.6, 42.8), 0.45, 72, 0.24, -0.03),
    _Zone("Plateau", (-6.6, 40.2), (-2.8, 40.7), 0.9, 40, 0.27, -0.08),
    _Zone("Levante", (-1.7, 38.4), (0.3, 41.6), 0.4, 78, 0.45, -0.22),
    _Zone("South", (-7.9, 38.0), (-3.0, 37.6), 0.6, 55, 0.33, -0.13),
)


def write_example(folder: Path) -> None:
    rng = np.random.default_rng(_SEED)
    stations, maxima = zip(*(each for place in range(len(_ZONES)) for each in _zone(place, rng)), strict=True)
    pd.DataFrame(stations).to_csv(folder / "stations.csv", index=False)
    pd.concat(maxima).to_csv(folder / "annual_max.csv", index=False)
    (folder / STUDY_FILE).write_bytes(files(__package__).joinpath(STUDY_FILE).read_bytes())


def _zone(place: int, rng: np.random.Generator) -> Iterator[tuple[dict[str, object], pd.DataFrame]]:
    zone, weather = _ZONES[place], rng.standard_normal(len(_YEARS))
    along = np.subtract(zone.east_end, zone.west_end)
    across = along[::-1] * (-1, 1) / np.hypot(*along) * zone.half_width
    for number in range(_STATIONS_PER_ZONE):
        station = f"SYN-{place * _STATIONS_PER_ZONE + number + 1:03}"
        lon, lat = zone.west_end + along * (number + rng.random()) / _STATIONS_PER_ZONE + across * rng.uniform(-1, 1)
        name = f"Synthetic {zone.name} {number + 1}"
        row = {"station": station, "name": name, "lon": round(lon, 3), "lat": round(lat, 3), "zone": zone.name}
        yield row, _record(station, zone, weather, rng)


def _record(station: str, zone: _Zone, weather: NDArray[np.float64], rng: np.random.Generator) -> pd.DataFrame:
    from scipy.special import gamma, ndtr

    # Normal scores that share the zone's weather, and across durations the station's own storms.
    storms, bursts = rng.standard_normal(len(_YEARS)), rng.standard_normal((len(_SHARE_OF_DAY), len(_YEARS)))
    scores = np.sqrt(0.2) * weather + np.sqrt(0.65) * storms + np.sqrt(0.15) * bursts
    scale, shape = (0.12, 0.2) if station == UNLIKE_ITS_REGION else (zone.scale, zone.shape)
    growth = (1 + scale * (1 - (-np.log(ndtr(scores))) ** shape) / shape) / (1 + scale * (1 - gamma(1 + shape)) / shape)
    depths = growth * zone.mean * rng.lognormal(0, 0.15) * np.array([*_SHARE_OF_DAY.values()])[:, None]
    if station == RISING:
        depths *= np.linspace(0.6, 1.4, len(_YEARS))
    if station == _BLOCKED:
        depths[:, _YEARS == _BLOCKED_IN] *= 0.1
    depths = np.maximum.accumulate(depths, axis=0).round(1)
    record = pd.DataFrame(dict(zip(_SHARE_OF_DAY, depths, strict=True)), pd.Index(_YEARS, name="year"))
    opened = 0 if station in (RISING, UNLIKE_ITS_REGION) else rng.integers(30)
    rows = record.iloc[opened:].reset_index().melt("year", var_name="duration")
    return rows.assign(station=station)[["station", "year", "duration", "value"]]
