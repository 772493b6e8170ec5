"""Showing the whole Rijeka chain with new inputs, beside handcalcs on the same formulas."""

import importlib.util
import math
import statistics
import tempfile
import time
from pathlib import Path

from formulas import source_lines

from clutchlab.exercises.rijeka import sheet
from clutchlab.worksheet.units import size


def with_handcalcs(folder: Path):
    """handcalcs reads a function's source, so the worksheet's formulas are written to a file."""
    lines = [
        "from math import *",
        "from handcalcs.decorator import handcalc",
        '@handcalc(override="long", precision=4)',
        f"def chain({', '.join(sheet.model.givens)}):",
        *(f"    {line}" for line in source_lines(sheet, sheet.model.results)),
        "    return locals()",
    ]
    (folder / "chain.py").write_text("\n".join(lines), encoding="utf-8")
    spec = importlib.util.spec_from_file_location("chain", folder / "chain.py")
    module = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    return module.chain


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        chain, ours, theirs = with_handcalcs(Path(folder)), [], []
        for mass in range(36000, 40000, 500):
            started = time.perf_counter()
            design = sheet(gross_mass=mass)
            design.steps().html()
            ours.append(time.perf_counter() - started)
            inputs = {name: value * size(sheet.unit(name)) for name, value in design.inputs.items()}
            started = time.perf_counter()
            _, results = chain(**inputs)
            theirs.append(time.perf_counter() - started)
            assert all(math.isclose(results[name], design.si(name)) for name in sheet.model.results)
    mine, other = statistics.median(ours), statistics.median(theirs)
    print(f"{len(sheet.model.results)} steps: {1e3 * mine:.1f} ms, handcalcs {1e3 * other:.0f} ms")
    print(f"{other / mine:.0f} times faster (target: at least 10); the first showing took {1e3 * ours[0]:.0f} ms")


if __name__ == "__main__":
    main()
