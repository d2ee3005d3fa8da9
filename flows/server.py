"""Makes sure that there is a Prefect server to run on."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager

from prefect.client.orchestration import get_client
from prefect.settings import get_current_settings

from regfreq.config.secrets import redact
from regfreq.pipeline.errors import RunError


@contextmanager
def prefect_server(tell: Callable[[str], None]) -> Iterator[None]:
    """The server that Prefect is set to use, else its temporary one."""
    address = get_current_settings().api.url
    if address is None:
        tell(
            "Starting Prefect's temporary server, which takes longer than most studies. To avoid it, add --direct, "
            "or keep `prefect server start` running and set PREFECT_API_URL."
        )
    try:
        with get_client(sync_client=True) as client:
            problem = client.api_healthcheck()
    except (RuntimeError, ValueError) as error:
        problem = error
    if problem is not None:
        where = f"at {redact(address)}. Start it, correct PREFECT_API_URL," if address else "of its own. Start one,"
        raise RunError(f"Prefect cannot reach a server {where} or add --direct. ({redact(str(problem))})")
    yield
