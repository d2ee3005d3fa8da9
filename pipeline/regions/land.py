"""The world's coasts, lakes, rivers and borders, at a scale of 1:50 million. `outlines.json` has their credit."""

import json
from functools import cache
from importlib.resources import files
from typing import Any

import numpy as np
from numpy.typing import NDArray

from regfreq.lmcore.arrays import Array

_COAST_DEGREES = 0.2  # about 20 km, by which so coarse a coast may be wrong


@cache
def outlines() -> dict[str, list[Array]]:
    """Return the lines of each kind, as lon and lat (points, 2). Those of `land` and `water` are closed."""
    encoded = json.loads(files(__package__).joinpath("outlines.json").read_bytes())["lines"]
    return {
        kind: [np.reshape(steps, (-1, 2)).cumsum(axis=0) / 100 for steps in lines] for kind, lines in encoded.items()
    }


def at_sea(positions: Array) -> NDArray[np.bool_]:
    """Tell which lon and lat (points, 2) are clearly off any coast. A small island may be missing."""
    import shapely

    is_at_sea = np.ones(len(positions), bool)
    for turn in (-360, 0, 360):
        points = shapely.points(positions + np.array([turn, 0]))
        is_at_sea[shapely.STRtree(points).query(_land(), predicate="dwithin", distance=_COAST_DEGREES)[1]] = False
    return is_at_sea


@cache
def _land() -> Any:
    import shapely

    return np.array([shapely.Polygon(ring) for ring in outlines()["land"]], dtype=object)
