"""The tasks on a student's own data, and the student's part of the report."""

import html
import math
import re
from xml.etree import ElementTree

import numpy as np
import pytest
from matplotlib.figure import Figure

from clutchlab import InputError
from clutchlab.assessment.attempts import ATTEMPTS
from clutchlab.display import report
from clutchlab.display.student_text import unreadable_formulas, with_maths
from clutchlab.exercises.ljubljana import figures, tasks
from clutchlab.exercises.ljubljana.lab import Analysis, Bench, after_attempt, lab_report
from clutchlab.exercises.ljubljana.lab.student_work import QUESTIONS
from clutchlab.files import NOTEBOOKS

SMALL = {
    "outer_diameter": 180, "inner_diameter": 136, "thickness": 2.1, "cone_height": 3.7, "clamp_pivot_diameter": 140,
    "release_pivot_diameter": 141, "ridge_diameter": 175, "lining_outer_radius": 95, "lining_inner_radius": 62,
}  # fmt: skip
BENCHES = {
    "assumed": ("G-98", {}),
    "weakest when new": ("G95", SMALL | {"installed_travel": 3.5, "rivet_depth": 0.6, "force_accuracy": 2}),
    "installed before its peak": ("S-149", SMALL | {"installed_travel": 1.7, "rivet_depth": 0.4}),
    "unusual": ("G-98", {"clamp_pivot_diameter": 140, "release_pivot_diameter": 140, "installed_travel": 4.5}),
}
ANSWERS = dict.fromkeys(QUESTIONS, "It holds, since $T_s > T_e$.")


@pytest.fixture(autouse=True)
def no_earlier_attempts(monkeypatch):
    monkeypatch.setattr(ATTEMPTS, "_latest", {})
    monkeypatch.setattr(ATTEMPTS, "running_cell", "if a < b: pass  # my workings")


def analysed(name):
    lining, sizes = BENCHES[name]
    bench = Bench(lining=lining)
    bench.enter(**sizes)
    return Analysis(bench)


def by_hand(analysis):
    """Almen and László's equation and the lesson's rules, with none of the package's formulas."""
    d, sizes = analysis.design, analysis.bench.sizes
    outer, inner, t, h = sizes["outer_diameter"], sizes["inner_diameter"], d.thickness, d.cone_height
    ratio, k = outer / inner, (outer - inner) / (sizes["ridge_diameter"] - sizes["clamp_pivot_diameter"])
    shape = ((ratio - 1) / ratio) ** 2 / ((ratio + 1) / (ratio - 1) - 2 / math.log(ratio)) / math.pi

    def force(x, sense=-1):
        ring = 4 * 206000 / (0.91 * shape * outer**2) * t * k * x * ((h - k * x) * (h - k * x / 2) + t**2)
        return (1 + sense * d.pivot_friction / 100) * k * ring

    new, worn = sizes["installed_travel"], sizes["installed_travel"] - 2 * sizes["rivet_depth"]
    mu = {"G95": 0.45, "G-98": 0.4, "S-149": 0.36}[analysis.bench.lining]
    arm, weakest = mu * (sizes["lining_outer_radius"] + sizes["lining_inner_radius"]) / 1e3, min(new, worn, key=force)
    least, slope = force(weakest), (force(weakest + 1e-6) - force(weakest)) / 1e-6
    margin = math.hypot(slope * 0.1, slope * 2 * 0.05 * (weakest == worn), least * sizes["force_accuracy"] / 100)
    return force, {
        "own_clamp_force": {"new": force(new), "worn": force(worn)},
        "own_torque": {"answer": arm * least},
        "own_service_factor": {"least": arm * least / 144, "greatest": arm * force(np.linspace(worn, new)).max() / 144},
        "own_uncertainty": {"force": margin, "torque": arm * least * math.hypot(margin / least, 0.05 / mu)},
    }


def plot_of(force, senses=(1, -1)):
    ax, travel = Figure().subplots(), np.linspace(0, 5, 60)
    for sense in senses:
        ax.plot(travel, force(travel, sense))
    ax.set(xlabel="Travel (mm)", ylabel="Force (N)")
    return ax


def answer_everything(analysis):
    force, answers = by_hand(analysis)
    replies = [getattr(tasks, task).check(analysis, **numbers) for task, numbers in answers.items()]
    return [tasks.own_plot.check(analysis, plot=plot_of(force)), *replies]


def report_of(analysis, folder, **words):
    reply = lab_report(analysis.bench, folder / "report.html", name="A student", **words)
    return repr(reply), (folder / "report.html").read_text("utf-8")


@pytest.mark.parametrize("name", BENCHES)
def test_a_hand_calculation_is_right_on_its_own_bench_and_wrong_on_another(name):
    analysis, other = analysed(name), analysed("unusual" if name == "assumed" else "assumed")
    assert all(reply.right for reply in answer_everything(analysis))
    force, answers = by_hand(analysis)
    assert tasks.own_plot.check(other, plot=plot_of(force)).right is False
    for task, numbers in answers.items():
        check = getattr(tasks, task).check
        assert check(analysis, **{key: f"{value:.3g}".replace(".", ",") for key, value in numbers.items()}).right
        assert check(other, **numbers).right is False
        blank = check(analysis, **dict.fromkeys(numbers, ...))
        assert blank.right is None and not re.search(r"\d{3}", blank.message + blank.hint)


def test_mistakes_on_own_data_are_named():
    analysis = analysed("assumed")
    force, answers = by_hand(analysis)
    reply = tasks.own_clamp_force.check(analysis, new=force(3, 1), worn=force(2.1)).message
    assert "loading branch" in reply and "one lining" in reply
    half = tasks.own_clamp_force.check(analysis, new=force(3), worn=...)
    assert half.right is False and "That is right" in half.message
    assert "Did you mean" in tasks.own_clamp_force.check(analysis, wron=1).message
    assert "new=... and worn=..." in tasks.own_clamp_force.check(analysis, 1, 2).message
    uniform_pressure = 2 * 0.4 * force(1.2) * 2 / 3 * (107.5**3 - 72.5**3) / (107.5**2 - 72.5**2) / 1e3
    assert "uniform pressure" in tasks.own_torque.check(analysis, uniform_pressure).message
    least = answers["own_service_factor"]["least"]
    reply = tasks.own_service_factor.check(analysis, least=least, greatest=least * force(3) / force(1.2))
    assert "between new and worn" in reply.message
    assert "clamp force's contribution" in tasks.own_uncertainty.check(analysis, torque=least * 144 / 8).message
    assert "unloading branch" in tasks.own_plot.check(analysis, plot_of(force, [1])).message


def test_the_students_estimate_is_close_to_the_full_budget():
    analysis = analysed("assumed")
    estimate = by_hand(analysis)[1]["own_uncertainty"]["torque"]
    assert estimate == pytest.approx(math.hypot(*analysis.budget.values()), rel=0.02)


def test_the_notebook_shows_no_own_result_before_an_attempt():
    analysis, notebook = analysed("assumed"), next(NOTEBOOKS.glob("04*.ipynb")).read_text("utf-8")
    shown = np.array(
        re.findall(r"\d+\.?\d*", re.sub(r'"(image/png|id)": "[^"]*"|base64,[^"]*', "", notebook)), dtype=float
    )
    for task in ("own_clamp_force", "own_torque", "own_service_factor"):
        for value in by_hand(analysis)[1][task].values():
            assert not np.isclose(shown, value, rtol=0.0025).any(), (task, value)
    assert all(question in notebook for question in QUESTIONS.values())
    assert "first attempt" in repr(after_attempt(tasks.own_torque, analysis.torque))
    tasks.own_torque.check(analysis, 1)
    assert "230 ±" in repr(after_attempt(tasks.own_torque, analysis.torque))


def test_a_finished_report_holds_the_students_work_and_calls_no_real_clutch_a_failure(tmp_path, monkeypatch):
    analysis, titles = analysed("unusual"), []
    monkeypatch.setattr(report, "figure", lambda p: titles.extend(ax.get_title() for ax in p.figure.axes) or "")
    answer_everything(analysis)
    reply, page = report_of(analysis, tmp_path, answers=ANSWERS, conclusions="Good.")
    assert "Nothing." in reply and "Still missing" not in page and "Computed results" in page
    assert page.count("<pre>if a &lt; b: pass  # my workings</pre>") == 5 and 'alt="My plot' in page
    assert page.count("It holds, since <math") == 4 and page.count("✓ Right.") == 5
    assert titles and "fails" not in "".join(titles) and "✗ A pivot ring" not in page and "is unusual" in page


def test_an_unfinished_report_says_what_is_missing_and_gives_no_result_away(tmp_path):
    analysis = analysed("assumed")
    other = analysed("unusual")
    tasks.own_clamp_force.check(other, **by_hand(other)[1]["own_clamp_force"])
    tasks.own_torque.check(analysis, "<b>$x$")
    reply, page = report_of(analysis, tmp_path, answers={"rig": " ...\n", "fit": r"$\frac{$ and $\oops$"})
    expected = ["“Clamp force” was checked against other", "“Torque capacity” is not right", "“Uncertainty” has no"]
    expected += ["“Spring characteristic” has no", "written for the answer to the question “rig”", "the conclusions"]
    for words in [*expected, "question “fit” could not be typeset"]:
        assert words in reply and words in page[: page.index("<h2>")]
    assert "Computed results" not in page and "3188 N" not in page and "<b>$" not in page
    for answers, words in (({"fitt": "a"}, "Did you mean"), ("text", "name each question"), ({"fit": 3}, "in quotes")):
        with pytest.raises(InputError, match=words):
            report_of(analysis, tmp_path, answers=answers)


@pytest.mark.parametrize(
    "text",
    [
        r"$\text{<b>bold</b>}$",
        r"$\text{&lt;b&gt;} &#60;b&#62;$",
        r"$\href{page.html}{x} \style{color:red}{y} \class{a}{z}$",
        r'$\color{red" title="a}x \hspace{1em" title="a}$',
        r"$\operatorname{<b>} \mbox{</math><b>} \verb|<b>|$",
        r"$\newcommand{\a}{\a\a}\a$",
        "$" + "{" * 900 + "x" + "}" * 900 + "$",
        "<b>$a<b>c$</b>",
    ],
)
def test_maths_cannot_add_markup(text):
    paragraph = ElementTree.fromstring(with_maths(text))
    for element in list(paragraph.iter())[1:]:
        assert element.tag.startswith("m") and not element.attrib.keys() & {"href", "style", "class", "title"}


def test_maths_is_typeset_and_other_dollars_stay_text():
    assert "<mfrac>" in with_maths(r"$\frac{a}{b}$") and 'display="block"' in with_maths("$$ x^2 $$")
    assert "<mo>&lt;</mo>" in with_maths("$a < b$") and "<mi>μ</mi>" in with_maths(r"$\mu$")
    for text in ("It costs $5 or $6.", "A lone $ & **stars**", r"$\frac{a$", r"$\mue$"):
        assert html.escape(text) in with_maths(text)
    assert unreadable_formulas(r"$\mu$ and $\mue$") == [r"$\mue$"]


@pytest.mark.parametrize(("slope", "bite"), [(12, 120), (12, 50), (0, 85), (6, 160)])
def test_a_launch_fills_its_time_axis(slope, bite):
    explorer = figures.launch.explore(analysed("assumed").design)
    explorer._controls["slope"].slider.value, explorer._controls["bite"].slider.value = slope, bite
    speeds = explorer._canvas.artists[0]
    assert 0.5 <= speeds.panel.curve("engine")[-1, 0] / speeds.ax.get_xlim()[1] <= 1
