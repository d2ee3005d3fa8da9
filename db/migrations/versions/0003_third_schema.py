"""The third schema. What earlier releases stored is put in today's form, so that no other code need tell them apart."""

import json
import math
import re
from typing import Any

import sqlalchemy as sa
from alembic import op

revision = "0003"
down_revision = "0002"


def upgrade() -> None:
    op.add_column("rf_runs", sa.Column("plan", sa.Text()))
    for name in ("region", "variable", "years", "checksum"):
        op.add_column("rf_notes", sa.Column(name, sa.Text()))
    op.add_column("rf_notes", sa.Column("duration_minutes", sa.BigInteger()))
    op.add_column("rf_notes", sa.Column("effect", sa.Double()))
    for table in ("rf_findings", "rf_notes"):
        op.add_column(table, sa.Column("stations", sa.Text()))
        op.add_column(table, sa.Column("figures", sa.Text()))
    _write_the_plans()
    _name_the_contributors()
    _complete_the_flood_fits()


def _rows(query: str) -> list[Any]:
    return list(op.get_bind().execute(sa.text(query)).all())


def _execute(statement: str, **parameters: Any) -> None:
    op.get_bind().execute(sa.text(statement), parameters)


def _write_the_plans() -> None:
    """A run's plan was its settings. Those of 0.1.0 lack the keys that came later."""
    for run_id, settings in _rows("SELECT run_id, settings FROM rf_runs"):
        plan = json.loads(settings)
        _execute("UPDATE rf_runs SET plan = :plan WHERE run_id = :id", plan=_as_plan(plan), id=run_id)


def _as_plan(keys: dict[str, Any]) -> str:
    keys = {"spatial": {"attributes": None}, "bulletin17c": None, "idf": None, "publishing": {"hold_on": []}} | keys
    keys["screening"] = {"regulated": "keep"} | keys["screening"]
    keys["analysis"] = {"recurrence": "annual"} | keys["analysis"]
    keys["sources"] = [{"completeness": 0.9, "negative": False} | source for source in keys["sources"]]
    return json.dumps(keys, ensure_ascii=False)


def _name_the_contributors() -> None:
    """Only the message named the stations that add most to a region's H1."""
    query = "SELECT result_id, ordinal, message FROM rf_findings WHERE code = 'heterogeneous_region'"
    for result_id, ordinal, message in _rows(query):
        if named := re.search(r" most (?:is|are) (.*), with \d+% of the spread", message, re.DOTALL):
            _execute(
                "UPDATE rf_findings SET stations = :stations WHERE result_id = :id AND ordinal = :ordinal",
                stations=json.dumps(re.split(", | and ", named[1]), ensure_ascii=False),
                id=result_id,
                ordinal=ordinal,
            )


def _complete_the_flood_fits() -> None:
    """Bulletin 17C's fits published every limit, and no quantile of zero."""
    query = "SELECT result_id, ordinal, numbers FROM rf_fit_numbers WHERE estimator = 'bulletin17c'"
    for result_id, ordinal, text in _rows(query):
        numbers = json.loads(text)
        if "station_skew" in numbers:
            _execute(
                "UPDATE rf_fit_numbers SET numbers = :numbers WHERE result_id = :id AND ordinal = :ordinal",
                numbers=json.dumps(numbers | {"limits_up_to": math.inf, "dry_share": 0.0}),
                id=result_id,
                ordinal=ordinal,
            )
