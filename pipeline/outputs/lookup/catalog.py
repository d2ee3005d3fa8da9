"""Chooses the run that answers each request, and keeps the most used runs in memory.

Each request asks the store for the study's pointers in one statement, so an adoption counts at once. All the rest of
its answer comes from the one run that they name.
"""

import threading
from collections.abc import Sequence
from contextlib import nullcontext
from itertools import groupby

from cachetools import LRUCache, cached

from regfreq.config.errors import InputError
from regfreq.db.browse import PUBLISHED, RunState, find_run, run_states
from regfreq.db.store import Store
from regfreq.pipeline.inputs.tables.text import quoted
from regfreq.pipeline.outputs.lookup.answers import RunHeading
from regfreq.pipeline.outputs.lookup.remarks import Remarks
from regfreq.pipeline.outputs.lookup.served import NotFoundError, ServedRun

_MOST_RECORDS = 120_000  # in all the runs that are kept
_MOST_RUNS = 24
_ANY_RUN = Remarks((), ())


class Catalog:
    """The published runs of a store. No message of its own names the store."""

    def __init__(self, store: Store) -> None:
        self._store = store
        # SQLite hands over the GIL at every step, which costs threads that ask together more than the statement.
        self._turn = threading.Lock() if store.path else nullcontext()
        runs: LRUCache[object, ServedRun] = LRUCache(_MOST_RECORDS, getsizeof=_room)
        # Requests that arrive while a run is loading wait for it. A restored store may reuse an id, hence the time.
        keep = cached(runs, key=lambda state: (state.run_id, state.started_at), condition=threading.Condition())
        self._served = keep(self._load)

    def studies(self) -> list[RunHeading]:
        """List each study that has a published run, with the one that answers by default."""
        with self._store.reading() as connection:
            states = run_states(connection)
        studies = (
            list(own) for _, own in groupby(sorted(states, key=lambda each: each.study), lambda each: each.study)
        )
        return [_heading(_choose(own, None), own) for own in studies]

    def open(self, study: str, run: str | None) -> tuple[RunHeading, ServedRun]:
        """Open a run by its id, or the `adopted` or `latest` one. The default is the adopted run, else the latest."""
        wanted = _wanted(run)
        if "\0" in study:  # PostgreSQL cannot even be asked for it
            raise NotFoundError("A study's name cannot hold the character NUL.")
        with self._turn, self._store.reading() as connection:
            states = run_states(connection, study, wanted if isinstance(wanted, int) else None)
        if not states:
            raise NotFoundError(f"There is no study {quoted(study)} with a published run. /api/studies lists them.")
        state = _choose(states, wanted)
        served = self._served(state)
        return _heading(state, states), served

    def _load(self, state: RunState) -> ServedRun:
        with self._store.reading() as connection:
            run = find_run(connection, state.run_id)
        if run is None or run.status not in PUBLISHED:
            raise NotFoundError(f"Run {state.run_id} was pruned. Ask again.")
        return ServedRun(self._store, run)


def _room(run: ServedRun) -> int:
    return min(max(run.size, _MOST_RECORDS // _MOST_RUNS), _MOST_RECORDS)


def _wanted(run: str | None) -> int | str | None:
    text = (run or "").strip().lower()
    if text.isascii() and text.isdigit() and len(text) < 18:
        return int(text)
    if text not in ("", "adopted", "latest"):
        raise InputError(f"run is {quoted(text)}, which is no run. Give an id, `adopted` or `latest`.")
    return text or None


def _choose(states: Sequence[RunState], wanted: int | str | None) -> RunState:
    adopted = next((each for each in states if each.is_adopted), None)
    latest = next((each for each in states if each.is_latest), None)
    named: dict[object, RunState | None] = {None: adopted or latest, "adopted": adopted, "latest": latest}
    found = named.get(wanted) or next((each for each in states if each.run_id == wanted), None)
    if found is None:
        which = f"run {wanted}" if isinstance(wanted, int) else f"{wanted} run"
        raise NotFoundError(f"The study {quoted(states[0].study)} has no {which}.")
    if found.kind != "analysis" or found.status not in PUBLISHED:
        what = found.status if found.kind == "analysis" else f"of the kind `{found.kind}`"
        raise NotFoundError(f"Run {found.run_id} is {what}, and only a published analysis is served.")
    return found


def _heading(state: RunState, states: Sequence[RunState]) -> RunHeading:
    return RunHeading(
        study=state.study,
        run_id=state.run_id,
        status="adopted" if state.is_adopted else "replaced" if state.replaced_by else "draft",
        adopted_at=state.adopted_at.isoformat(timespec="seconds") if state.adopted_at else None,
        replaced_at=state.replaced_at.isoformat(timespec="seconds") if state.replaced_at else None,
        replaced_by_run_id=state.replaced_by,
        adopted_by=state.adopted_by,
        adoption_reason=state.reason and _ANY_RUN.without_paths(state.reason),
        adopted_run_id=next((each.run_id for each in states if each.is_adopted), None),
        latest_run_id=next((each.run_id for each in states if each.is_latest), None),
    )
