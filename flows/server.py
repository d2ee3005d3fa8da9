"""Makes sure that there is a Prefect server to run on."""

import os
import socket
import subprocess
import sys
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from importlib import import_module
from pathlib import Path
from urllib.parse import urlsplit
from urllib.request import getproxies

import httpx
from prefect.client.orchestration import get_client
from prefect.events.worker import EventsWorker
from prefect.logging.handlers import APILogWorker
from prefect.settings import PREFECT_API_URL, get_current_settings, temporary_settings
from tenacity import RetryError, Retrying, retry_if_exception_type, stop_after_delay, wait_fixed

from regfreq.config.secrets import redact
from regfreq.flows import exit_with_parent
from regfreq.pipeline.errors import RunError
from regfreq.pipeline.inputs.fetch.download import proxy_problem

LOOPBACK = "127.0.0.1"
_DRAIN_SECONDS = 30
_OTHER_WAYS = "add --direct, or keep `prefect server start` running and set PREFECT_API_URL"
_TEMPORARY = {
    "PREFECT__SERVER_EPHEMERAL": "1",
    # No flow of ours uses a block. With the memo on, Prefect would note them as registered for the user's own server.
    "PREFECT_API_BLOCKS_REGISTER_ON_START": "false",
    "PREFECT_MEMOIZE_BLOCK_AUTO_REGISTRATION": "false",
}
# A run would import these once the server is up. They take a second or two, which the wait for it hides.
_IMPORTED_WHILE_WAITING = ("prefect.flow_engine", "prefect.task_engine", "regfreq.pipeline.analysis")


@contextmanager
def server_for_a_run(tell: Callable[[str], None]) -> Iterator[None]:
    """Use the server that Prefect is set to use, or else start a temporary one with no web page and no scheduler."""
    settings = get_current_settings()
    if settings.api.url:
        server = _given_server(settings.api.url)
    elif settings.server.ephemeral.enabled:
        tell(f"Starting Prefect's temporary server, which takes longer than most studies. To avoid it, {_OTHER_WAYS}.")
        server = _started_server(_free_port(), _TEMPORARY, "--no-ui")
    else:
        raise RunError(f"Prefect is set to use no server, and not to start one. Either {_OTHER_WAYS}.")
    with server:
        yield


@contextmanager
def server_for_schedules(tell: Callable[[str], None]) -> Iterator[None]:
    """Use the server that Prefect is set to use, or else start a full one, on Prefect's usual port if that is free."""
    settings = get_current_settings()
    if settings.api.url:
        server, page = _given_server(settings.api.url), settings.ui_url or settings.api.url
    else:
        tell("Starting a Prefect server, which stops when this command does.")
        port = _free_port(settings.server.api.port)
        server, page = _started_server(port, {}, "--ui"), f"http://{LOOPBACK}:{port}"
    with server:
        tell(f"Prefect's web page is at {redact(page)}")
        yield


@contextmanager
def _given_server(address: str) -> Iterator[None]:
    """Check that the server at this address answers, and turn its later failures into a `RunError`."""
    try:
        _prepare_proxies(address)
        with get_client(sync_client=True) as client:
            problem = client.api_healthcheck()
    except RunError:
        raise
    except (RuntimeError, ValueError, httpx.InvalidURL) as error:
        problem = error
    if problem is not None:
        raise RunError(
            f"Prefect's server at {redact(address)} cannot be reached ({_first_line(problem)}). "
            "Start it, correct PREFECT_API_URL, or run with --direct."
        )
    try:
        yield
    except httpx.HTTPError as error:
        raise RunError(
            f"Prefect's server at {redact(address)} failed ({_first_line(error)}). Check it and Prefect's credentials. "
            "`regfreq show runs` says whether the run was published first."
        ) from None


@contextmanager
def _started_server(port: int, environment: Mapping[str, str], *options: str) -> Iterator[None]:
    """Start a server in a child process, point Prefect at it, and stop it on exit."""
    # Prefect would start a temporary server itself, but one that outlives `kill -9`, and that Ctrl-C stops
    # before it has heard how the run ended.
    address = f"http://{LOOPBACK}:{port}/api"
    _prepare_proxies(address)
    start = ["prefect", "server", "start", "--host", LOOPBACK, "--port", str(port), *options]
    log = get_current_settings().home / "regfreq-server.log"
    # By Prefect's defaults any page in the user's browser could read this server, and make it run code.
    guards = {
        "PREFECT_SERVER_API_CORS_ALLOWED_ORIGINS": f"http://{LOOPBACK}:{port},http://localhost:{port}",
        "PREFECT_SERVER_API_CSRF_PROTECTION_ENABLED": "true",
    }
    own = get_current_settings().to_environment_variables(exclude_unset=True)
    process = _start_child(start, {**guards, **own, **environment, "PREFECT_API_URL": address}, log)
    try:
        for module in _IMPORTED_WHILE_WAITING:
            import_module(module)
        _await_health(address, process, log)
        with temporary_settings({PREFECT_API_URL: address}), _given_server(address):
            try:
                yield
            finally:
                deliver_records()
    finally:
        process.communicate()  # closes its standard input, and waits


def _prepare_proxies(address: str) -> None:
    """Keep proxies away from a server on this machine, and refuse one with which Prefect could make no client.

    Prefect's clients, here and in child processes, take proxies from the environment alone. It is not restored,
    since they send their last records as the process ends.
    """
    proxies, server = getproxies(), urlsplit(address)
    if not proxies.keys() & {"http", "https", "all"} or proxies.get("no") == "*":
        return
    exempt, place = proxies.get("no", "").split(","), server.netloc.rpartition("@")[2]
    if server.hostname in (LOOPBACK, "localhost") and place not in exempt:
        proxies["no"] = ",".join(filter(None, [*exempt, place]))
        # All are set, because with any in the environment Python passes over the settings of Windows and macOS.
        os.environ.update({f"{scheme}_proxy": value for scheme, value in proxies.items()})
    try:
        httpx.Client(verify=False).close()  # it sends nothing, so it needs no certificates
    except (ImportError, ValueError, httpx.InvalidURL) as error:
        raise RunError(f"Prefect cannot start: {proxy_problem(error)} Or run with --direct.") from None


def deliver_records() -> None:
    """Wait until Prefect has sent its logs and task states, which would be lost if either end stopped first."""
    for worker in (APILogWorker, EventsWorker):
        worker.drain_all(timeout=_DRAIN_SECONDS)


def _start_child(arguments: list[str], environment: Mapping[str, str], log: Path) -> subprocess.Popen[bytes]:
    """Run a Python module in a process that ends with this one, and append its errors to `log`."""
    try:
        log.parent.mkdir(parents=True, exist_ok=True)
        with log.open("ab") as errors:
            return subprocess.Popen(
                [sys.executable, "-P", exit_with_parent.__file__, *arguments],
                env={**os.environ, **environment},
                stdin=subprocess.PIPE,
                stdout=subprocess.DEVNULL,
                stderr=errors,
                # Ctrl-C must not reach it. The first is POSIX's way, and the second that of Windows.
                start_new_session=True,
                creationflags=getattr(subprocess, "CREATE_NEW_PROCESS_GROUP", 0),
            )
    except OSError as error:
        raise RunError(f"Prefect's server cannot start ({error}). Set PREFECT_HOME to a writable folder.") from None


def _await_health(address: str, process: subprocess.Popen[bytes], log: Path) -> None:
    """Wait until the server answers. Raise `RunError` if its process ends or the time runs out first."""
    seconds = get_current_settings().server.ephemeral.startup_timeout_seconds
    retrying = Retrying(
        retry=retry_if_exception_type(httpx.HTTPError),
        stop=lambda state: process.poll() is not None or stop_after_delay(seconds)(state),
        wait=wait_fixed(0.1),
    )
    try:
        with httpx.Client(trust_env=False) as client:
            retrying(lambda: client.get(f"{address}/health").raise_for_status())
    except RetryError:
        raise RunError(f"Prefect's server did not start, and {log} may say why. Run again, or {_OTHER_WAYS}.") from None


def _free_port(preferred: int = 0) -> int:
    try:
        probe = socket.create_server((LOOPBACK, preferred))
    except OSError:
        probe = socket.create_server((LOOPBACK, 0))
    with probe:
        return int(probe.getsockname()[1])


def _first_line(error: Exception) -> str:
    return redact(str(error).partition("\n")[0]) or type(error).__name__
