import uuid

import pytest
from hypothesis import settings

from support.needs import SHARED, require
from support.postgres import new_database, postgres_cluster
from support.prefect_server import running_prefect
from support.studies import SmallStudy

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=40, database=None)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def shared():
    """The folder of public records and reference values beside the checkout."""
    require(SHARED.is_dir(), "../shared")
    return SHARED


@pytest.fixture
def folder(tmp_path, monkeypatch):
    """An empty working folder."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.delenv("REGFREQ_DB", raising=False)
    return tmp_path


@pytest.fixture(scope="session")
def postgres_server():
    with postgres_cluster() as server:
        yield server


@pytest.fixture
def postgres_db(postgres_server):
    return new_database(postgres_server, f"test_{uuid.uuid4().hex}")


@pytest.fixture(params=["sqlite", "postgresql"])
def db(request, tmp_path):
    """A new store's `--db`, once on each database."""
    return str(tmp_path / "store.db") if request.param == "sqlite" else request.getfixturevalue("postgres_db")


@pytest.fixture
def small_study(folder):
    return SmallStudy(folder, folder / "store.db")


@pytest.fixture
def study_on_each_database(folder, db):
    return SmallStudy(folder, db)


@pytest.fixture(scope="session")
def prefect_server(tmp_path_factory):
    """The environment of a running server. Tests that use it are kept on one worker, so that one server serves all."""
    with running_prefect(tmp_path_factory.mktemp("prefect")) as environment:
        yield environment


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    for item in items:
        group = "prefect" if "prefect_server" in item.fixturenames else item.nodeid.partition("::")[0]
        item.add_marker(pytest.mark.xdist_group(group))
