"""A kind of finding, with the stable name that users filter on."""

from dataclasses import dataclass
from typing import Literal

from regfreq.db.rows import Finding


@dataclass(frozen=True)
class Code:
    name: str
    severity: Literal["info", "warning", "error"]
    meaning: str
    """One or two sentences for the manual's table of codes: what it says, and what to do."""

    def __call__(self, message: str, *, station: str | None = None, region: str | None = None) -> Finding:
        return Finding(self.severity, self.name, message, station, region)
