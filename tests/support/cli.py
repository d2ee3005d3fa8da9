"""Runs the command line as a user would."""

import io
import os
import subprocess
import sys
from contextlib import redirect_stderr, redirect_stdout
from typing import NamedTuple

from regfreq.cli import invoke

# Few simulations, no bounds and no Prefect, for tests that are about something else.
QUICK = ("--direct", "--set", "analysis.simulations=200", "--set", "bounds.method=none")


class Outcome(NamedTuple):
    code: int
    out: str
    err: str


def regfreq(*arguments):
    """In this process, which is quick."""
    out, err = io.StringIO(), io.StringIO()
    with redirect_stdout(out), redirect_stderr(err):
        code = invoke([str(argument) for argument in arguments])
    return Outcome(code, out.getvalue(), err.getvalue())


def command(*arguments):
    return [sys.executable, "-m", "regfreq", *map(str, arguments)]


def regfreq_process(*arguments, env=None, cwd=None):
    """In a process of its own, as Prefect's settings and real signals need."""
    environment = {**os.environ, **(env or {})}
    done = subprocess.run(command(*arguments), capture_output=True, text=True, env=environment, cwd=cwd, timeout=400)
    return Outcome(done.returncode, done.stdout, done.stderr)
