import os

import pytest

from support.prefect_server import prefect_environment, without_prefect_settings


@pytest.fixture
def prefect_here(tmp_path_factory, monkeypatch):
    """For a command in this process that imports Prefect, and is refused before it needs a server."""
    monkeypatch.setattr(
        os, "environ", without_prefect_settings() | prefect_environment(tmp_path_factory.mktemp("home"))
    )
