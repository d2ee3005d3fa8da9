"""Builds a study from what the user named: a study file, or data files, and any overrides."""

import re
import tomllib
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any
from urllib.parse import urlsplit

from pydantic import ValidationError

from regfreq.config.decoding import decode
from regfreq.config.errors import InputError
from regfreq.config.keys import KeyPath, explain, line_of
from regfreq.config.limits import LARGEST_FILE, MOST_PERIODS_BY_DURATIONS, long_lists, past_toml_limits
from regfreq.config.overrides import apply_override
from regfreq.config.psf import is_psf, parse_psf
from regfreq.config.secrets import redact
from regfreq.config.study import Study


@dataclass(frozen=True)
class LoadedStudy:
    name: str
    settings: Study
    folder: Path
    """What the study's paths are relative to."""
    file: Path | None = None
    named_after: str | None = None
    """The file that gave the name. None where the user chose the name."""


def is_study_file(path: str) -> bool:
    return path.lower().endswith(".toml")


def load_study(
    inputs: Sequence[str], *, name: str | None = None, overrides: Sequence[str] = (), folder: Path | None = None
) -> LoadedStudy:
    """Load one study file, or make a study of data files. Paths are relative to `folder` or else the working folder."""
    folder = folder or Path.cwd()
    file, text = None, ""
    document: dict[str, Any] = {"sources": [{"path": path} for path in inputs]}
    if any(map(is_study_file, inputs)):
        if len(inputs) > 1:
            raise InputError(f"{redact(' '.join(inputs))}: give one study file alone, or data files alone.")
        file = (folder / Path(inputs[0]).expanduser()).resolve()
        folder = file.parent
        text = _read_text(file, inputs[0])
        document = _parse(text, inputs[0])
    for override in overrides:
        document = apply_override(document, override)
    settings = validate(document, where=inputs[0] if file else "The command", text=text)
    settings = _with_psf_defaults(settings, document, folder)
    if chosen := (name or "").strip() or settings.name:
        return LoadedStudy(chosen, settings, folder, file)
    if not inputs:
        raise InputError("Name a study file or data files, or with --study a study that was ingested before.")
    origin = str(file) if file else _absolute(inputs[0], folder)
    return LoadedStudy(_stem(origin), settings, folder, file, origin)


def validate(document: Mapping[str, Any], *, where: str, text: str = "") -> Study:
    """Return the study, or refuse its first mistake. With the `text` of its file, the refusal has the line."""

    def refusal(path: KeyPath, problem: str) -> InputError:
        line = line_of(text, path)
        return InputError(f"{where}{f', line {line}' if line else ''}: {problem}")

    for long_list in long_lists(document):
        raise refusal(*long_list)
    try:
        study = Study.model_validate(document)
    except ValidationError as invalid:
        errors = invalid.errors()
        # A misspelt key also makes the key that was meant look absent, so it is reported first.
        error = next((error for error in errors if error["type"] == "extra_forbidden"), errors[0])
        raise refusal(error["loc"], explain(error)) from None
    periods, durations = len(study.analysis.return_periods), len(study.idf.durations or ())
    if periods * durations > MOST_PERIODS_BY_DURATIONS:
        raise refusal(
            ("idf", "durations"),
            f"{durations} `idf.durations` at {periods:,} return periods are {periods * durations:,} values for each "
            f"station, and the limit is {MOST_PERIODS_BY_DURATIONS:,}. Give fewer of either.",
        )
    return study


def _with_psf_defaults(settings: Study, document: Mapping[str, Any], folder: Path) -> Study:
    """Where a source is a .psf, the keys that the study does not set make it run as in PeakFQ."""
    files = {
        each.path: folder / Path(each.path).expanduser() for each in settings.sources if each.path and is_psf(each.path)
    }
    if not files:
        return settings
    try:
        levels = {parse_psf(file.read_bytes(), name).level for name, file in files.items() if file.is_file()} - {None}
    except OSError as error:
        raise InputError(f"{error.filename}: cannot be read ({error.strerror}). Check its permissions.") from None
    if len(levels) > 1 and "level" not in settings.bounds.model_fields_set:
        raise InputError(f"{', '.join(files)}: they differ in ConfInterval, and a study has one. Set bounds.level.")
    defaults: dict[str, dict[str, Any]] = {
        "analysis": {"estimator": "bulletin17c"},
        "screening": {"regulated": "keep"},
    }
    if levels:
        defaults["bounds"] = {"level": levels.pop()}
    filled = {section: keys | document.get(section, {}) for section, keys in defaults.items()}
    return validate({**document, **filled}, where=next(iter(files)))


def _read_text(file: Path, name: str) -> str:
    try:
        if file.stat().st_size > LARGEST_FILE:
            raise InputError(
                f"a study file may have {LARGEST_FILE // 10**6} MB, and it has more. Put data in a source."
            )
        text, _ = decode(file.read_bytes())
    except FileNotFoundError:
        raise InputError(f"{name}: no such study file. Check the path, or write one with `regfreq init`.") from None
    except OSError as error:
        raise InputError(f"{name}: cannot be read ({error.strerror}). Check the path and its permissions.") from None
    except InputError as error:
        raise InputError(f"{name}: {error}") from None
    return re.sub(r"\r+\n?", "\n", text)


def _parse(text: str, name: str) -> dict[str, Any]:
    if excess := past_toml_limits(text):
        number, problem = excess
        raise InputError(f"{name}, line {number}: {problem}")
    lines = text.split("\n")
    for number, line in enumerate(lines, start=1):
        # Valid TOML, but "data\new.csv" would hold a line break.
        if re.match(r'\s*path\s*=[^#\']*"[^"]*(?<!\\)\\[^\\"]', line):
            raise InputError(
                f"{name}, line {number}: in double quotes a backslash is an escape. Write the path with /."
            )
    try:
        return tomllib.loads(text)
    except tomllib.TOMLDecodeError as error:
        problem, _, place = str(error).partition(" (at ")
        number = int(match[1]) if (match := re.match(r"line (\d+)", place)) else len(text.rstrip().split("\n"))
        raise InputError(f"{name}, line {number}: not valid TOML ({problem}). {_cure(lines[number - 1])}") from None


def _cure(line: str) -> str:
    if line.lstrip().startswith("```"):
        return "Remove the lines of backticks that came with the pasted text."
    if re.search("[“”‘’«»\u00a0]", line):
        return 'Retype the line with straight quotes (") and plain spaces.'
    if re.search(r"=\s*\d+,\d+", line):
        return "Write a decimal with a point, and a list in square brackets."
    return 'Write key = value once per key, with text in quotes: column = "huc02".'


def _absolute(path: str, folder: Path) -> str:
    return redact(path) if "://" in path else str((folder / Path(path).expanduser()).resolve())


def _stem(origin: str) -> str:
    """Name a study after the stem of a path or URL, or after the folder of a glob."""
    path = Path(urlsplit(origin).path if "://" in origin else origin)
    while re.search(r"[*?]", path.name):
        path = path.parent
    return path.stem or "study"
