from typing import Annotated

from cyclopts import Parameter

from regfreq.cli.options import Database, Format, existing_store


def query(
    statement: Annotated[str, Parameter(help="One SELECT on the views.", allow_leading_hyphen=True)],
    /,
    *,
    format: Format = "table",
    db: Database = None,
) -> None:
    """Run read-only SQL on the database."""
    from regfreq.cli.output import print_frame
    from regfreq.db.query import run_query

    with existing_store(db) as store:
        print_frame(run_query(store, statement), format)
