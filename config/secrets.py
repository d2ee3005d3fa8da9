"""Keeps passwords out of logs, the store and Prefect's parameters."""

import hashlib
import os
import re

from regfreq.config.errors import InputError

_SECRET_KEYS = r"password|passwd|pwd|token|access_token|api_?key|key|secret|signature|sig"
_SECRETS = (
    # Greedy up to the last @, since people leave an @ or a / in a password unescaped.
    re.compile(r"""(?P<before>[a-zA-Z][\w+.-]*://[^\s:/@]*:)(?!\d+(?:/|\s|$))(?P<secret>[^\s]+)(?=@)"""),
    re.compile(rf"""(?P<before>(?:[?&;]|%3B)(?:ssl)?(?:{_SECRET_KEYS})(?:=|%3D))(?P<secret>[^&;\s"']+)""", re.I),
)
_VARIABLE = re.compile(r"\$\{(\w+)\}")


def redact(text: str) -> str:
    """Replace the password of every URL in the text with stars."""
    for pattern in _SECRETS:
        text = pattern.sub(r"\g<before>***", text)
    return text


def conceal(text: str) -> str:
    """Move each password into this process's environment, and leave a `${NAME}` that `reveal` resolves."""
    stem = "REGFREQ_SECRET_" + hashlib.sha256(redact(text).encode()).hexdigest()[:12].upper()

    def move(match: re.Match[str]) -> str:
        if _VARIABLE.fullmatch(match["secret"]):
            return match[0]
        name = f"{stem}_{match.start()}"
        os.environ[name] = match["secret"]
        return f"{match['before']}${{{name}}}"

    for pattern in _SECRETS:
        text = pattern.sub(move, text)
    return text


def reveal(url: str) -> str:
    """Replace each `${NAME}` in a URL with that environment variable."""

    def value(match: re.Match[str]) -> str:
        if match[1] not in os.environ:
            raise InputError(f"{redact(url)}: the environment variable {match[1]} is not set. Set it and run again.")
        return os.environ[match[1]]

    return _VARIABLE.sub(value, url)
