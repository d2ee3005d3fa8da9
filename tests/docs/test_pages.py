import pytest

from support.manual import follow
from support.needs import ROOT


@pytest.mark.parametrize("page", ["README.md", "docs/tutorial.md", "docs/python.md"])
def test_the_page_does_what_it_says(page, small_study):
    assert follow(ROOT / page) > 0
