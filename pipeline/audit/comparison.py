"""The quantiles that moved between two runs, each with its cause."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd

from regfreq.config.errors import InputError
from regfreq.db.browse import StoredRun, previous_run
from regfreq.db.store import Store
from regfreq.pipeline.audit.causes import RegionKey, region_causes, study_causes
from regfreq.pipeline.published import Results, select_analysis

_KEY = ["variable", "duration_minutes", "station", "return_period"]
_NUMBERS = ("quantile", "lower_bound", "upper_bound")
_MOST_CAUSES = 10  # in one cell
_REPAIRED = "raised to a shorter duration's value, which moved"


@dataclass(frozen=True)
class Comparison:
    old: StoredRun
    new: StoredRun
    compared: int
    """How many quantiles either run has."""
    moves: pd.DataFrame
    """One row for each quantile that moved, came or went, or whose bounds did. `change` is a share of the old one."""
    study_causes: Sequence[str]
    region_causes: Mapping[RegionKey, Sequence[str]]

    def causes_of(self, moves: pd.DataFrame) -> list[str]:
        """Those of the regions that these rows are in, or were in."""
        columns = ["variable", "duration_minutes"]
        keys = [RegionKey(*key) for name in ("region", "old_region") for key in _distinct(moves[[*columns, name]])]
        found = list(dict.fromkeys(cause for key in keys for cause in self.region_causes.get(key, ())))
        return found or ([] if self.study_causes else [_REPAIRED])

    def with_causes(self) -> pd.DataFrame:
        moves = self.moves.assign(cause="")
        for _, rows in moves.groupby([*RegionKey._fields, "old_region"], dropna=False):
            causes = [*self.study_causes, *self.causes_of(rows)]
            more = [f"{len(causes) - _MOST_CAUSES:,} more"] if len(causes) > _MOST_CAUSES else []
            moves.loc[rows.index, "cause"] = "; ".join(causes[:_MOST_CAUSES] + more)
        return moves


def compare(
    store: Store, runs: Sequence[int | str], *, study: str | None = None, station: str | None = None
) -> Comparison:
    """With one run, that one and the latest. With none, the latest and the one before it."""
    old_run, new_run = _select(store, runs, study)
    old, new = Results(store, old_run), Results(store, new_run)
    before, after = (results.view("site_quantiles", station=station) for results in (old, new))
    if station is not None and before.empty and after.empty:
        raise InputError(f'Neither run has quantiles for the station "{station}". Check the id and any leading zeros.')
    both = before.merge(after, "outer", _KEY, suffixes=("_old", ""))
    return Comparison(old_run, new_run, len(both), _moves(both), study_causes(old, new), region_causes(store, old, new))


def _select(store: Store, runs: Sequence[int | str], study: str | None) -> tuple[StoredRun, StoredRun]:
    if len(runs) > 2:
        raise InputError("`diff` compares two runs. Give two, or one to compare with the latest, or none.")
    # A run's id says which study is meant, also where the store has several.
    by_id = [select_analysis(store, study=study, run=run) for run in runs if str(run).isdigit()]
    study = study or next((run.study for run in by_id), None)
    if runs:
        old, new = (select_analysis(store, study=None if str(r).isdigit() else study, run=r) for r in [*runs, None][:2])
        return old, new
    latest = select_analysis(store, study=study)
    with store.reading() as connection:
        previous = previous_run(connection, latest)
    if previous is None:
        raise InputError(f'The study "{latest.study}" has one published analysis, so there is nothing to compare yet.')
    return previous, latest


def _moves(both: pd.DataFrame) -> pd.DataFrame:
    same = [np.isclose(both[name], both[f"{name}_old"], rtol=1e-12, atol=0, equal_nan=True) for name in _NUMBERS]
    moved = both[~np.all(same, axis=0)].reset_index(drop=True)
    old = moved.quantile_old
    return pd.DataFrame(
        {
            **{name: moved[name] for name in _KEY[:2]},
            "region": moved.region.where(moved.region.notna(), moved.region_old),
            "old_region": moved.region_old,
            **{name: moved[name] for name in _KEY[2:]},
            "old_quantile": old,
            "new_quantile": moved["quantile"],
            "change": (moved["quantile"] - old) / old.abs().where(old != 0),
            **{f"old_{name}": moved[f"{name}_old"] for name in (*_NUMBERS[1:], "unit")},
            **{f"new_{name}": moved[name] for name in (*_NUMBERS[1:], "unit")},
        }
    )


def _distinct(frame: pd.DataFrame) -> list[tuple]:
    return list(frame.drop_duplicates().itertuples(index=False, name=None))
