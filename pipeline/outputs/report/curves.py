"""The lines that the report draws: the fitted model between and below the published return periods."""

from collections.abc import Mapping

import numpy as np
import pandas as pd

from regfreq.config.names import ANNUAL
from regfreq.db.rows import GrowthFactor
from regfreq.lmcore.distributions import fit_batch
from regfreq.pipeline.predict.model import Model
from regfreq.pipeline.predict.query import AtGauges, Query

TESTED = ("glo", "gev", "gno", "pe3", "gpa")
_GRID = (1.01, 1.05, 1.2, 1.5, 2, 3, 5, 10, 20, 50, 100, 200, 500, 1e3, 1e4, 1e5, 1e6)
_PARTIAL_DURATION_GRID = (0.22, 0.33, 0.5, 0.7, 1, *_GRID[3:])


def ratio_curves() -> pd.DataFrame:
    """L-kurtosis against L-skewness for each tested family."""
    t3 = np.arange(-38, 39) * 0.025
    lmoments = np.stack(np.broadcast_arrays(1.0, 0.2, t3), axis=-1)
    curves = [
        pd.DataFrame({"distribution": name, "t3": t3, "t4": fit_batch(name, lmoments).lmoments()[:, 3]})
        for name in TESTED
    ]
    return pd.concat(curves).dropna().round(4)


def model_lines(model: Model, q_of: Mapping[tuple[str, int], int]) -> dict[str, pd.DataFrame]:
    """Ask the run's model for each region's growth curves and each station's quantiles."""
    published = model.settings.analysis.return_periods
    grid = _GRID if model.settings.analysis.recurrence == ANNUAL else _PARTIAL_DURATION_GRID
    periods = sorted({*published, *(period for period in grid if model.period_limits[0] <= period < max(published))})
    growth = [
        (q_of[quantity[:2]], region, row.distribution, row.return_period, row.growth_factor)
        for quantity in model.quantities
        for region, rows in model.region_rows(quantity, periods).items()
        for row in rows
        if isinstance(row, GrowthFactor)
    ]
    stations = [
        pd.MultiIndex.from_product([[q_of[quantity[:2]]], found.ids, periods], names=["q", "station", "return_period"])
        .to_frame(index=False)
        .assign(value=found.values.ravel())
        for quantity, found in model.quantiles(Query(AtGauges(), periods, predictive=False)).tables.items()
    ]
    lines = {
        "growth_lines": pd.DataFrame(growth, columns=["q", "region", "distribution", "return_period", "value"]),
        "quantile_lines": pd.concat(stations, ignore_index=True),
    }
    return {name: rows[(rows.value >= 0) | rows.return_period.isin(published)] for name, rows in lines.items()}
