"""Parses PeakFQ's specification file, a .psf: the files that it names, its level and each station's lines."""

import math
import re
from dataclasses import dataclass, field
from pathlib import Path, PureWindowsPath
from typing import NamedTuple

from regfreq.config.decoding import decode
from regfreq.config.errors import InputError

INFINITE = 1e20
"""PeakFQ writes infinity as this flow."""
NO_HISTORIC = "'no historic"
"""A comment that starts so is a keyword in PeakFQ 7, which writes `'NO Historic Period in use`."""

_WITHOUT_EFFECT = re.compile(
    r"o (file|plot|additional|export|empirical|debug|extended)|verbose|update|plotname|hisys|lohist|latitude|longitude"
)
_COUNTS = {"pcpt_thresh": 4, "interval": 3, "peak": 2}
_NUMBERS = ("genskew", "skewse", "lothresh", "begyear", "endyear", "histperiod", "gagebase", "hithresh")
_WORDS = {
    "o ema": ("yes",),
    "analyze": ("ema",),
    "useskewmap": ("no",),
    "skewopt": ("station", "weighted", "generalized", "regional"),
    "lotype": ("mgbt", "fixed", "none"),
    "weightopt": ("hwn", "inv"),
    "urb/reg": ("yes", "no"),
}


class Line(NamedTuple):
    """A line is a keyword in lower case, with its one word or its numbers. The rest was a comment."""

    number: int
    keyword: str
    word: str = ""
    values: tuple[float, ...] = ()


@dataclass
class Specification:
    peak_file: str = ""
    site_file: str = ""
    """This is the optional table of the stations' names and positions."""
    level: float | None = None
    stations: dict[str, list[Line]] = field(default_factory=dict)
    """This maps each station's id to its lines, of which the first is `Station` itself."""


def find_file(name: str, folder: Path) -> Path | None:
    """Find a file as Windows would, and else in the .psf's own folder, since it may hold another machine's path."""
    written = PureWindowsPath(name)
    if (path := folder / written.as_posix()).is_file():
        return path
    places = (place for place in (path.parent, folder) if place.is_dir())
    files = (file for place in places for file in sorted(place.iterdir()))
    return next((file for file in files if file.name.lower() == written.name.lower() and file.is_file()), None)


def is_psf(path: str) -> bool:
    return path.lower().endswith(".psf")


def parse_psf(content: bytes, name: str) -> Specification:
    """Return what the file specifies. A keyword that would change PeakFQ's numbers and not ours is refused."""
    specification = Specification()
    lines: list[Line] | None = None
    try:
        text = decode(content)[0].rstrip("\x1a")
    except InputError as error:
        raise InputError(f"{name}: {error}") from None
    for number, written in enumerate(re.split(r"\r*\n|\r", text), 1):
        words = written.replace("\ufeff", "").split()
        if lines is not None and " ".join(words).lower().startswith(NO_HISTORIC):
            lines.append(Line(number, NO_HISTORIC))
        if not words or words[0][0] in "'#*!":
            continue
        size = 2 if words[0].lower() in ("i", "o") else 1
        keyword, rest = " ".join(words[:size]).lower(), words[size:]
        try:
            if keyword in ("i asci", "i ascii", "i rdb") and rest:
                specification.peak_file = _file_name(written)
            elif keyword == "i info":
                specification.site_file = _file_name(written) if rest else ""
            elif keyword == "o confinterval":
                (specification.level,) = _numbers(rest, 1)
                if not 0.5 <= specification.level < 1:
                    raise ValueError("give a level from 0.5 to below 1, such as 0.9")
            elif keyword == "station" and rest:
                if rest[0] in specification.stations:
                    raise ValueError(
                        f"line {specification.stations[rest[0]][0].number} has this station too. Keep one of them"
                    )
                lines = specification.stations[rest[0]] = [Line(number, keyword)]
            elif not _WITHOUT_EFFECT.fullmatch(keyword):
                line = _line(number, keyword, rest)
                if lines is not None:
                    lines.append(line)
                elif keyword != "o ema":
                    raise ValueError("it belongs to a station. Move it under a line `Station`")
        except ValueError as error:
            shown = "".join(each if each.isprintable() else "?" for each in " ".join(words)[:60])
            raise InputError(f'{name}: line {number} ("{shown}"): {error}.') from None
    if not specification.peak_file:
        raise InputError(f"{name}: it names no peak file. Add a line such as `I ASCI peaks.txt` or `I RDB peaks.txt`.")
    return specification


def _file_name(line: str) -> str:
    """Return all that follows the two words of the keyword, since a name may have spaces."""
    return line.split(None, 2)[2].strip().strip('"')


def _line(number: int, keyword: str, words: list[str]) -> Line:
    if keyword in _WORDS:
        if not words or words[0].lower() not in _WORDS[keyword]:
            raise ValueError(f"regfreq cannot honour that. Write {' or '.join(_WORDS[keyword]).upper()}")
        return Line(number, keyword, words[0].lower())
    if keyword not in (*_COUNTS, *_NUMBERS):
        raise ValueError("regfreq cannot honour this keyword. Correct it, or remove the line")
    values = _numbers(words, _COUNTS.get(keyword, 1))
    if keyword in ("gagebase", "hithresh") and values[0] > 0:
        raise ValueError(
            "regfreq cannot honour this keyword. Say it with PCPT_Thresh and Interval, and remove the line"
        )
    return Line(number, keyword, values=values)


def _numbers(words: list[str], count: int) -> tuple[float, ...]:
    values = tuple(
        float(word) for word in words[:count] if re.fullmatch(r"(?i)[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?|inf", word)
    )
    if len(values) < count:
        raise ValueError(
            f"give {count} number{'s' * (count > 1)} after the keyword, with a decimal point and no commas"
        )
    return tuple(math.inf if value >= INFINITE else value for value in values)
