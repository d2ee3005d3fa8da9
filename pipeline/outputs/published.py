"""Reads what was published: one run of one study, view by view."""

import difflib
import json
import weakref
from collections.abc import Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING, Any

from regfreq.config.errors import InputError
from regfreq.db.browse import (
    PRUNED,
    PUBLISHED,
    StoredRun,
    ViewRows,
    find_run,
    pointed_run,
    read_rows,
    study_names,
    waiting_run,
)
from regfreq.db.store import Store
from regfreq.db.views import VIEWS
from regfreq.db.views.view import View
from regfreq.pipeline.findings.wording import listed

if TYPE_CHECKING:
    import pandas as pd

QUANTITY = ["variable", "duration_minutes"]
"""The columns of a view that say which quantity a row is about."""
_EVERY_RUN = ("runs", "adoptions", "site_quantiles_history", "findings_history")


class Results:
    """The results of one run, with each view as an attribute that gives a DataFrame.

    `run`, `analyze`, `validate`, `estimate` and `open_results` make these objects. The views are read when they are
    asked for. Those of the sources as they are now, and those that another kind of run fills, show the latest.

    Attributes
    ----------
    study : str
        The name of the study.
    run_id : int
        The id of the run in its database.
    status : str
        "complete"; "partial" where a region or a skipped source failed; or "held" where `publishing.hold_on` kept the
        run from being published.
    adopted : bool
        Whether these are the study's official values now.
    settings : dict
        Every key of the study by section, with defaults and without passwords.
    plan : dict
        The same keys, with each open choice as the run settled it from the data.

    Examples
    --------
    >>> import regfreq
    >>> results = regfreq.open_results("hodna.db")  # written by the example of regfreq.run
    >>> results.site_lmoments.n.tolist()
    [36, 36, 36]
    """

    def __init__(self, store: Store, run: StoredRun) -> None:
        self._store = store
        self._run = run
        weakref.finalize(self, store.close)

    @property
    def study(self) -> str:
        return self._run.study

    @property
    def run_id(self) -> int:
        return self._run.run_id

    @property
    def status(self) -> str:
        """`complete`, `partial` where a region or a skipped source failed, or `held`."""
        return self._run.status

    @property
    def adopted(self) -> bool:
        """Whether these are the study's official values now."""
        with self._open() as store:
            return _is_adopted(store, self._run)

    @property
    def settings(self) -> dict[str, Any]:
        return dict(json.loads(self._run.settings))

    @property
    def plan(self) -> dict[str, Any]:
        return dict(json.loads(self._run.plan))

    def view(self, name: str, **equal: Any) -> "pd.DataFrame":
        """Read the rows of a view in which the given columns have the given values.

        Parameters
        ----------
        name : str
            The view, such as "site_quantiles". The manual's page on the views gives each column with its unit.
        **equal
            A value for each column to filter on. Ids are text, and None applies no filter.

        Returns
        -------
        DataFrame
            The rows, in the same order and with the same types from either database.

        Raises
        ------
        InputError
            If there is no such view or column, or a value has the wrong type.
        StoreError
            If the database cannot be read.

        Examples
        --------
        >>> import regfreq
        >>> results = regfreq.open_results("hodna.db")  # written by the example of regfreq.run
        >>> results.view("site_quantiles", station="050701", return_period=100)["quantile"].round(1).tolist()
        [93.2]
        """
        return self._rows(name, equal).frame()

    def _rows(self, name: str, equal: dict[str, Any]) -> ViewRows:
        view = find_view(name)
        with self._open() as store:
            return _read(store, view, self.study, self._run_of(view), equal)

    def _run_of(self, view: View) -> int | None:
        """Return the id of the run whose rows a view is to show, or None to follow the study's pointers."""
        if view.scope == self._run.kind or view.name == "findings":
            return self.run_id
        if view.scope == "all runs":
            return None if view.name in _EVERY_RUN else self.run_id
        return self._run.based_on_run_id if view.scope == "analysis" else None

    @contextmanager
    def _open(self) -> Iterator[Store]:
        try:
            yield self._store
        finally:
            if self._store.path:  # an open file could not be moved or deleted on Windows
                self._store.close()

    def __getattr__(self, name: str) -> "pd.DataFrame":
        if name not in VIEWS:
            raise AttributeError(f"There is no view {name!r}. The views are {', '.join(VIEWS)}.")
        return self.view(name)

    def __dir__(self) -> list[str]:
        return [*super().__dir__(), *VIEWS]

    def __repr__(self) -> str:
        return f"<Results of {self.study!r}, run {self.run_id}, {self.status}>"


def select_results(store: Store, *, study: str | None = None, run: int | str | None = None) -> Results:
    return Results(store, select_run(store, study=study, run=run))


def view_records(results: Results, name: str, **equal: Any) -> list[dict[str, Any]]:
    """Read what `Results.view` does, as a dict for each row."""
    return results._rows(name, equal).records()


def latest_estimate(results: Results) -> "pd.DataFrame":
    """Read `ungauged_quantiles` of the latest estimate that drew on this run. It is empty if there is none."""
    estimates = results.view("runs", based_on_run_id=results.run_id).run_id.tolist()
    return results.view("ungauged_quantiles", run_id=max(estimates, default=results.run_id))


def select_run(store: Store, *, study: str | None = None, run: int | str | None = None) -> StoredRun:
    """Find a run by its id, or the `adopted` one, or by default the latest analysis.

    `study` is needed where the store has several and no id is given.
    """
    wanted = str("latest" if run is None else run).strip().lower()
    if wanted not in ("latest", "adopted"):
        return _run_by_id(store, wanted, study)
    name = select_study(store, study)
    with store.reading() as connection:
        found = pointed_run(connection, name, "adopted" if wanted == "adopted" else "analysis")
        held = None if found else waiting_run(connection, name)
    if found is None and wanted == "adopted":
        raise InputError(f'The study "{name}" has no adopted run. Mark one with `regfreq adopt RUN`.')
    if held:
        raise InputError(f'The study "{name}" has no published analysis. Run {held.run_id} is held: name it by its id.')
    if found is None:
        raise InputError(f'The study "{name}" has no published analysis. Make one with `regfreq run`.')
    return found


def select_analysis(store: Store, *, study: str | None = None, run: int | str | None = None) -> StoredRun:
    """Find a run as `select_run` does, and refuse it unless it is a published analysis."""
    found = select_to_inspect(store, study=study, run=run)
    if found.status == "held":
        raise InputError(
            f"Run {found.run_id} is held, so its values cannot be used. Settle the findings that hold it with "
            f"`exclude` or `reviewed` decisions, and run the study again. "
            f"See `regfreq show findings --run {found.run_id}`."
        )
    return found


def select_to_inspect(store: Store, *, study: str | None = None, run: int | str | None = None) -> StoredRun:
    """Find a run as `select_run` does, and refuse it unless it is an analysis that is published or held."""
    found = select_run(store, study=study, run=run)
    require_finished(found, "analysis")
    return found


def held_notices(store: Store, *, study: str | None, run: str | None) -> list[str]:
    """Tell the reader of a view that the chosen run is held, or by default that a held run is newer than its rows."""
    if run is not None:
        found = select_run(store, study=study, run=run)
        return [f"Run {found.run_id} is held, and is not published."] if found.status == "held" else []
    with store.reading() as connection:
        waiting = [waiting_run(connection, name) for name in ([study] if study else study_names(connection))]
    return [f'A newer run of "{each.study}" is held. To see it, add --run {each.run_id}.' for each in waiting if each]


def require_finished(run: StoredRun, kind: str) -> None:
    require_unpruned(run)
    cure = "Pick another from `regfreq show runs`."
    if run.kind != kind:
        raise InputError(f"Run {run.run_id} is of the kind `{run.kind}`, and this needs one of `{kind}`. {cure}")
    if run.status not in (*PUBLISHED, "held"):
        state = "is still running" if run.status == "running" else "failed"
        raise InputError(f"Run {run.run_id} {state}, and has published nothing. {cure}")


def select_for_lookup(store: Store, *, study: str | None, run: int | str | None) -> StoredRun:
    """Find a published analysis, by default the adopted one and else the latest."""
    if run is None:
        study = select_study(store, study)
        with store.reading() as connection:
            if adopted := pointed_run(connection, study, "adopted"):
                return adopted
    return select_analysis(store, study=study, run=run)


def select_study(store: Store, study: str | None) -> str:
    with store.reading() as connection:
        names = study_names(connection)
    if study in names or (study is None and len(names) == 1):
        return study or names[0]
    if not names:
        raise InputError(f"{store.label} holds no study yet. Make one with `regfreq run`.")
    problem = "holds several studies" if study is None else f'has no study "{study}"'
    raise InputError(f"{store.label} {problem}. Pick one with --study: {listed(names, 20)}.")


def find_view(name: str) -> View:
    if view := VIEWS.get(name.lower().replace("-", "_")):
        return view
    nearest = difflib.get_close_matches(name.lower(), VIEWS, n=1)
    cure = f"Did you mean `{nearest[0]}`?" if nearest else f"The views are {', '.join(VIEWS)}."
    raise InputError(f"There is no view `{name}`. {cure}")


def browse(store: Store, name: str, *, study: str | None, run: str | None, **equal: Any) -> ViewRows:
    """Read a view as SQL shows it, for every study unless one is named, or as it was for one run."""
    view = find_view(name)
    if run is not None and view.scope == "study":
        raise InputError(
            f"`{view.name}` shows the sources as they are now, so --run does not apply. "
            "For a past run see run_observations, run_stations and run_sources."
        )
    if run is not None or (view.scope == "all runs" and view.name not in _EVERY_RUN):
        found = select_run(store, study=study, run=run)
        if view.scope == "adopted" and not _is_adopted(store, found):
            latest = "idf" if view.name == "adopted_idf" else "site_quantiles"
            raise InputError(f"Run {found.run_id} is not adopted. Leave out --run, or show `{latest}`.")
        if view.scope not in ("adopted", "all runs") and view.name != "findings":
            require_finished(found, view.scope)
        return _read(store, view, found.study, found.run_id, equal)
    return _read(store, view, study and select_study(store, study), None, equal)


def _is_adopted(store: Store, run: StoredRun) -> bool:
    with store.reading() as connection:
        adopted = pointed_run(connection, run.study, "adopted")
    return adopted is not None and adopted.run_id == run.run_id


def _read(store: Store, view: View, study: str | None, run_id: int | None, equal: dict[str, Any]) -> ViewRows:
    filters = {key: _filter_value(view, key, value) for key, value in equal.items() if value is not None}
    with store.reading() as connection:
        run_id = filters.pop("run_id", run_id)
        read = read_rows(connection, view, run_id, {"study": study, **filters})
        # Results may outlive their run, and must not pass it off as one without rows.
        if not read.rows and run_id and (found := find_run(connection, run_id)):
            require_unpruned(found)
        return read


def require_unpruned(run: StoredRun) -> None:
    if run.status == PRUNED:
        raise InputError(
            f"Run {run.run_id} was pruned: `regfreq prune` removed its results. Pick another from `regfreq show runs`."
        )


def _filter_value(view: View, key: str, value: Any) -> Any:
    """Check a filter's value, and convert it to Python's own type, since sqlite3 takes a NumPy integer for bytes."""
    types = {column.name: column.type for column in view.columns}
    if key not in types:
        raise InputError(f"`{view.name}` has no column `{key}` to filter on. It has {', '.join(types)}.")
    plain = value.item() if getattr(value, "shape", None) == () else value
    if not isinstance(plain, {"real": int | float, "integer": int | float, "boolean": bool}.get(types[key], str)):
        raise InputError(f"`{key}` is a column of the type {types[key]}, and {value!r} is not one such value.")
    return plain


def _run_by_id(store: Store, wanted: str, study: str | None) -> StoredRun:
    if not (wanted.isascii() and wanted.isdigit() and len(wanted) < 18):
        raise InputError(f'"{wanted}" is no run. Give an id from `regfreq show runs`, or `adopted`.')
    with store.reading() as connection:
        found = find_run(connection, int(wanted))
    if found is None:
        raise InputError(f"{store.label} has no run {wanted}. `regfreq show runs` lists them.")
    if study not in (None, found.study):
        raise InputError(f'Run {wanted} belongs to the study "{found.study}", not "{study}". Drop --study.')
    require_unpruned(found)
    return found
