"""The stage that gives the values in the unit that was asked for. Rain may be a depth or an intensity."""

from typing import TYPE_CHECKING

from regfreq.config.errors import InputError
from regfreq.pipeline.findings.wording import listed, quoted
from regfreq.pipeline.inputs.units_and_variables import conversion_factor, normal_unit
from regfreq.pipeline.predict.query import Answer, Query
from regfreq.pipeline.records.record import Quantity

if TYPE_CHECKING:
    from regfreq.pipeline.predict.model import Model


def convert_units(model: "Model", query: Query, answer: Answer) -> Answer:
    """A variable that has no such unit, such as a flow beside rain, is left out."""
    if query.unit is None:
        return answer
    if not any(_factor(quantity, query.unit) for quantity in model.fits):
        units = listed(dict.fromkeys(quantity.unit or "no stated unit" for quantity in model.fits))
        raise InputError(
            f"The values are in {units}, and cannot be given in {quoted(query.unit)}. Ask for another unit."
        )
    tables = {}
    for quantity, table in answer.tables.items():
        if factor := _factor(quantity, query.unit):
            tables[quantity._replace(unit=normal_unit(query.unit))] = table.scaled(factor)
    return answer.with_tables(tables)


def _factor(quantity: Quantity, unit: str) -> float | None:
    depth, wanted = quantity.as_depth, quantity._replace(unit=unit).as_depth
    if depth and wanted and (between := conversion_factor(depth.unit, wanted.unit)):
        return depth.factor * between / wanted.factor
    return conversion_factor(quantity.unit, unit)
