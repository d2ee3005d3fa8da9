"""Flags the peak flows that their stages bear out or speak against, since the stages themselves are not stored."""

import numpy as np
import pandas as pd

from regfreq.db.rows import Finding
from regfreq.lmcore.at_site.outliers import confirmed_by_stage, contradicted_by_stage
from regfreq.pipeline.findings import codes
from regfreq.pipeline.findings.wording import amount, listed
from regfreq.pipeline.inputs.rows import Reason, Rows, labels
from regfreq.pipeline.inputs.tables.numbers import number
from regfreq.pipeline.inputs.tables.table import Column

STAGE_CONFIRMS, STAGE_DOUBTS, STAGE_CONTRADICTS = "stage-confirmed", "stage-doubted", "stage-contradicted"
STAGE_FLAGS = (STAGE_CONFIRMS, STAGE_DOUBTS, STAGE_CONTRADICTS)

OFF_THE_RATING = r"[13-8]"
"""These codes of a stage stand for backwater, another datum or site, a bound, an estimate, debris and tides."""
_INEXACT_PEAKS = ("1", "2", "4", "8", "9")  # a daily mean, an estimate, two bounds, and an ice jam's break among others
_ICE_MONTHS = ("11", "12", "01", "02", "03", "04")


def check_against_stages(rows: Rows, stages: np.ndarray, is_qualified: np.ndarray) -> list[Finding]:
    """Flag each peak that its stage bears out or speaks against, and warn where that leaves the largest flood unknown.

    `stages` has a number or NaN for each row. The mask `is_qualified` marks those that say nothing of the flow.
    """
    is_inexact = np.logical_or.reduce([rows.flagged(code) for code in _INEXACT_PEAKS])
    is_rated = rows.kept & (rows.value > 0) & np.isfinite(stages) & ~is_qualified & ~is_inexact
    verdicts: dict[int, str] = {}
    findings = []
    for at in rows.by_series(rows.kept):
        verdicts |= dict.fromkeys(at[confirmed_by_stage(rows.value[at], stages[at])].tolist(), STAGE_CONFIRMS)
    for at in rows.by_series(is_rated & (rows.station.codes >= 0)):
        at = at[np.argsort(rows.year[at], kind="stable")]
        for position, ratio, is_certain in contradicted_by_stage(rows.value[at], stages[at]):
            row = at[position]
            may_be_ice = ratio < 1 and str(rows.date[row])[5:7] in (*_ICE_MONTHS, "")
            verdicts[row] = STAGE_CONTRADICTS if is_certain and not may_be_ice else STAGE_DOUBTS
            if verdicts[row] == STAGE_CONTRADICTS and stages[row] == stages[at].max():
                findings.append(_lost_flood(rows, row, stages[row], rows.value[row] / ratio))
    if verdicts:
        texts, places = list(rows.flags.categories), rows.flags.codes.astype(np.int64)
        marked = [f"{texts[places[row]]},{flag}" if places[row] >= 0 else flag for row, flag in verdicts.items()]
        places[list(verdicts)] = len(texts) + np.arange(len(marked))
        rows.flags = labels([*texts, *marked, None], places)
    return findings


def _lost_flood(rows: Rows, row: int, stage: float, least_flow: float) -> Finding:
    message = (
        f"The highest stage, {stage:g} ft in {rows.year[row]} (line {rows.line[row]}), implies at least "
        f"{amount(least_flow, 'cfs')}, and its discharge is {amount(rows.value[row], 'cfs')}. Unless backwater "
        "explains it, the largest flood is not in the fit and the quantiles are too low. Correct its discharge."
    )
    figures = {"stages": [stage], "discharge": rows.value[row], "implied_discharge": least_flow}
    return rows.attach_series(codes.UNMEASURED_PEAK(message, years=[rows.year[row]], **figures), row)


def stages_of(column: Column) -> np.ndarray:
    """Return a column's gauge heights, with NaN for a blank. No height reaches thousands, so any mark is decimal."""
    return column.mapped(lambda text: number(text.replace(",", "."), "."), float)


def unmeasured_peaks(rows: Rows, stage: np.ndarray) -> list[Finding]:
    """Warn of each station whose highest stage has no discharge. `stage` is each row's, in feet, or NaN."""
    unmeasured = rows.having(Reason.MISSING) & np.isfinite(stage) & (rows.station.codes >= 0)
    if not unmeasured.any():
        return []
    measured = pd.Series(np.where(rows.kept, stage, np.nan))
    highest = measured.groupby(rows.station.codes).transform("max").to_numpy()
    findings = []
    for at in rows.by_series(unmeasured & (stage > highest)):
        at = at[np.argsort(-stage[at], kind="stable")]
        places = listed([f"{stage[row]:g} ft in {rows.year[row]} (line {rows.line[row]})" for row in at], 4)
        message = (
            f"The highest stage has no discharge: {places}, against at most {highest[at[0]]:g} ft for the measured "
            "peaks. Unless ice, backwater or a new datum explains it, the largest flood is left out and the quantiles "
            "may be too low. Give an estimate of its discharge in another source."
        )
        finding = codes.UNMEASURED_PEAK(message, years=rows.year[at], stages=stage[at], measured_stage=highest[at[0]])
        findings.append(rows.attach_series(finding, at[0]))
    return findings
