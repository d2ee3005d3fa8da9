"""What was released keeps working. Never remove a line from interface.txt."""

from release.interface import listed, listing


def test_nothing_released_is_gone():
    assert sorted(listed() - listing()) == []


def test_nothing_becomes_public_by_accident():
    assert sorted(listing() - listed()) == [], "if it is meant, run python tests/release/interface.py"
