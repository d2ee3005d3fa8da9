"""The web service on a loopback port of its own, in a thread of this process."""

import socket
import threading
from contextlib import contextmanager

import httpx
import uvicorn

from regfreq.db.store import open_store
from regfreq.web.service import build_service


@contextmanager
def listening(application):
    """Yields the address at which an ASGI application answers."""
    server = uvicorn.Server(uvicorn.Config(application, log_config=None, access_log=False, ws="none"))
    with socket.socket(proto=socket.IPPROTO_TCP) as listener:
        listener.bind(("127.0.0.1", 0))
        listener.listen()
        thread = threading.Thread(target=server.run, args=([listener],))
        address = f"http://127.0.0.1:{listener.getsockname()[1]}"
        thread.start()
        try:
            yield address
        finally:
            server.should_exit = True
            thread.join()


@contextmanager
def served(db, hosts=()):
    """Yields a client of the service of this database."""
    with (
        open_store(db, create=False) as store,
        listening(build_service(store, hosts)) as address,
        # Plain HTTP needs no certificates, and a test that has changed its user may be unable to read them.
        httpx.Client(base_url=address, timeout=120, trust_env=False, verify=False) as client,
    ):
        yield client
