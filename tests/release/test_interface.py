"""The public interface changes only on purpose. A line that the manual showed needs an upgrade step to go."""

from release.interface import listed, listing


def test_nothing_goes_by_accident():
    assert sorted(listed() - listing()) == [], "if it is meant, run python tests/release/interface.py"


def test_nothing_becomes_public_by_accident():
    assert sorted(listing() - listed()) == [], "if it is meant, run python tests/release/interface.py"
