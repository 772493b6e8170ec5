"""Mark 1000 synthetic hand-ins: the largest notebook with all its pictures, and a mistake in one answer of three.

They come in Moodle's folders, with its grading worksheet as the class list, so the time includes the files for upload.
"""

import contextlib
import io
import json
import random
import sys
import tempfile
import time
import tracemalloc
from pathlib import Path

from clutchlab import cli, homework, load_worksheet
from clutchlab.files import NOTEBOOKS

sys.path.insert(0, str(Path(__file__).parents[1] / "tests"))
from hand_ins import notebook, worked

HEADINGS = "Identifier,Full name,ID number,Status,Grade,Maximum grade,Grade can be changed,Last modified (grade)"


def grade(folder: Path, output: Path) -> None:
    worksheet = output.with_name("worksheet.csv")
    with contextlib.redirect_stdout(io.StringIO()) as said:
        cli.main(["grade", str(folder), "-o", str(output), "--class-list", str(worksheet)])
    assert "Problems: 0" in said.getvalue() and "Feedback for Moodle" in said.getvalue(), said.getvalue()


def main() -> None:
    lesson = json.loads((NOTEBOOKS / "01_rijeka_truck_clutch.ipynb").read_text(encoding="utf-8"))["cells"]
    generator, sheet = random.Random(0), load_worksheet("rijeka")
    with tempfile.TemporaryDirectory() as name:
        root = Path(name)
        for number in range(1000):
            hw = homework("rijeka", f"s{number}")
            right = sheet(**hw.given)
            slips = {q: right[q] * generator.choice([0.5, 1.3, 10]) for q in hw.questions if generator.random() < 1 / 3}
            sender = f"Student {number}_{number}_assignsubmission_file"
            file = root / "all" / ("first" if number < 100 else "rest") / sender / "homework.ipynb"
            file.parent.mkdir(parents=True, exist_ok=True)
            file.write_bytes(notebook(lesson + worked(f"s{number}", "rijeka", **slips)))
        rows = (f"Participant {number},Student {number},s{number},Submitted,,100.00,Yes,-" for number in range(1000))
        (root / "worksheet.csv").write_text("\n".join([HEADINGS, *rows]), encoding="utf-8")
        megabytes = file.stat().st_size / 1e6
        grade(root / "all" / "first", root / "warm-up.csv")
        started = time.perf_counter()
        grade(root / "all", root / "timed.csv")
        print(f"{time.perf_counter() - started:.1f} ms for each hand-in of {megabytes:.1f} MB (target: at most 15)")
        for count, folder in ((100, root / "all" / "first"), (1000, root / "all")):
            tracemalloc.start()
            grade(folder, root / f"traced-{count}.csv")
            peak = tracemalloc.get_traced_memory()[1] / 1e6
            tracemalloc.stop()
            print(f"{count} hand-ins, {count * megabytes:.0f} MB of files: peak memory {peak:.0f} MB")


if __name__ == "__main__":
    main()
