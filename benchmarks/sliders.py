"""Slider to picture in Chromium: every explorer, beside `interact` rebuilding the same figure with pyplot."""

import statistics
import sys
import tempfile
from pathlib import Path

import nbformat

sys.path.insert(0, str(Path(__file__).parents[1] / "tests"))
from browser import new_page, open_notebook, run, server
from workbook import EXPLORERS

MOVES = 10
ROUNDS = 2  # The two take turns, so that a busy moment of the machine falls on both.

SET_UP = f"""
import sys
sys.path.insert(0, {str(Path(__file__).resolve().parent)!r})
from with_interact import with_interact
from clutchlab import exercises

def find(name):
    exercise, member = name.split(".")
    return getattr(exercises.part(exercise, "start" if member == "figure" else "figures"), member)
"""

# From the key press to the moment that the new picture has been decoded.
MOVE = """key => new Promise(done => {
    const cell = window.jupyterapp.shell.currentWidget.content.widgets[1].node;
    const started = performance.now();
    cell.addEventListener("load", () => done(performance.now() - started), {capture: true, once: true});
    cell.querySelector(".noUi-handle").dispatchEvent(new KeyboardEvent("keydown", {key, bubbles: true}));
    setTimeout(() => done(null), 5000);
})"""
# From the click to the first picture, and the pictures a second from there to the end of the motion.
PLAY = """() => new Promise(done => {
    const cell = window.jupyterapp.shell.currentWidget.content.widgets[1].node;
    const [clicked, times] = [performance.now(), []];
    const end = () => done([times[0] - clicked, (1000 * (times.length - 1)) / (times.at(-1) - times[0])]);
    let silence;
    const count = () => {
        times.push(performance.now());
        clearTimeout(silence);
        silence = setTimeout(end, 1000);
    };
    cell.addEventListener("load", count, {capture: true});
    cell.querySelector(".widget-play button").click();
})"""
SHOW = """code => {
    const notebook = window.jupyterapp.shell.currentWidget.content;
    notebook.activeCellIndex = 1;
    notebook.activeCell.model.sharedModel.setSource(code);
}"""


def milliseconds(page: object, code: str) -> list[float]:
    page.evaluate(SHOW, code)
    run(page, "notebook:run-cell")
    page.locator(".jp-OutputArea img").wait_for()
    page.wait_for_timeout(400)
    handle = page.locator(".noUi-handle").first
    low, now, high = (float(handle.get_attribute(f"aria-value{end}")) for end in ("min", "now", "max"))
    out, back = ("ArrowRight", "ArrowLeft") if high - now >= now - low else ("ArrowLeft", "ArrowRight")
    times = []
    for move in range(MOVES):
        times.append(page.evaluate(MOVE, out if move < MOVES // 2 else back))
        page.wait_for_timeout(60)
    if None in times:
        print(f"{times.count(None)} of {MOVES} moves gave no new picture in {code}")
    return [time for time in times if time]


def play(page: object, code: str) -> tuple[float, float]:
    page.evaluate(SHOW, code)
    run(page, "notebook:run-cell")
    page.locator(".jp-OutputArea img").wait_for()
    page.wait_for_timeout(400)
    return page.evaluate(PLAY)


def main() -> None:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        cells = [nbformat.v4.new_code_cell(SET_UP, metadata={"jupyter": {"source_hidden": True}})]
        kernel = {"kernelspec": {"name": "python3", "display_name": "Python 3"}}
        notebook = nbformat.v4.new_notebook(cells=[*cells, nbformat.v4.new_code_cell("")], metadata=kernel)
        nbformat.write(notebook, folder / "sliders.ipynb")
        with server(folder, "start", folder) as address, new_page() as page:
            open_notebook(page, address, "sliders.ipynb")
            run(page, "notebook:run-all-cells")
            ratios = []
            for explorer in (name for name in EXPLORERS if name.startswith(tuple(sys.argv[1:]) or "")):
                times = {f"find({explorer!r}).explore()": [], f"with_interact(find({explorer!r}))": []}
                for code in [*times] * ROUNDS:
                    times[code] += milliseconds(page, code)
                ours, theirs = map(statistics.median, times.values())
                ratios.append(theirs / ours)
                print(f"{explorer:32} {ours:5.0f} ms, interact {theirs:5.0f} ms: {ratios[-1]:4.1f} times", flush=True)
                if any(knob.play for knob in EXPLORERS[explorer].knobs):
                    wait, rate = play(page, f"find({explorer!r}).explore()")
                    print(f"{'':32} starts in {wait:.0f} ms, at {rate:.1f} frames a second (target: 25)", flush=True)
    print(f"Least {min(ratios):.1f}, median {statistics.median(ratios):.1f} times faster (targets: 4.5 and 6.9)")


if __name__ == "__main__":
    main()
