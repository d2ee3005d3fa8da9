"""Turns a failed validation into a sentence that names the key and the cure."""

import difflib
from collections.abc import Mapping
from typing import Any

from regfreq.config.keys import all_keys, dotted
from regfreq.config.secrets import redact

_CURES = {
    "string_type": "put the value in quotes, which also keeps an id's leading zeros",
    "string_too_short": "it is empty; give a value or remove the key",
    "tuple_type": "give a list in square brackets, or for a repeated table write its name in double brackets",
    "model_type": "it is a table: write its name in square brackets, with its keys below",
}


def explain(error: Mapping[str, Any]) -> str:
    key = dotted(error["loc"])
    if error["type"] == "extra_forbidden":
        return f"unknown key `{key}`. {_nearest(key)}"
    if error["type"] == "missing":
        return (
            f"`{key}` is incomplete: it needs two values." if _is_position(error) else f"`{key}` is required. Add it."
        )
    if error["type"] == "value_error":
        return redact(f"{f'`{key}`: ' if key else ''}{error['ctx']['error']}.")
    cure = _CURES.get(error["type"]) or error["msg"].replace("Input should", "it should")
    given = "" if isinstance(error["input"], dict) else f" = {error['input']!r}"
    return redact(f"`{key}`{given}: {cure}.")


def _is_position(error: Mapping[str, Any]) -> bool:
    return isinstance(error["loc"][-1], int)


def _nearest(key: str) -> str:
    section, _, name = key.rpartition(".")
    name = name.lower().replace("-", "_").replace(" ", "_")
    known = [known for known, _ in all_keys()]
    siblings = {k.rpartition(".")[2]: k for k in known if k.rpartition(".")[0] == section}
    elsewhere = {k.rpartition(".")[2]: k for k in reversed(known)}
    for candidates, cutoff in ((siblings, 0.75), (elsewhere, 0.85), (siblings, 0.5), (elsewhere, 0.6)):
        for match in difflib.get_close_matches(name, candidates, n=1, cutoff=cutoff):
            return f"Did you mean `{candidates[match]}`?"
    return f"The keys here are {', '.join(siblings)}."
