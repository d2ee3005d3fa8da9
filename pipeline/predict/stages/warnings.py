"""The stage that gives a place the open warnings of the gauges that its values lean on."""

from typing import TYPE_CHECKING

from regfreq.pipeline.findings import codes
from regfreq.pipeline.predict.query import Answer, Places, Query

if TYPE_CHECKING:
    from regfreq.pipeline.predict.model import Model

# These say nothing of a gauge's record, and a place gets its own where they apply.
_OF_ITS_OWN_VALUES = {
    code.name for code in (codes.DURATION_CROSSING, codes.FAMILY_CHANGED, codes.ADOPTED_DRIFT, codes.NO_BOUNDS)
}


def pass_on_warnings(model: "Model", query: Query, answer: Answer) -> Answer:
    if not isinstance(query.targets, Places) or not model.warnings:
        return answer
    findings = []
    for quantity, table in answer.tables.items():
        leans_on = model.fits[quantity].for_places.leans_on(query.targets, table)
        for place, basis in zip(table.ids, table.bases, strict=True):
            for gauge in sorted({*leans_on.get(place, ()), basis.gauge or ""}):
                for warning in model.warnings.get(gauge, ()):
                    if warning.variable in (None, quantity.variable) and warning.code not in _OF_ITS_OWN_VALUES:
                        findings.append(warning.passed_on(place, f"It leans on gauge {gauge}, which has a warning"))
    return answer.with_tables(answer.tables, dict.fromkeys(findings))
