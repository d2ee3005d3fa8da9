"""The stage that gives a place the open warnings of the gauges that its values lean on."""

from collections.abc import Collection, Sequence
from typing import TYPE_CHECKING

from regfreq.db.rows import Finding
from regfreq.pipeline.findings import codes
from regfreq.pipeline.predict.query import Answer, Places, Query
from regfreq.pipeline.records.record import Quantity

if TYPE_CHECKING:
    from regfreq.pipeline.predict.model import Model

# These say nothing of a gauge's record, and a place gets its own where they apply.
_OF_ITS_OWN_VALUES = {
    code.name for code in (codes.DURATION_CROSSING, codes.FAMILY_CHANGED, codes.ADOPTED_DRIFT, codes.NO_BOUNDS)
}


def pass_on_warnings(model: "Model", query: Query, answer: Answer) -> Answer:
    if not isinstance(query.targets, Places) or not model.warnings:
        return answer
    findings: list[Finding] = []
    for quantity, table in answer.tables.items():
        if query.durations and not _bears_on(quantity, query.durations, answer.tables):
            continue
        leans_on = model.fits[quantity].for_places.leans_on(query.targets, table)
        for place, basis in zip(table.ids, table.bases, strict=True):
            for gauge in sorted({*leans_on.get(place, ()), basis.gauge or ""}):
                warnings = (warning for warning in model.warnings.get(gauge, ()) if _concerns(warning, quantity))
                findings += (
                    warning.passed_on(place, f"It leans on gauge {gauge}, which has a warning") for warning in warnings
                )
    return answer.with_tables(answer.tables, dict.fromkeys(findings))


def _bears_on(quantity: Quantity, asked: Sequence[int], fitted: Collection[Quantity]) -> bool:
    """Tell whether a duration is among the two nearest to either side of one that was asked for."""
    durations = [other.duration_minutes for other in fitted if other.variable == quantity.variable]
    return any(
        sum(min(minutes, quantity[1]) <= other <= max(minutes, quantity[1]) for other in durations) <= 2
        for minutes in asked
    )


def _concerns(warning: Finding, quantity: Quantity) -> bool:
    is_of_quantity = warning.variable in (None, quantity.variable) and warning.duration_minutes in (
        None,
        quantity.duration_minutes,
    )
    return is_of_quantity and warning.code not in _OF_ITS_OWN_VALUES
