import ipywidgets as widgets
import numpy as np
import pytest
import sympy as sp
from matplotlib import pyplot as plt

from clutchlab.assessment import NumberTask, OwnDataTask, PlotTask, PredictTask
from clutchlab.display import Picture
from clutchlab.exercises.almen_laszlo import tasks

HELP = {"hint": "", "solution": "Because."}
parabola = PlotTask(curves={"the force": lambda x: x**2}, span=(0, 4), **HELP)
X = np.linspace(0, 4, 50)


@pytest.fixture(autouse=True)
def without_a_window():
    plt.switch_backend("agg")
    yield
    plt.close("all")


def plotted(*lines, label="Force (N)"):
    _, ax = plt.subplots()
    ax.plot(*lines)
    ax.set(xlabel="Travel (mm)", ylabel=label)
    return ax


def test_a_plot_is_judged_by_its_curve_and_its_labels():
    assert parabola.check(plotted(X, X**2)).right and parabola.check(plotted(X[::-1], X[::-1] ** 2).figure).right
    assert parabola.check(plotted()).right is None and parabola.check(3).right is False
    faults = {
        "power of ten": plotted(X, X**2 / 1000),
        "sign": plotted(X, -(X**2)),
        "from 0 to 4": plotted(X / 1000, X**2),
        "Check the formula": plotted(X, X**3 / 4),
        "label both axes": plotted(X, X**2, label=""),
    }
    for fault, ax in faults.items():
        assert parabola.check(ax).right is False and fault in parabola.check(ax).message


def test_a_diagram_with_a_jump_may_be_drawn_in_any_usual_way():
    shear = PlotTask(curves={"the shear force": lambda x: np.where(x < 1, 3, -1)}, span=(0, 4), **HELP)
    assert shear.check(plotted([0, 1, 1, 4], [3, 3, -1, -1])).right
    assert shear.check(plotted([0, 1], [3, 3], [1, 4], [-1, -1])).right
    assert shear.check(plotted(X, np.where(X < 1, 3, -1))).right
    stepped = plotted()
    stepped.step([0, 1, 4], [3, -1, -1], where="post")
    assert shear.check(stepped).right and not shear.check(plotted([0, 2, 2, 4], [3, 3, -1, -1])).right


def test_a_slider_is_tried_at_both_ends():
    task = PlotTask(curves={"the force": lambda x, rate: rate * x}, span=(0, 4), slider=(1, 3), **HELP)

    def slider(force, reach=(1.0, 3.0)):
        return widgets.interactive(lambda rate: plotted(X, force(rate)) and plt.show(), rate=reach)

    assert task.check(slider(lambda rate: rate * X)).right and task.check(...).right is None
    assert "at 3" in task.check(slider(lambda rate: X)).message
    assert "must reach from 1 to 3" in task.check(slider(lambda rate: rate * X, (1.0, 2.0))).message
    assert "SymPy symbol" in task.check(slider(lambda rate: X * float(sp.Symbol("s")))).message
    assert "ZeroDivisionError" in task.check(slider(lambda rate: X * (1 / (rate - 1)))).message


def test_a_prediction_is_answered_only_by_its_explanation():
    task = PredictTask(answer="rises", replies={"rises": "Yes.", "falls": "A coil spring would."}, solution="Because.")
    assert "Because" not in repr(task.explain())
    recorded = task.check("Falls")
    assert recorded.right is None and not {"rises", "Because", "coil"} & set(recorded._repr_html_().split())
    assert all(words in repr(task.explain()) for words in ("“falls”", "A coil spring would.", "Because."))
    task.check(...)
    assert "Because" not in repr(task.explain())


def test_a_task_on_own_data_follows_that_data():
    task = OwnDataTask(lambda data: NumberTask(answer=lambda mass=data["mass"]: 9.81 * mass, unit="N", **HELP))
    assert task.check({"mass": 2}, "19,6 N").right and not task.check({"mass": 3}, "19,6 N").right
    assert task.check(19.6).right is False


def test_the_design_map_appears_after_the_first_attempt():
    ranges = {"thickness": (1.6, 2.8), "cone_angle": (7, 15)}
    assert "after your first attempt" in repr(tasks.design.check(thickness=...).design_map(**ranges))
    assert isinstance(tasks.design.check(thickness=2).design_map(**ranges), Picture)
