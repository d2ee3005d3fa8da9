"""Finds what a source names: files, the members of archives, or a query."""

import glob
import os
import re
import zipfile
import zlib
from collections import defaultdict
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path, PurePosixPath

from regfreq.config.errors import InputError
from regfreq.config.sources import Source
from regfreq.pipeline.readers import limits
from regfreq.pipeline.readers.query import query_location, query_name, snapshot_query
from regfreq.pipeline.readers.snapshot import Snapshot, snapshot_file

_JUNK = re.compile(
    r"""\..* | ~\$.* | .*~ | __MACOSX | __pycache__ | Thumbs\.db | desktop\.ini | regfreq\.db.* | .*-(wal|shm|journal)
    | .*\.(toml|md|pdf|docx?|png|jpe?g|py|r|bak|tmp|part|crdownload) | (README|LICEN[CS]E|LISEZ-?MOI)(\..*)?""",
    re.IGNORECASE | re.VERBOSE,
)
# A GIS layer's main file, and those of the same stem that belong to it.
_COMPANIONS = {
    ".shp": (".shx", ".dbf", ".prj", ".cpg", ".sbn", ".sbx", ".qix", ".qmd", ".qpj", ".shp.xml"),
    ".tab": (".dat", ".map", ".id", ".ind"),
    ".mif": (".mid",),
    ".gml": (".xsd", ".gfs"),
}
ZIP_ERRORS = (zipfile.BadZipFile, zlib.error, OSError, EOFError, RuntimeError, NotImplementedError, ValueError)


@dataclass(frozen=True)
class Input:
    name: str
    """As users see it in the `source` column."""
    location: str
    """Absolute, and the same from run to run."""
    take: Callable[[], Snapshot] = field(repr=False, compare=False)

    def snapshot(self) -> Snapshot:
        return self.take()


def list_inputs(source: Source, folder: Path) -> list[Input]:
    """What a source names now, in a stable order. Paths are relative to `folder`."""
    if source.path is None:
        return [Input(query_name(source), query_location(source, folder), partial(snapshot_query, source, folder))]
    if "://" in source.path:
        raise InputError("A `path` is a file, a folder or a glob. For a database, give `url` and `query`.")
    try:
        inputs = _local_inputs(source.path, folder)
    except (OSError, RuntimeError, ValueError) as error:
        if isinstance(error, InputError):
            raise
        raise InputError(
            f"{source.path}: it cannot be read ({error}). Check the path, and that it is open to you."
        ) from None
    if not inputs:
        raise InputError(f"{source.path}: there is no data file in it. Check the path.")
    return inputs


def _local_inputs(written: str, folder: Path) -> list[Input]:
    # A study written on Windows should run elsewhere.
    spellings = [Path(folder, Path(text).expanduser()) for text in (written, written.replace("\\", "/"))]
    for path in spellings:
        if path.is_dir():
            return _file_inputs({_joined(written, each.relative_to(path)): each for each in _walk(path)})
        if path.is_file():
            return _inputs_of_file(written, path, _companions_on_disk(path))
        if path.exists():
            raise InputError(f"{written}: this is a pipe or a device, not a file. Save its content to a file.")
    pattern = str(Path(written.replace("\\", "/")).expanduser())
    if not glob.has_magic(pattern):
        return _named_member(written, spellings[1])
    files = {}
    for match in glob.glob(pattern, root_dir=folder, recursive=True):  # noqa: PTH207, Path.glob takes no absolute pattern
        path = Path(folder, match)
        if path.is_dir() and not _JUNK.fullmatch(path.name):
            files |= {_joined(match, each.relative_to(path)): each for each in _walk(path)}
        elif path.is_file() and not _is_junk([path.name, *(part for part in path.parts if part == "__MACOSX")]):
            files[Path(match).as_posix()] = path
    if not files:
        raise InputError(f"{written}: no file matches this pattern in {folder.absolute()}. Check the path.")
    return _file_inputs(files)


def _named_member(written: str, path: Path) -> list[Input]:
    """`archive.zip/member.txt`, as the `source` column shows it."""
    for parent in path.parents:
        if parent.is_file() and _is_archive(parent):
            member = path.relative_to(parent).as_posix()
            prefix = written[: -len(member) - 1]
            if found := [each for each in _member_inputs(prefix, parent) if each.name == f"{prefix}/{member}"]:
                return found
    raise InputError(f"{written}: there is no such file or folder ({path.absolute()}). Check the path.")


def _joined(written: str, relative: Path) -> str:
    return (Path(written) / relative).as_posix()


def _is_junk(parts: Iterable[str]) -> bool:
    return any(_JUNK.fullmatch(part) for part in parts)


def _walk(folder: Path) -> list[Path]:
    def refuse(error: OSError) -> None:
        raise error

    files: list[Path] = []
    seen = set()
    for parent, folders, names in os.walk(folder, onerror=refuse, followlinks=True):
        seen.add(Path(parent).resolve())
        folders[:] = sorted(n for n in folders if not _is_junk([n]) and Path(parent, n).resolve() not in seen)
        paths = [Path(parent, name) for name in names if not _is_junk([name])]
        # A broken link is kept, so that it is refused by name and not passed over.
        files += [path for path in paths if path.is_file() or not path.exists()]
    return files


def _file_inputs(files: dict[str, Path]) -> list[Input]:
    return [
        each
        for name in _with_companions(files)
        for each in _inputs_of_file(name, files[name], _companions_on_disk(files[name]))
    ]


def _with_companions(names: Iterable[str]) -> dict[str, list[str]]:
    """The sorted names, less those that belong to a GIS layer, which are listed under its main file."""
    spelled = defaultdict(list)
    for name in (ordered := sorted(names)):
        spelled[name.lower()].append(name)
    groups = {}
    for name in ordered:
        stem, suffix = name[:-4].lower(), name[-4:].lower()
        groups[name] = [other for ending in _COMPANIONS.get(suffix, ()) for other in spelled[stem + ending]]
    owned = {name for group in groups.values() for name in group}
    return {name: group for name, group in groups.items() if name not in owned}


def _companions_on_disk(path: Path) -> tuple[Path, ...]:
    if path.suffix.lower() not in _COMPANIONS:
        return ()
    names = _with_companions(each.name for each in path.parent.iterdir()).get(path.name, [])
    return tuple(path.with_name(name) for name in names)


def _inputs_of_file(name: str, path: Path, companions: tuple[Path, ...]) -> list[Input]:
    if _is_archive(path):
        return _member_inputs(name, path)
    return [Input(name, _location(path), partial(snapshot_file, name, path.absolute(), companions))]


def _location(path: Path) -> str:
    # The last link is not followed: `latest.csv` stays one source when it is pointed at a newer file.
    return str(path.parent.resolve() / path.name)


def _is_archive(path: Path) -> bool:
    """Whether this is a sound zip file and no workbook. What cannot be opened is refused when it is read."""
    try:
        with path.open("rb") as file:
            if file.read(2) != b"PK":
                return False
        with zipfile.ZipFile(path) as archive:
            return not {"[Content_Types].xml", "mimetype"} & set(archive.namelist())
    except ZIP_ERRORS:
        return False


def _member_inputs(name: str, path: Path) -> list[Input]:
    archive = _Archive(path.absolute())
    members = archive.members()
    if len(members) > limits.ARCHIVE_MEMBERS:
        raise InputError(f"{name}: it holds more than {limits.ARCHIVE_MEMBERS:,} files, which is the limit. Split it.")
    limits.check_expansion(name, path.stat().st_size, sum(each.file_size for each in members), limits.ARCHIVE_BYTES)
    wanted = [
        each.filename
        for each in members
        if not each.is_dir() and not _is_junk(part for part in PurePosixPath(each.filename).parts if part != "..")
    ]
    if len(set(wanted)) < len(wanted):
        raise InputError(f"{name}: it holds two files of the same name. Unpack it and give the files.")
    return [
        Input(f"{name}/{member}", f"{_location(path)}/{member}", partial(archive.snapshot, name, member, companions))
        for member, companions in _with_companions(wanted).items()
    ]


class _Archive:
    """A zip file that its members share, so that its directory is read once and all come from one version of it."""

    def __init__(self, path: Path) -> None:
        self._path = path
        self._stamp = self._current_stamp()
        self._zip = zipfile.ZipFile(path)

    def _current_stamp(self) -> tuple[int, int]:
        status = self._path.stat()
        return status.st_size, status.st_mtime_ns

    def members(self) -> list[zipfile.ZipInfo]:
        return self._zip.infolist()

    def snapshot(self, archive_name: str, member: str, companions: list[str]) -> Snapshot:
        name = f"{archive_name}/{member}"
        for each in map(self._zip.getinfo, (member, *companions)):
            limits.check_expansion(name, each.compress_size, each.file_size, limits.FILE_BYTES)
            if each.flag_bits & 1:
                raise InputError(f"{name}: it is encrypted. Unpack the archive and give the files.")
        try:
            content = self._zip.read(member)
            beside = {PurePosixPath(each).name: self._zip.read(each) for each in companions}
            unchanged = self._current_stamp() == self._stamp
        except ZIP_ERRORS as error:
            raise InputError(
                f"{name}: it cannot be unpacked ({error}). Fetch the archive again, or unpack it."
            ) from None
        if not unchanged:
            raise InputError(f"{archive_name}: it changed while it was being read. Run again once it is written.")
        return Snapshot.of_bytes(name, content, beside)
