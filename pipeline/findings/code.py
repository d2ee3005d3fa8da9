"""A kind of finding, with the stable name that users filter on."""

from dataclasses import dataclass
from typing import Literal

from regfreq.db.rows import Finding, Note


@dataclass(frozen=True)
class Code:
    name: str
    severity: Literal["info", "warning", "error"]
    meaning: str
    """One or two sentences for the manual's table of codes: what it says, and what to do."""

    def __call__(self, message: str, *, station: str | None = None, region: str | None = None) -> Finding:
        return Finding(self.severity, self.name, message, station, region)

    def note(self, message: str, *, station: str | None = None) -> Note:
        """For a unit of work, whose result another run may reuse under another region's name."""
        return Note(self.severity, self.name, message, station)
