"""Walk through what a learning platform delivers: folders, zips and zips in zips. Nothing is unpacked to disk."""

import io
import os
import re
from collections.abc import Callable, Collection, Iterator
from pathlib import Path, PurePosixPath
from typing import IO

from clutchlab.assessment.zip_names import decoded, named_members, open_zip
from clutchlab.errors import InputError

MAX_BYTES = 50_000_000
MAX_FILES = 20_000
_MAX_DEPTH = 4
# A student's zip with more files than this holds a program's folder, and must not use up the class's allowance.
_CROWDED = 500
_CLUTTER = {".ipynb_checkpoints", "__pycache__", ".venv", ".git", "__MACOSX", ".DS_Store", "Thumbs.db", "desktop.ini"}
# These are zips inside, but hold no notebook.
_OFFICE = {".docx", ".xlsx", ".pptx", ".odt", ".ods", ".odp"}
_TOO_LARGE = f"it is larger than {MAX_BYTES // 1_000_000} MB"

Delivered = tuple[str, bytes | InputError]


def _is_clutter(name: str) -> bool:
    """What Jupyter, macOS and Windows leave beside a hand-in."""
    return name in _CLUTTER or name.startswith("._")


def _zip(name: str, stream: IO[bytes], depth: int) -> Iterator[Delivered]:
    with open_zip(stream) as archive:
        members = [pair for pair in named_members(archive) if not any(map(_is_clutter, pair[0].split("/")))]
        if not members:
            yield name, InputError("the zip is empty")
        if depth > 0 and len(members) > _CROWDED:
            members = [pair for pair in members if pair[0].lower().endswith((".ipynb", ".zip"))]
            members = members if len(members) < MAX_FILES / 2 else []
            yield name, InputError(f"the zip holds so many files that only {len(members)} notebooks and zips are read")
        for inner, member in members:
            yield from _file(f"{name}/{inner}", member.file_size, lambda: archive.open(member), depth + 1)  # noqa: B023


def _file(
    name: str, size: int, opener: Callable[[], IO[bytes]], depth: int, on_disk: bool = False
) -> Iterator[Delivered]:
    try:
        with opener() as stream:
            start = stream.read(4)
            is_zip = start[:2] == b"PK" and PurePosixPath(name).suffix.lower() not in _OFFICE
            if is_zip and on_disk:
                yield from _zip(name, stream, depth)  # A whole class's zip is read in place, so it may be any size.
            elif size > MAX_BYTES:
                yield name, InputError(_TOO_LARGE)
            elif not is_zip:
                yield name, start + stream.read(size)
            elif depth < _MAX_DEPTH:
                yield from _zip(name, io.BytesIO(start + stream.read(size)), depth)
            else:
                yield name, InputError("it is a zip inside too many other zips")
    except Exception as error:  # Each compression method has errors of its own, and no one file may stop the run.
        yield name, InputError(f"it cannot be read ({getattr(error, 'strerror', None) or error})")


def _readable(name: str) -> str:
    """A zip that was unpacked on Linux leaves its code page in the names."""
    return decoded([os.fsencode(name)])[0]


def _walk(root: Path, skip: Collection[Path]) -> Iterator[Delivered]:
    if root.is_file():
        yield from _file(_readable(root.name), root.stat().st_size, lambda: root.open("rb"), 0, on_disk=True)
        return
    unreadable: list[OSError] = []
    for folder, folders, files in os.walk(root, onerror=unreadable.append):
        folders[:] = sorted(name for name in folders if not _is_clutter(name) and Path(folder, name) not in skip)
        linked = [name for name in folders if Path(folder, name).is_symlink()]
        for path in (Path(folder, name) for name in sorted(files + linked) if not _is_clutter(name)):
            name = _readable(path.relative_to(root).as_posix())
            if "/." in f"/{name}" and path.suffix.lower() not in (".ipynb", ".zip"):
                continue  # A home folder on a hub is full of hidden settings.
            if not path.is_file():
                yield name, InputError("it is a link or a device, not a file")
            elif path.with_name(re.sub(r"\.earlier-\d+(?=\.)", "", path.name)) not in skip:
                yield from _file(name, path.stat().st_size, lambda: path.open("rb"), 1, on_disk=True)  # noqa: B023
    for error in unreadable:
        yield _readable(str(error.filename)), InputError(f"the folder cannot be read ({error.strerror})")


def delivered(root: Path, skip: Collection[Path] = ()) -> Iterator[Delivered]:
    """Each file's name with its bytes, or with the reason why it cannot be read. One file is in memory at a time."""
    if not root.exists():
        raise InputError(f"There is no folder or file called {root}.")
    for count, (name, content) in enumerate(_walk(root.resolve(), skip)):
        if count == MAX_FILES:
            raise InputError(f"{root} holds more than {MAX_FILES} files. Is it the right folder?")
        yield name, content
