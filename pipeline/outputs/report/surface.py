"""The quantile that the report maps: at each gauge, at each gauge left out, and on a coarse grid between them."""

from collections.abc import Mapping

import numpy as np
import pandas as pd
from numpy.typing import NDArray
from scipy.spatial import KDTree

from regfreq.pipeline.outputs.report import geography
from regfreq.pipeline.predict.model import Model
from regfreq.pipeline.predict.query import Cells, LeftOut, Query
from regfreq.pipeline.regions.attributes import POSITION

_CELLS_ACROSS = 56


def left_out_estimates(model: Model, period: float, q_of: Mapping[tuple[str, int], int]) -> pd.DataFrame:
    """Tabulate what each gauge would get as a place without a record, where the fit can tell."""
    rows = [
        (q_of[quantity[:2]], *row)
        for quantity, own in model.quantiles(Query(LeftOut(), [period], predictive=False)).tables.items()
        if quantity[:2] in q_of
        for row in zip(own.ids, own.values[:, 0], own.lower[:, 0], own.upper[:, 0], strict=True)
    ]
    amounts = dict.fromkeys(["left_out", "left_out_lower", "left_out_upper"], float)
    return pd.DataFrame(rows, columns=["q", "station", *amounts]).astype({"q": int, "station": str, **amounts})


def surface_cells(
    model: Model, period: float, q_of: Mapping[tuple[str, int], int], gauges: pd.DataFrame
) -> pd.DataFrame:
    """Tabulate the quantile in square cells of the map's plane, for each fit that needs only a position.

    `gauges` has `q`, `x` and `y` for the gauges in the models. A cell that is far from all of them has no row.
    """
    by_position = [
        quantity for quantity, written in model.continuous.items() if {*map(str.casefold, written)} == {*POSITION}
    ]
    places = {
        quantity: np.unique(gauges.loc[gauges.q == q_of[quantity[:2]], ["x", "y"]], axis=0) for quantity in by_position
    }
    places = {quantity: own for quantity, own in places.items() if len(own) > 1}
    if not places:
        return pd.DataFrame(columns=["q", "x", "y", "side", "headline"], dtype=float)
    reaches = {quantity: _reach(own) for quantity, own in places.items()}
    centres, side = _grid(np.concatenate(list(places.values())), max(reaches.values()))
    near = {each: KDTree(own).query(centres)[0] <= max(reaches[each], side) for each, own in places.items()}
    wanted = np.flatnonzero(np.any(list(near.values()), axis=0))
    cells = Cells(dict(zip(POSITION, geography.lon_and_lat(*centres.T), strict=True)), wanted)
    tables = []
    for quantity, table in model.quantiles(Query(cells, [period], predictive=False)).tables.items():
        if quantity in near:
            x, y = centres[rows := list(map(int, table.ids))].T
            columns = {"q": q_of[quantity[:2]], "x": x, "y": y, "side": side, "headline": table.values[:, 0]}
            tables.append(pd.DataFrame(columns)[near[quantity][rows]])
    return pd.concat(tables, ignore_index=True).dropna()


def _reach(places: NDArray[np.float64]) -> float:
    """Return how far from a gauge the map is coloured: the distance within which nine in ten have three neighbours."""
    return float(np.quantile(KDTree(places).query(places, k=min(4, len(places)))[0][:, -1], 0.9))


def _grid(places: NDArray[np.float64], margin: float) -> tuple[NDArray[np.float64], float]:
    """Return the centres (cells, 2) and the side of square cells that cover the places and a margin around them."""
    low, high = places.min(axis=0) - margin, places.max(axis=0) + margin
    side = float((high - low).max()) / _CELLS_ACROSS
    axes = (np.arange(start + side / 2, end, side) for start, end in zip(low, high, strict=True))
    return np.stack(np.meshgrid(*axes), axis=-1).reshape(-1, 2), side
