from typing import Annotated

from cyclopts import Parameter

from regfreq.cli.options import Dask, Database, Overrides, Workers


def serve(
    *studies: Annotated[str, Parameter(help="Study files, each with a `[schedule]`.")],
    db: Database = None,
    overrides: Overrides = (),
    workers: Workers = None,
    dask: Dask = None,
) -> None:
    """Run each study on its schedule, as a Prefect deployment, until this command is stopped."""
    from regfreq.cli.launch import stopping_on_sigterm, tell
    from regfreq.config.errors import InputError
    from regfreq.config.request import Request

    if not studies:
        raise InputError("Name the study files to serve: regfreq serve STUDY.toml")
    requests = [Request(inputs=(study,), db=db, overrides=overrides, workers=workers, dask=dask) for study in studies]

    from regfreq.flows.serving import serve_studies

    with stopping_on_sigterm():
        serve_studies(requests, tell)
