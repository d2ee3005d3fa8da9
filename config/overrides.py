"""Applies `--set KEY=VALUE` to a study, and writes the settings of a Python call in the same form."""

import copy
import json
import os
import tomllib
from collections.abc import Iterator, Mapping
from typing import Any

from pydantic import ValidationError

from regfreq.config.errors import InputError
from regfreq.config.keys import dotted, explain
from regfreq.config.limits import DEEPEST, past_toml_limits
from regfreq.config.secrets import redact
from regfreq.config.study import Study


def apply_override(document: dict[str, Any], override: str) -> dict[str, Any]:
    """Return a copy of the study's document with one key set.

    The shell removes quotes, so the text may be a number, a list or a string. The first that suits the key is taken.
    """
    key, equals, text = (part.strip() for part in override.partition("="))
    if not equals or not key:
        raise InputError(f"--set {redact(override)}: write KEY=VALUE, such as --set analysis.seed=7.")
    path = key.split(".")
    if len(path) > DEEPEST:
        raise InputError(f"--set: a key has more than {DEEPEST} parts, which is the limit. Correct it.")
    name = ".".join(part for part in path if not part.isdigit())
    problems = []
    for value in _candidate_values(text):
        changed = copy.deepcopy(document)
        _assign(changed, path, value, override)
        if (problem := _problem_with(changed, name)) is None:
            return changed
        problems.append(problem)
    raise InputError(f"--set {redact(override)}: {problems[0]}")


def _candidate_values(text: str) -> Iterator[Any]:
    value = _as_toml(text)
    if value == text and ("," in text or text.startswith("[")):  # a list whose quotes or brackets are missing
        parts = [part.strip() for part in text.strip("[]").split(",")]
        yield [_as_toml(part) for part in parts]
        yield [part.strip("\"'") for part in parts]
    elif isinstance(value, list):
        yield value
        yield [part.strip().strip("\"'") for part in text.strip("[]").split(",")]
    else:
        yield value
    yield text


def _as_toml(text: str) -> Any:
    if past_toml_limits(text):
        return text.strip()
    try:
        return tomllib.loads(f"value = {text}")["value"]
    except tomllib.TOMLDecodeError:
        return text.strip()


def _assign(node: Any, path: list[str], value: Any, override: str) -> None:
    head, *rest = path
    if isinstance(node, list) and not head.isdigit() and node:
        for item in node:  # `sources.unit` sets the key in every source
            _assign(item, path, value, override)
        return
    if isinstance(node, list) and head.isdigit() and int(head) < len(node):
        place: int | str = int(head)
    elif isinstance(node, dict) and not head.isdigit():
        place = head
        if rest:
            node.setdefault(head, {})
    else:
        raise InputError(f"--set {redact(override)}: the study has nothing at `{head}`. Positions count from 0.")
    if rest:
        _assign(node[place], rest, value, override)
    else:
        node[place] = value


def _problem_with(document: dict[str, Any], key: str) -> str | None:
    try:
        Study.model_validate(document)
    except ValidationError as invalid:
        for error in invalid.errors():
            at = dotted(error["loc"])
            if f"{at}.".startswith(f"{key}.") or (error["type"] == "extra_forbidden" and key.startswith(f"{at}.")):
                return explain(error)
    return None


def as_overrides(settings: Mapping[str, Any], prefix: str = "") -> Iterator[str]:
    """Yield each key of nested settings as KEY=VALUE, with the value in TOML."""
    for key, value in settings.items():
        if isinstance(value, Mapping) and value:
            yield from as_overrides(value, f"{prefix}{key}.")
        else:
            yield f"{prefix}{key}={_written(value, prefix + key)}"


def _written(value: Any, key: str) -> str:
    if isinstance(value, Mapping):
        return "{" + ", ".join(f"{_written(name, key)} = {_written(v, key)}" for name, v in value.items()) + "}"
    if isinstance(value, list | tuple | range):
        return "[" + ", ".join(_written(item, key) for item in value) + "]"
    if hasattr(value, "tolist"):
        return _written(value.tolist(), key)
    if not isinstance(value, str | int | float | os.PathLike):
        raise InputError(f"settings: `{key}` = {value!r} is not text, a number or a list. Change or remove it.")
    return json.dumps(os.fspath(value) if isinstance(value, os.PathLike) else value, ensure_ascii=False)
