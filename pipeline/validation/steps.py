"""A validation, as its list of steps: fit on odd years and score on even ones, then the reverse."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import partial

import numpy as np

from regfreq.config.errors import InputError
from regfreq.db.result import Result
from regfreq.db.rows import Finding, ValidationScore
from regfreq.pipeline.errors import RunError
from regfreq.pipeline.execution.lifecycle import Session, publish
from regfreq.pipeline.findings import prediction as codes
from regfreq.pipeline.findings.wording import counted, listed
from regfreq.pipeline.ingest.holdings import Holdings
from regfreq.pipeline.records.assemble import assemble_records
from regfreq.pipeline.records.decisions import Decisions
from regfreq.pipeline.records.provenance import values_used
from regfreq.pipeline.records.record import Quantity, Record
from regfreq.pipeline.records.screening import apply_exclusions
from regfreq.pipeline.validation.predicting import fitting_years, predict
from regfreq.pipeline.validation.scores import Scores, Trial


@dataclass(frozen=True)
class Validation:
    study: str
    run_id: int
    database: str
    scores: Sequence[ValidationScore]
    advice: Sequence[str]
    """A few sentences for each variable and duration."""
    findings: Sequence[Finding]


def validate(session: Session, run_id: int, holdings: Holdings) -> Validation:
    settings, findings, step = session.settings, session.findings, session.runner.step
    decisions = Decisions(settings.decisions)

    loaded = step("load records", partial(assemble_records, session, holdings, decisions))
    records = step("screen", partial(apply_exclusions, loaded.records, settings, decisions, findings))
    trials: dict[Quantity, list[Trial]] = defaultdict(list)
    for half, parity in (("odd", 1), ("even", 0)):
        for trial in _trials(session, records, holdings, decisions, half, parity):
            trials[trial.fitted.quantity].append(trial)
    findings.extend(decisions.findings())
    if not trials:
        raise RunError(
            f"No station could be scored. Each needs a region, and {fitting_years(settings)} values in odd years or "
            "in even years. findings_history has every cause."
        )

    scores = [Scores.of(trials[each], settings.analysis.return_periods) for each in sorted(trials, key=lambda q: q[:2])]
    advice = {each.quantity: each.advice() for each in scores}
    findings.extend(quantity.tag(codes.VALIDATION_ADVICE(text)) for quantity, text in advice.items())
    table = Result.of(row for each in scores for row in each.rows())
    stations = {(quantity, trial.fitted.station) for quantity, found in trials.items() for trial in found}
    used = values_used([record for record in records if (record.quantity, record.station) in stations])
    step("publish", partial(publish, session, run_id, [*holdings.pinned, used, table]))
    sentences = [f"{quantity}: {text}" if len(advice) > 1 else text for quantity, text in advice.items()]
    return Validation(
        session.study.name,
        run_id,
        session.store.label,
        table.rows(ValidationScore),
        sentences,
        list(dict.fromkeys(findings)),
    )


def _trials(
    session: Session, records: Sequence[Record], holdings: Holdings, decisions: Decisions, half: str, parity: int
) -> Iterator[Trial]:
    """A station is scored under all the methods or under none, so that their losses are of the same values."""
    halves = {each.keeping(each.years % 2 == parity): each.keeping(each.years % 2 != parity) for each in records}
    try:
        predictions = predict(session, list(halves), holdings, decisions)
    except InputError as error:
        raise InputError(f"In the fit to {half} years: {error}") from None
    short = f"too few usable values ({fitting_years(session.settings)} are needed)"
    left_out = defaultdict(list)
    for fitted, scored in halves.items():
        if fitted not in predictions:
            left_out[fitted.quantity, short].append(fitted.station)
        elif not np.isfinite(predictions[fitted]).all():
            left_out[fitted.quantity, "no region, or a fit that failed"].append(fitted.station)
        elif len(scored):
            yield Trial(fitted, predictions[fitted], scored)
    for (quantity, why), stations in left_out.items():
        message = (
            f"The fit to {half} years left out {counted(len(stations), 'station')} with {why}: {listed(stations)}."
        )
        session.findings.append(quantity.tag(codes.NOT_SCORED(message)))
