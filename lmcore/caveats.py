"""What a caller should know about a result that was still given."""

from dataclasses import dataclass

__all__ = ["Caveat"]


@dataclass(frozen=True)
class Caveat:
    """A stable code, a plain message, and the site it is about, or None if it is about the region."""

    code: str
    message: str
    site: str | None = None
