"""Solid models and drawings of the exercises' parts. They need the optional extra `cad`; importing this does not."""

import os
import re
import shlex
import sys
from importlib import import_module
from importlib.util import find_spec
from pathlib import Path

from clutchlab import files
from clutchlab.aliases import Progress
from clutchlab.cad.sizes import Sizes
from clutchlab.errors import InputError, quoted
from clutchlab.worksheet import Design
from clutchlab.worksheet.parsing import to_number

__all__ = ["export"]

_PACKAGES = ("build123d", "ezdxf")
_BUILDERS = {
    "almen-laszlo": "diaphragm.almen_laszlo",
    "ljubljana": "ljubljana.drawings",
    "pardubice": "pardubice.drawings",
    "prague": "prague.drawings",
    "rijeka": "rijeka.drawings",
}


def _install_command() -> str:
    pins = files.DATA.parent / "constraints.txt"
    pinned = ["-c", str(pins)] if files.IN_CHECKOUT and pins.is_file() else ["--only-binary=:all:"]
    words = [sys.executable, "-m", "pip", "install", *pinned, *_PACKAGES]
    if sys.platform == "win32":
        return " ".join(word if re.fullmatch(r"[\w:\\/.~-]+", word) else f'"{word}"' for word in words)
    return shlex.join(words)


def _load_extra() -> None:
    if not all(find_spec(name) for name in _PACKAGES):
        raise InputError(
            "Exporting parts needs the optional CAD packages, which take about 1 GB. They exist for Python 3.11 to "
            f"3.14, and not for Windows on ARM. To install them, run:\n{_install_command()}"
        )
    for name in _PACKAGES:
        try:
            import_module(name)
        except (ImportError, OSError) as error:
            raise InputError(f"{name} is installed, but it does not load: {error}") from error


def export(
    design: Design,
    folder: str | Path,
    *,
    scale: float | str = 1,
    progress: Progress | None = None,
) -> list[Path]:
    """Write a design's parts into `folder` as STEP, STL, SVG and DXF files, and return the paths.

    `scale` multiplies the size of the STL files only, for printing. `progress` is called with the share of the work
    done and a short message. A different file of the same name is kept. A design that cannot be built writes nothing.
    If only the assembly cannot be built, the single parts are written, with a text file that gives the reason.
    """
    if not isinstance(design, Design):
        raise InputError(f"An export needs a design, such as sheet(), not {quoted(design)}.")
    if design.sheet.name not in _BUILDERS:
        raise InputError(f"{design.sheet.name} has no parts to export. These have: {', '.join(_BUILDERS)}.")
    if not isinstance(folder, str | os.PathLike) or not str(folder).strip():
        raise InputError(f'An export needs the name of a folder, such as "parts", not {quoted(folder)}.')
    place, factor = Path(folder).expanduser(), to_number(scale, "", "scale")
    if os.path.isfile(place):  # noqa: PTH113 - Path.is_file raises on a name that is too long
        raise InputError(f"{place} is a file. An export needs a folder.")
    if not 0.01 <= factor <= 100:
        raise InputError(f"scale must be from 0.01 to 100, such as 0.5 for half size, but is {factor:g}.")
    tell = progress or (lambda share, message: None)
    tell(0, "Building the solids")
    _load_extra()
    from clutchlab.cad.formats import files_of

    module, function = _BUILDERS[design.sheet.name].split(".")
    read, contents = Sizes(design), dict[str, bytes]()
    with read.explained():
        drawings = list(getattr(import_module(f"{__name__}.{module}"), function)(read))
    for done, drawing in enumerate(drawings, 1):
        tell(done / (len(drawings) + 1), f"Drawing the {drawing.name}")
        with read.explained():
            # A part that has a drawing of its own is printed as it is drawn there, and not as it is installed.
            contents |= files_of(drawing, design.sheet, factor) | contents
    if read.not_assembled:
        contents[f"{design.sheet.name}-clutch-not-assembled.txt"] = f"{read.not_assembled}\n".encode()
    paths = [files.save(place / name, content) for name, content in contents.items()]
    tell(1, f"Wrote {len(paths)} files")
    return paths
