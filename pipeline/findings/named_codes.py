"""Checks the codes that a study names in `publishing.hold_on` and in `reviewed` decisions."""

import difflib

from regfreq.config.decoding import decode
from regfreq.config.errors import InputError
from regfreq.config.load import LoadedStudy
from regfreq.pipeline.findings.codes import CODES, RETIRED


def require_known_codes(study: LoadedStudy) -> None:
    """Refuse a code that could never hold a run or be reviewed, since the study would seem guarded and not be."""
    for name in study.settings.publishing.hold_on:
        _require(study, "publishing.hold_on", name)
    for name in dict.fromkeys(each.reviewed for each in study.settings.decisions if each.reviewed):
        _require(study, "decisions.reviewed", name)
        if name in CODES and CODES[name].severity == "error":
            raise InputError(
                f'{_place(study, name)}`decisions.reviewed`: "{name}" is an error, which no review closes. Remove it.'
            )


def _require(study: LoadedStudy, key: str, name: str) -> None:
    if name not in CODES and name not in RETIRED:
        (nearest,) = difflib.get_close_matches(name, CODES, n=1, cutoff=0)
        raise InputError(f'{_place(study, name)}`{key}`: "{name}" is no code of a finding. Did you mean "{nearest}"?')


def _place(study: LoadedStudy, name: str) -> str:
    """Return the study file and its first line that quotes this code, or nothing if it was set in another way."""
    if study.file is None:
        return ""
    lines = decode(study.file.read_bytes())[0].lower().replace("'", '"').splitlines()
    found = (number for number, line in enumerate(lines, start=1) if f'"{name}"' in line.partition("#")[0])
    return next((f"{study.file.name}, line {number}: " for number in found), "")
