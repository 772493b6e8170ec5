"""A small lesson, written as a lecturer would write one, worked in real JupyterLab."""

import json
import runpy
from pathlib import Path

import nbformat
from browser import go_to, open_notebook, run, server
from kernels import errors
from playwright.sync_api import expect

expect.set_options(timeout=120_000)

TOOL = runpy.run_path(str(Path(__file__).parents[2] / "tools" / "refresh_notebooks.py"))
FILLER = "\n\n\n".join(["Some text.\n\n" * 12] * 8)
LESSON = f"""# A spring

```python
from types import SimpleNamespace
import ipywidgets as widgets, matplotlib.pyplot as plt, numpy as np, sympy as sp
from clutchlab import progress, protect
from clutchlab.assessment import ModelTask, PlotTask, PredictTask
protect()
F, R, s = sp.symbols("F R s", positive=True)
told = dict(hint="A hint.", solution="A solution.")
tasks = SimpleNamespace(
    law=ModelTask(terms=lambda: dict(force=F, spring=-R * s), unknowns=[F], units={{F: "N", R: "N/m", s: "m"}}, **told),
    guess=PredictTask(answer="rises", replies=dict(rises="Yes.", falls="No."), **told),
    slider=PlotTask(curves=dict(force=lambda x, rate: rate * x), span=(0, 1), slider=(1, 3), **told),
)
progress(tasks)
```

# Part A. A spring

{FILLER}

#### Task 1. Hooke's law

```python tags=["model"]
s = 2
```

```python tags=["model"]
law = tasks.law.check(sp.Eq(F, R * s))
law
```

```python
sp.solve(law.equations, F)
```

{FILLER}

#### Task 2. Predict the force, roughly

```python tags=["predict"]
tasks.guess.check(...)
```

{FILLER}

#### Task 3. A slider

```python tags=["plot"]
def draw(rate):
    fig, ax = plt.subplots()
    ax.plot([0, 1], [0, rate])
    ax.set(xlabel="s (m)", ylabel="F (N)")
    plt.show()

slider = widgets.interactive(draw, rate=(1.0, 3.0))
display(slider)
tasks.slider.check(slider)
```
"""


def test_the_table_at_the_top_follows_the_answers_is_saved_and_leads_to_the_next_task(page, tmp_path):
    (tmp_path / "spring.md").write_text(LESSON, encoding="utf-8")
    nbformat.write(TOOL["build"](tmp_path / "spring.md")[0], tmp_path / "spring.ipynb")
    with server(tmp_path, "start", tmp_path) as address:
        open_notebook(page, address, "spring.ipynb")
        run(page, "notebook:run-all-cells")
        expect(go_to(page, "def draw")).to_contain_text("Your slider draws the right curve")
        expect(go_to(page, "def draw").locator("img")).to_have_count(1)
        expect(go_to(page, "progress(tasks)")).to_contain_text("2 of 3 tasks are done")
        page.evaluate("window.jupyterapp.shell.currentWidget.context.save()")
        page.evaluate("window.jupyterapp.shell.currentWidget.sessionContext.shutdown()")
        cells = json.loads((tmp_path / "spring.ipynb").read_bytes())["cells"]
        assert not [error for cell in cells for error in errors(cell.get("outputs", ()))]

        open_notebook(page, address, "spring.ipynb")
        top = go_to(page, "progress(tasks)")
        expect(top).to_contain_text("2 of 3 tasks are done")
        expect(page.get_by_role("heading", name="Task 3.")).to_be_attached()
        top.get_by_text("Task 2. Predict the force, roughly").click()
        expect(page.get_by_role("heading", name="Task 2.")).to_be_in_viewport()
        go_to(page, "progress(tasks)").get_by_text("✓ 1").click()
        expect(page.get_by_role("heading", name="Task 1.")).to_be_in_viewport()
