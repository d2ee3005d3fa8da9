"""The limits on a study, which are checked before it is parsed and before it is run.

They are not part of the model in `study`, since that also loads stored runs, which must open whatever they hold.
"""

import re
from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

LARGEST_FILE = 10_000_000  # bytes
DEEPEST = 20
"""How deep lists, tables and the parts of a dotted key may nest."""
_LONGEST_WORD = 500
_MOST_DURATIONS = 200
_MOST_ITEMS = {
    "analysis.return_periods": 1000,
    "idf.durations": _MOST_DURATIONS,
    "sources.durations": _MOST_DURATIONS,
    "decisions.duration": _MOST_DURATIONS,
}
MOST_SPATIAL_PERIODS = 100
MOST_PERIODS_BY_DURATIONS = 20_000

# A string that is never closed matches too, so that the text is passed over only once.
_STRING_OR_COMMENT = re.compile(
    r"""
    "{3} (?:\\.|.)*? (?:"{3,5}|\Z)
    | '{3} .*? (?:'{3,5}|\Z)
    | " (?:\\.|[^"\\\n])* "?
    | ' [^'\n]* '?
    | \# [^\n]*
    """,
    re.DOTALL | re.VERBOSE,
)


class LongList(NamedTuple):
    path: tuple[str | int, ...]
    problem: str


def past_toml_limits(text: str) -> tuple[int, str] | None:
    """Return the first line that would exhaust the TOML parser's stack or memory, with what is wrong with it."""
    bare = _STRING_OR_COMMENT.sub(lambda match: "\n" * match[0].count("\n"), text)
    depth = 0
    for number, line in enumerate(bare.split("\n"), start=1):
        for bracket in re.findall(r"[][{}]", line):
            depth += 1 if bracket in "[{" else -1
            if depth > DEEPEST:
                return number, f"brackets nest more than {DEEPEST} deep, which is the limit. Write a plain list."
        if any(part.count(".") >= DEEPEST for part in re.split(r"[=,]", line)):
            return number, f"a key has more than {DEEPEST} parts, which is the limit. Correct it."
        if any(len(word) > _LONGEST_WORD for word in re.findall(r"\w+", line)):
            return number, f"a key or number has more than {_LONGEST_WORD} characters, which is the limit. Correct it."
    return None


def long_lists(document: Mapping[str, Any]) -> Iterator[LongList]:
    """Yield each list in a study's document that has more items than its key may have."""
    for name, most in _MOST_ITEMS.items():
        section, key = name.split(".")
        node = document.get(section)
        tables = (
            {(section, at): table for at, table in enumerate(node)}
            if isinstance(node, list | tuple)
            else {(section,): node}
        )
        for path, table in tables.items():
            items = table.get(key) if isinstance(table, Mapping) else None
            if isinstance(items, list | tuple) and len(items) > most:
                lower = f" ({MOST_SPATIAL_PERIODS} under `spatial`)" if key == "return_periods" else ""
                yield LongList(
                    (*path, key), f"`{name}` has {len(items):,} items, and the limit is {most:,}{lower}. Give fewer."
                )
