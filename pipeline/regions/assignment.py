"""What a method of forming regions makes of some stations."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from regfreq.db.rows import Finding


class Assignment(NamedTuple):
    regions: Mapping[str, str]
    """The region of each station that has one."""
    gaps: Mapping[str, str]
    """For each of the others, why not."""
    findings: Sequence[Finding] = ()
