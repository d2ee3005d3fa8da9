"""The built package, outside the checkout."""

import ast
import re
import shutil
import subprocess
import sys
import sysconfig
import tomllib
import venv
import zipfile
from importlib.metadata import packages_distributions

import pytest

from support.needs import ROOT

PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text())
FOLDERS = {folder: name.replace(".", "/") for name, folder in PROJECT["tool"]["setuptools"]["package-dir"].items()}
SOURCES = [
    path for folder in FOLDERS for path in (ROOT / folder).rglob("*") if path.is_file() and path.suffix != ".pyc"
]


@pytest.fixture(scope="module")
def wheel(tmp_path_factory):
    copy = tmp_path_factory.mktemp("source")
    for folder in FOLDERS:
        shutil.copytree(ROOT / folder, copy / folder, ignore=shutil.ignore_patterns("__pycache__"))
    for name in ("pyproject.toml", "README.md", "LICENSE"):
        shutil.copy(ROOT / name, copy)
    build = "from setuptools import build_meta; build_meta.build_wheel('dist')"
    subprocess.run([sys.executable, "-c", build], cwd=copy, check=True, capture_output=True)
    return next(copy.glob("dist/*.whl"))


def test_the_wheel_holds_every_source_file_under_one_name(wheel):
    held = {name for name in zipfile.ZipFile(wheel).namelist() if ".dist-info" not in name}
    relative = [path.relative_to(ROOT).parts for path in SOURCES]
    assert held == {"/".join([FOLDERS[folder], *rest]) for folder, *rest in relative}


def test_the_demo_runs_beside_a_users_own_modules(wheel, folder):
    venv.create(folder / "env")
    python = folder / "env/bin/python"
    subprocess.run([sys.executable, "-m", "uv", "pip", "install", "-q", "--no-deps", "-p", python, wheel], check=True)
    # The dependencies are borrowed. A borrowed folder's own .pth files, and so the checkout, are not.
    (next(folder.glob("env/lib/*/site-packages")) / "borrowed.pth").write_text(sysconfig.get_path("purelib"))
    for name in ("flows", "config", "db", "pipeline"):
        (folder / f"{name}.py").write_text("raise SystemExit('a module of the user was imported')")
    script = "import regfreq.flows, regfreq.cli; print(regfreq.__file__); regfreq.cli.main()"
    done = subprocess.run([python, "-c", script, "demo", "--direct"], capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    assert done.stdout.startswith(str(folder / "env"))
    assert "050701" in done.stdout


def test_whatever_is_imported_is_declared():
    def normal(requirement):
        return re.match(r"[\w-]+", requirement)[0].lower().replace("_", "-")

    project = PROJECT["project"]
    declared = {
        normal(each)
        for group in (project["dependencies"], *project["optional-dependencies"].values())
        for each in group
    }
    imported = set()
    for node in (node for path in SOURCES if path.suffix == ".py" for node in ast.walk(ast.parse(path.read_bytes()))):
        names = [node.module] if isinstance(node, ast.ImportFrom) else []
        names += [alias.name for alias in node.names] if isinstance(node, ast.Import) else []
        imported |= {name.partition(".")[0] for name in names} - sys.stdlib_module_names - {"regfreq"}
    providers = packages_distributions()
    assert [name for name in imported if not declared & set(map(normal, providers[name]))] == []
