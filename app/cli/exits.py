"""The exit codes."""

from collections.abc import Iterable
from enum import IntEnum

from regfreq.db.rows import Finding


class Exit(IntEnum):
    PUBLISHED = 0
    FAILED = 1
    REFUSED = 2
    PARTIAL = 3
    INTERRUPTED = 130

    @classmethod
    def after(cls, findings: Iterable[Finding]) -> "Exit":
        """Of a job that published with these findings."""
        return cls.PARTIAL if any(finding.severity == "error" for finding in findings) else cls.PUBLISHED
