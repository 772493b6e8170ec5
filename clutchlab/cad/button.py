"""The export, as a button in a notebook."""

from collections.abc import Iterator
from pathlib import Path

from clutchlab.aliases import Progress
from clutchlab.cad import export
from clutchlab.display.job import Job, Shown
from clutchlab.worksheet import Design
from clutchlab.worksheet.table import Verbatim


def export_button(design: Design, folder: str | Path, *, scale: float | str = 1) -> Job:
    """A button that writes a design's parts into `folder`, and shows their drawings."""

    def work(progress: Progress) -> Iterator[Shown]:
        paths = export(design, folder, scale=scale, progress=progress)
        yield Verbatim(f"Wrote {len(paths)} files in {Path(folder).expanduser().resolve()}")
        yield from (Verbatim(path.read_text(encoding="utf-8")) for path in paths if path.suffix == ".txt")
        yield from (path for path in paths if path.suffix == ".svg")

    return Job("Make the models and drawings", work)
