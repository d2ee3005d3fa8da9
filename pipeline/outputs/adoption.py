"""Adopts a run as a study's official values, and tells reports and exports whether theirs is adopted."""

import unicodedata
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Any, Literal, NamedTuple

import pandas as pd

from regfreq.config.errors import InputError
from regfreq.db.browse import find_run, read_view
from regfreq.db.runs import adopt_run, lock_adoptions
from regfreq.pipeline.findings.codes import RUN_HELD
from regfreq.pipeline.outputs.published import Results, require_finished, require_unpruned, select_analysis

Status = Literal["adopted", "replaced", "draft", "held"]
_LONGEST = {"by": 200, "reason": 2000}


def adopt(results: Results, *, by: str | None = None, reason: str | None = None) -> pd.DataFrame:
    """Make a run's quantiles the study's official values, and record who did so and why.

    They stay in the view `adopted_quantiles` until another run is adopted. Adopting the adopted run again changes
    nothing, unless it gives a new name or reason, which is then added to the history.

    Parameters
    ----------
    results : Results
        A published analysis, as `run` and `open_results` return it.
    by : str, optional
        Who signs the run off, in at most 200 characters.
    reason : str, optional
        Why, in at most 2,000 characters.

    Returns
    -------
    DataFrame
        The view `adoptions`: the study's history of adoptions, with the one in force last.

    Raises
    ------
    InputError
        If the run is not a published analysis, or the name or the reason is refused.
    StoreError
        If the database cannot be written.

    Examples
    --------
    >>> import regfreq
    >>> results = regfreq.open_results("hodna.db")  # written by the example of regfreq.run
    >>> regfreq.adopt(results, by="Chief engineer", reason="Design review")[["run_id", "adopted_by", "reason"]]
       run_id      adopted_by         reason
    0       1  Chief engineer  Design review
    """
    _require_results(results)
    by, reason = _one_line("by", by), _one_line("reason", reason)
    with results._open() as store:
        chosen = select_analysis(store, run=results.run_id)
        with store.writing() as connection:
            lock_adoptions(connection, chosen.study)
            require_unpruned(find_run(connection, chosen.run_id) or chosen)  # while this waited for the lock
            last = _in_force(read_view(connection, "adoptions", study=chosen.study), chosen.run_id)
            if last is None or by not in (None, last.by) or reason not in (None, last.reason):
                adopt_run(connection, chosen.run_id, by=by, reason=reason)
            return read_view(connection, "adoptions", study=chosen.study)


def _one_line(argument: str, text: str | None) -> str | None:
    """Check a name or a reason, and put it on one line, as it stands in the headers of reports and files."""
    if text is None:
        return None
    if not isinstance(text, str) or not text.strip():
        raise InputError(f"`{argument}` must be text that is not blank. Give some, or leave it out.")
    line = " ".join(text.split())
    if len(line) > _LONGEST[argument]:
        raise InputError(f"`{argument}` has {len(line):,} characters. Shorten it to {_LONGEST[argument]:,}.")
    if unfit := [char for char in line if unicodedata.category(char) in ("Cc", "Cs")]:
        raise InputError(f"`{argument}` holds {unfit[0]!a}, which is no character of a text. Type it again without.")
    return line


class Adoption(NamedTuple):
    """One row of a study's history of adoptions."""

    run_id: int
    at: str
    by: str | None
    reason: str | None

    @property
    def sentence(self) -> str:
        why = f" Reason: {self.reason}{'' if self.reason[-1] in '.!?' else '.'}" if self.reason else ""
        return f"Adopted on {self.at}{f' by {self.by}' if self.by else ''}".removesuffix(".") + f".{why}"


def _history(adoptions: pd.DataFrame) -> tuple[Adoption, ...]:
    rows = adoptions[["run_id", "adopted_at", "adopted_by", "reason"]].itertuples(index=False)
    return tuple(
        Adoption(int(run_id), format_time(time), *(None if pd.isna(text) else text for text in texts))
        for run_id, time, *texts in rows
    )


def _in_force(adoptions: pd.DataFrame, run_id: int) -> Adoption | None:
    return next((last for last in _history(adoptions)[-1:] if last.run_id == run_id), None)


@dataclass(frozen=True)
class AdoptionStatus:
    """The facts that a report or an export states about its run, among them whether its values are official."""

    study: str
    run_id: int
    status: Status
    sentence: str
    """The status in words."""
    partial: bool
    finished: str
    version: str
    recurrence: str
    by: str | None = None
    """Who adopted these values, if they are adopted now and a name was given."""
    reason: str | None = None
    history: tuple[Adoption, ...] = ()
    """Every adoption of the study, with the one in force last."""

    @property
    def label(self) -> str:
        return f"{self.study}, run {self.run_id}, {self.status}"


def adoption_status(results: Results) -> AdoptionStatus:
    """Describe the run of these results. Raise `InputError` unless it is a published or held analysis."""
    _require_results(results)
    run = results.view("runs", run_id=results.run_id).iloc[0]
    require_finished(run, "analysis")
    adoptions = results.adoptions
    history = _history(adoptions)
    if results.status == "held":
        return replace(
            _status(run, "held", results.view("findings", code=RUN_HELD.name).message.item()), history=history
        )
    if last := _in_force(adoptions, results.run_id):
        return replace(_status(run, "adopted", last.sentence), by=last.by, reason=last.reason, history=history)
    return replace(_status(run, *_not_in_force(results.run_id, history)), history=history)


def _require_results(results: object) -> None:
    if not isinstance(results, Results):
        raise InputError("Give the results of a run, as `regfreq.run`, `analyze` and `open_results` return them.")


def estimate_status(results: Results, run_id: int) -> AdoptionStatus:
    """Describe an estimate. It is always a draft, since anyone may estimate from an adopted run at any time."""
    run = results.view("runs", run_id=run_id).iloc[0]
    return _status(run, "draft", f"Estimated from run {results.run_id}. Adoption does not cover estimates.")


def _status(run: Any, status: Status, sentence: str) -> AdoptionStatus:
    partial, finished = run.status == "partial", format_time(run.finished_at)
    return AdoptionStatus(run.study, int(run.run_id), status, sentence, partial, finished, run.version, run.recurrence)


def format_time(time: pd.Timestamp) -> str:
    return time.strftime("%Y-%m-%d %H:%M UTC")


def _not_in_force(run_id: int, history: tuple[Adoption, ...]) -> tuple[Status, str]:
    now = f" The adopted ones are those of run {history[-1].run_id}." if history else ""
    for own, successor in reversed(list(pairwise(history))):
        if own.run_id == run_id:
            return "replaced", f"{own.sentence} Run {successor.run_id} replaced these values on {successor.at}.{now}"
    return "draft", f"These values have not been adopted.{now}"
