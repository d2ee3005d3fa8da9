"""Places stations on a Mercator plane, in degrees, with the coasts, rivers and borders around them."""

import json
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike, NDArray

from regfreq.pipeline.regions import land

LONE_STATION_SPAN = 5.0
"""The degrees that a map shows where all its stations are in one place."""
_REACH = 2.0  # of the stations' span, to each side: more than the widest map shows
_AREAS = ("land", "water")


def on_plane(lon: pd.Series, lat: pd.Series) -> pd.DataFrame:
    """Project positions to `x` and `y`, or NaN. `x` runs on past 180 where that keeps the stations together."""
    placed = lon.notna() & lat.notna()
    x = (lon.where(placed) + 180) % 360 - 180
    if placed.any():
        eastwards = np.unique(x[placed])
        gaps = np.diff(eastwards, prepend=eastwards[-1] - 360)
        x = x.where(x >= eastwards[gaps.argmax()], x + 360)
    return pd.DataFrame({"x": x, "y": np.where(placed, _northing(lat), np.nan)})


def lon_and_lat(x: NDArray[np.float64], y: NDArray[np.float64]) -> tuple[NDArray[np.float64], NDArray[np.float64]]:
    """Return the longitudes and latitudes of points on the plane."""
    return (x + 180) % 360 - 180, np.degrees(np.arctan(np.sinh(np.radians(y))))


def outlines(places: pd.DataFrame) -> list[dict[str, Any]]:
    """Return a GeoJSON feature for each kind of outline, cut to the surroundings of these places."""
    import shapely

    points = places[["x", "y"]].dropna().to_numpy()
    if not len(points):
        return []
    centre, span = (points.min(axis=0) + points.max(axis=0)) / 2, np.ptp(points, axis=0).max()
    reach = _REACH * max(span, LONE_STATION_SPAN)
    window = (*(centre - reach), *(centre + reach))
    features = []
    for kind, lines in land.outlines().items():
        shape = shapely.Polygon if kind in _AREAS else shapely.LineString
        near = [shape(line) for points in lines for line in _copies_in(window, points)]
        cut = shapely.intersection(shapely.make_valid(np.array(near, dtype=object)), shapely.box(*window))
        parts = shapely.get_parts(shapely.get_parts(shapely.simplify(cut, span / 4000)))
        parts = parts[(shapely.get_dimensions(parts) == (2 if kind in _AREAS else 1)) & ~shapely.is_empty(parts)]
        if len(parts):
            whole = shapely.multipolygons(parts) if kind in _AREAS else shapely.multilinestrings(parts)
            geometry = json.loads(shapely.to_geojson(shapely.transform(whole, lambda points: points.round(2))))
            features.append({"type": "Feature", "kind": kind, "geometry": geometry})
    return features


def _copies_in(window: tuple[float, ...], points: NDArray[np.float64]) -> list[NDArray[np.float64]]:
    """Project a line, and return a copy for each shift by 360° that brings it into the window."""
    line = np.column_stack([points[:, 0], _northing(points[:, 1])])
    (west, south), (east, north) = line.min(axis=0), line.max(axis=0)
    if north < window[1] or south > window[3]:
        return []
    turns = (turn for turn in (-360, 0, 360, 720) if east + turn >= window[0] and west + turn <= window[2])
    return [line + np.array([turn, 0]) for turn in turns]


def _northing(lat: ArrayLike) -> NDArray[np.float64]:
    return np.degrees(np.arcsinh(np.tan(np.radians(np.clip(lat, -85, 85)))))
