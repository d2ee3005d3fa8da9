import pytest
from hypothesis import settings

from support.needs import SHARED, require

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=40, database=None)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def shared():
    """The folder of public records and reference values beside the checkout."""
    require(SHARED.is_dir(), "../shared")
    return SHARED
