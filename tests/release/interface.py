"""Lists the public interface, one name a line. Run it to add new names to interface.txt."""

import inspect
import re
import runpy
from importlib import import_module
from pathlib import Path
from typing import get_args

from regfreq import lmcore
from regfreq.cli import build_app, commands
from regfreq.cli.options import Exit
from regfreq.config.keys import all_keys
from regfreq.db.views import VIEWS
from regfreq.pipeline.inputs.rows import Reason

LISTING = Path(__file__).with_name("interface.txt")
REFERENCE = runpy.run_path(str(Path(__file__).parents[2] / "docs/reference/generate.py"))
MODULES = ("regfreq", "regfreq.figures", "regfreq.flows", "regfreq.lmcore")
# Attributes that our own packages share. The manual does not name them, and they are not promised.
PLUMBING = {
    *("concealed", "database", "load"),
    *("canonical_order", "take", "panel", "rows", "curves", "site_curves", "pooling"),
    *("exists", "fit_batch", "location_scale", "needs"),
}


def python_names():
    for module in map(import_module, MODULES):
        for name in module.__all__:
            yield from described(f"{module.__name__}.{name}", getattr(module, name))


def described(name, thing):
    yield f"python {name}"
    thing = getattr(thing, "fn", thing)  # of a flow
    if inspect.isclass(thing):
        yield from (f"python {name}.{member}" for member in members(thing))
    elif inspect.isfunction(thing):
        signature = inspect.signature(thing)
        for place, each in enumerate(signature.parameters.values()):
            position = "" if each.kind in (each.KEYWORD_ONLY, each.VAR_KEYWORD) else f"{place}: "
            yield f"python {name}({position}{each.replace(annotation=each.empty)})"
        yield from results(f"{name}()", signature.return_annotation)


def results(name, annotation):
    """The attributes of what lmcore returns, and theirs in turn."""
    for inner in get_args(annotation):
        yield from results(name, inner)
    if getattr(annotation, "__module__", "").startswith("regfreq.lmcore") and annotation.__name__ not in lmcore.__all__:
        for member in members(annotation):
            yield f"python {name}.{member}"
            yield from results(f"{name}.{member}", inspect.get_annotations(annotation).get(member))


def members(kind):
    ours = [base for base in kind.__mro__ if base.__module__.startswith("regfreq")]
    names = {name for base in ours for name in (*vars(base), *inspect.get_annotations(base))}
    return sorted(name for name in names if not name.startswith(("_", "model_")) and name not in PLUMBING)


def command_names():
    app = build_app()
    for name in commands.COMMANDS:
        yield f"command {name}"
        for argument in app[name].assemble_argument_collection():
            if argument.parameter.help:
                yield f"command {name} {argument.name}"
    yield from (f"exit {code.value} {code.name.lower()}" for code in Exit)


def study_keys():
    for key, field in all_keys():
        default = REFERENCE["default_of"](field).strip("`")
        yield f"key {key}" + (f" = {default}" if default else "")
        yield from (f"key {key}: {choice}" for choice in REFERENCE["choices_in"](field.annotation))


def stored_names():
    yield from (f"view {view.name}.{c.name} {c.type}" for view in VIEWS.values() for c in view.columns)
    codes = re.findall(r"^\| `(\w+)`", "\n".join(REFERENCE["finding_codes"]()), re.M)
    yield from (f"finding {code}" for code in codes)
    yield from (f"ledger {reason}" for reason in Reason)


def listing():
    return {*python_names(), *command_names(), *study_keys(), *stored_names()}


def listed():
    return set(LISTING.read_text(encoding="utf-8").splitlines()) if LISTING.exists() else set()


if __name__ == "__main__":
    LISTING.write_text("".join(f"{line}\n" for line in sorted(listing())), encoding="utf-8")
