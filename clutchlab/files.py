"""Where the shipped files are, and how to read a user's file, or write one without losing another."""

import csv
import itertools
from functools import cache
from pathlib import Path
from typing import Any

from clutchlab.errors import InputError

_PACKAGE = Path(__file__).resolve().parent
# A wheel carries data and notebooks inside the package; a checkout has them beside it.
IN_CHECKOUT = not (_PACKAGE / "_data").is_dir()
DATA = _PACKAGE.parent / "data" if IN_CHECKOUT else _PACKAGE / "_data"
NOTEBOOKS = _PACKAGE.parent / "notebooks" if IN_CHECKOUT else _PACKAGE / "_notebooks"


def _cell(text: str) -> float | str | None:
    try:
        return float(text)
    except ValueError:
        return text or None


@cache
def read_table(name: str, text: tuple[str, ...] = ()) -> tuple[dict[str, Any], ...]:
    """The rows of a CSV file under `data/`. Numbers become floats, except in the `text` columns; blanks are None."""
    lines = [line for line in (DATA / name).read_text(encoding="utf-8").splitlines() if not line.startswith("#")]
    return tuple(
        {column: cell if column in text else _cell(cell) for column, cell in row.items()}
        for row in csv.DictReader(lines)
    )


def read_user_bytes(path: str | Path, kind: str, max_bytes: int) -> bytes:
    """A user's small file. `kind` names it in an error, such as "class list"."""
    try:
        with Path(path).expanduser().open("rb") as stream:
            raw = stream.read(max_bytes + 1)
    except OSError as error:
        raise InputError(f"Cannot read the {kind} {path}: {error.strerror}.") from error
    if len(raw) > max_bytes:
        limit = f"{max_bytes // 1_000_000} MB" if max_bytes >= 1_000_000 else f"{max_bytes // 1000} kB"
        raise InputError(f"The {kind} {path} is larger than {limit}.")
    return raw


def read_user_text(path: str | Path, kind: str, max_bytes: int) -> str:
    """A user's small text file, in UTF-8 or marked UTF-16."""
    raw = read_user_bytes(path, kind, max_bytes)
    try:
        return raw.decode("utf-16" if raw[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig")
    except UnicodeDecodeError:
        raise InputError(f"The {kind} {path} is not UTF-8 text. Save it again as UTF-8.") from None


def save(path: str | Path, content: str | bytes) -> Path:
    """Write a file. A different file already there is kept beside it as `NAME.earlier-1.EXT`."""
    target = Path(path).expanduser()
    data = content.encode("utf-8") if isinstance(content, str) else content
    try:
        target.parent.mkdir(parents=True, exist_ok=True)
        if target.is_file():
            if target.stat().st_size == len(data) and target.read_bytes() == data:
                return target
            spares = (target.with_name(f"{target.stem}.earlier-{n}{target.suffix}") for n in itertools.count(1))
            target.rename(next(spare for spare in spares if not spare.exists()))
        target.write_bytes(data)
    except OSError as error:
        raise InputError(f"Cannot write {target}: {error.strerror}.") from error
    return target
