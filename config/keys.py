"""The study's keys by name: which exist, and on which line of a file one stands."""

import re
from collections.abc import Iterator, Sequence
from typing import Any, get_args

from pydantic.fields import FieldInfo

from regfreq.config.section import Section
from regfreq.config.study import Study

KeyPath = Sequence[str | int]


def _section_in(annotation: Any) -> type[Section] | None:
    if isinstance(annotation, type) and issubclass(annotation, Section):
        return annotation
    return next(filter(None, map(_section_in, get_args(annotation))), None)


def all_keys(section: type[Section] = Study, prefix: str = "") -> Iterator[tuple[str, FieldInfo]]:
    """Every section and key, as `analysis.seed`."""
    for name, field in section.model_fields.items():
        yield prefix + name, field
        if inner := _section_in(field.annotation):
            yield from all_keys(inner, f"{prefix}{name}.")


def dotted(path: KeyPath) -> str:
    """The known part of a path, without list positions or the names of a union's branches."""
    return ".".join(part for part in path if isinstance(part, str) and not re.search(r"[\[\]]", part))


def line_of(text: str, path: KeyPath) -> int | None:
    """The line of a TOML text that sets this key, else the line of the nearest table around it."""
    best: tuple[int, int | None] = (0, None)
    table: tuple[str | int, ...] = ()
    repeats: dict[str, int] = {}
    for number, line in enumerate(text.split("\n"), start=1):
        if header := re.match(r"\s*(\[\[?)\s*([\w.-]+)\s*\]", line):
            first, *rest = header[2].split(".")
            if header[1] == "[[" and not rest:
                repeats[first] = repeats.get(first, -1) + 1
            here = table = (first, *([repeats[first]] if first in repeats else []), *rest)
        elif key := re.match(r"""\s*["']?([^\s="'#][^="'#]*?)["']?\s*=""", line):
            here = (*table, *key[1].split("."))
        else:
            continue
        if len(here) > best[0] and tuple(path[: len(here)]) == here:
            best = (len(here), number)
    return best[1]
