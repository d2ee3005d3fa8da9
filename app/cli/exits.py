"""The exit codes."""

from enum import IntEnum


class Exit(IntEnum):
    PUBLISHED = 0
    FAILED = 1
    REFUSED = 2
    PARTIAL = 3
    INTERRUPTED = 130
