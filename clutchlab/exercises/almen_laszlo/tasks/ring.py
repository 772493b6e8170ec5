"""Tasks of part A: the force and the stresses of the ring."""

from dataclasses import replace

import sympy as sp

from clutchlab.aliases import Array
from clutchlab.assessment import ExpressionTask, ModelTask, NumberTask, PlotTask, PredictTask
from clutchlab.exercises.almen_laszlo.worksheet import sheet
from clutchlab.exercises.steps.disc_spring import spring_of
from clutchlab.worksheet import Design

_E, _r, _r_c, _r_i, _r_e, _b, _t, _h_0, _s = sp.symbols("E' r r_c r_i r_e b t h_0 s", positive=True)
_strain, _y, _beta, _phi = sp.symbols("varepsilon y beta varphi", real=True)
_delta = sp.Symbol("delta", positive=True)

hoop_energy = ModelTask(
    terms=lambda: {"the strain energy of the hoop": sp.pi * _r * _E * _strain**2},
    units={_E: "Pa", _strain: "", _r: "m"},
    known={_y: (_h_0 - _s / 2) * (_r - _r_c) / _b - _strain * _b * _r / _s},  # the strain, solved for y
    mistakes={
        "The factor ½ is missing. The stress grows from zero as the hoop is strained.": lambda: (
            2 * sp.pi * _r * _E * _strain**2
        ),
        "That is the energy per unit volume. Multiply it by the hoop's circumference.": lambda: _E * _strain**2 / 2,
        "The strain appears twice: once by itself, and once in the stress.": lambda: sp.pi * _r * _E * _strain,
        "The hoop is a thin ring, not a full disc. Its length is its circumference.": lambda: (
            sp.pi * _r**2 * _E * _strain**2 / 2
        ),
    },
    hint=r"Express the stress by Hooke's law. The hoop's volume is its length times $\mathrm{d}r\,\mathrm{d}y$.",
    solution=r"The energy per unit volume is $E'\varepsilon^2/2$, and the volume $2\pi r\,\mathrm{d}r\,\mathrm{d}y$. "
    "So the answer is `E_plate * epsilon**2 / 2 * 2 * sp.pi * r`.",
)


def _larger_ring() -> Design:
    return sheet(outer_diameter=200, inner_diameter=160, cone_angle=10)


def _thickness(stiffness_scale: float = 1) -> float:
    ring = _larger_ring()
    return (3000 / (stiffness_scale * ring.stiffness_factor * ring.cone_height)) ** (1 / 3)


needed_thickness = NumberTask(
    answer=_thickness,
    unit="mm",
    tolerance=0.006,
    mistakes={
        "You used the paper's $C$. It depends on the diameters, so calculate it again.": lambda: _thickness(
            sheet().stiffness_factor / _larger_ring().stiffness_factor
        ),
        "You used the paper's cone height. Calculate it from the new width and angle.": lambda: _thickness(
            sheet().cone_height / _larger_ring().cone_height
        ),
        "Poisson's ratio is missing: $C$ contains the plate modulus $E'$.": lambda: _thickness(1 - 0.3**2),
        "The ring's width is half of the difference between the diameters.": lambda: _thickness(2),
        "Check the power of $t$: there is one more $t$ in front of the bracket.": lambda: _thickness() ** 1.5,
    },
    hint=r"Calculate $h_0$, $\delta$, $K_1$ and $C$, in that order. Then set $s = h_0$ in equation (1), and solve for "
    "$t$.",
    solution=lambda: (
        f"The new ring has $h_0$ = {_larger_ring().text('cone_height', 4)}, $K_1$ = "
        f"{_larger_ring().text('spring_shape_factor', 4)} and $C$ = {_larger_ring().text('stiffness_factor', 4)}. In "
        rf"the flat position $F_h = C\,t^3 h_0$, so $t = \sqrt[3]{{F_h/(C h_0)}}$ = {_thickness():.3f} mm."
    ),
)


def _force(deflection: Array, height: float | None = None) -> Array:
    spring = spring_of(sheet(), "thickness", "cone_height")
    return (spring if height is None else replace(spring, height=height / 1e3)).force(deflection / 1e3)


force_plot = PlotTask(
    curves={"the force of equation (1) in newtons": _force},
    span=(0, 8),
    hint="Copy the example, with `spring_force` as the formula. It has four symbols, so list all four in "
    "`sp.lambdify`, and give their values in the same order. The cone height is `paper.cone_height`.",
    solution="Make the function with `force_of = sp.lambdify((s, h_0, t, C), spring_force)`. Then plot it with "
    "`ax.plot(deflections, force_of(deflections, paper.cone_height, paper.thickness, paper.stiffness_factor))`, label "
    "both axes, and finish with `tasks.force_plot.check(ax)`.",
)

height_slider = PlotTask(
    curves={"the force in newtons for that cone height": _force},
    span=(0, 8),
    slider=(1, 6),
    hint="Put your plotting lines from Task 3 inside `draw`, indented by four spaces, and use its argument `height` as "
    "the cone height. The function must create its own figure with `plt.subplots()`.",
    solution="Inside `draw`, plot `force_of(deflections, height, paper.thickness, paper.stiffness_factor)` on new, "
    "labelled axes. Then write `slider = widgets.interactive(draw, height=(1.0, 6.0, 0.1))`, `display(slider)` and "
    "`tasks.height_slider.check(slider)`.",
)

wear_reserve = ExpressionTask(
    answer=lambda: _h_0 - sp.sqrt(_h_0**2 - 2 * _t**2),
    where=lambda: _h_0**2 > 2 * _t**2,
    mistakes={
        "That root lies beyond the flat position, but wear reduces the deflection.": lambda: (
            _h_0 + sp.sqrt(_h_0**2 - 2 * _t**2)
        ),
        "That is the peak. With more wear, the force falls again to its value in the flat position.": lambda: (
            _h_0 - sp.sqrt((_h_0**2 - 2 * _t**2) / 3)
        ),
        "That is the flat position itself. The cubic equation has two more roots.": lambda: _h_0,
        "That is the distance from the flat position. The question asks for the deflection.": lambda: sp.sqrt(
            _h_0**2 - 2 * _t**2
        ),
    },
    hint="Set equation (1) equal to its own value at $s = h_0$. `sp.solve(sp.Eq(left, right), s)` lists three roots. "
    "Decide which of them wear can reach.",
    solution=r"$F(s) - F(h_0)$ factorises into $\tfrac12 C t\,(s - h_0)\left[(s - h_0)^2 - h_0^2 + 2t^2\right]$. "
    "The only root below $h_0$ is `h_0 - sp.sqrt(h_0**2 - 2 * t**2)`.",
)

_BENDING = _E * _s * _t / (2 * _b * _r_e)
_STRETCHING = _E * _s * (_h_0 - _s / 2) * (_r_e - _r_c) / (_b**2 * _r_e)

corner_stress = ModelTask(
    terms=lambda: {"the bending stress": _BENDING, "the stretching stress": _STRETCHING},
    units={_E: "Pa"} | dict.fromkeys((_r_c, _r_i, _r_e, _b, _t, _h_0, _s), "m"),
    known={_r_i: _r_e - _b, _delta: _r_e / (_r_e - _b), _beta: _h_0 / _b, _phi: _s / _b},
    where=lambda: sp.And(_r_e > _r_c, 2 * _h_0 > _s),
    mistakes={
        "That is corner IV. Corner III lies on the lower face, where $y$ is negative.": lambda: _STRETCHING - _BENDING,
        "That is corner II. Corner III lies at the outer edge.": lambda: (_STRETCHING + _BENDING).subs(_r_e, _r_i),
        "That is the strain. Hooke's law turns it into a stress.": lambda: (_STRETCHING + _BENDING) / _E,
        "The coordinate $y$ starts at the middle of the thickness, not at a face.": lambda: _STRETCHING + 2 * _BENDING,
    },
    hint="Read the coordinates $r$ and $y$ of corner III from the figure, with their signs. Put them into the strain, "
    "and apply Hooke's law.",
    solution="Corner III lies at $r = r_e$ and $y = -t/2$, so the stress is "
    "`E_plate * strain.subs({r: r_e, y: -t / 2})`.",
)


def _growth(**change: float) -> str:
    force, stress = (100 * (sheet(**change)[name] / sheet()[name] - 1) for name in ("flat_force", "flat_stress_iii"))
    return f"The force rises by {force:.0f} % and the stress by {stress:.0f} %."


thicker_sheet = PredictTask(
    answer="force",
    replies={
        "force": "The force contains the higher power of the thickness.",
        "stress": "At a given deflection, only the bending part of the stress depends on the thickness.",
        "equal": "They would grow equally only if both contained the same power of the thickness.",
    },
    solution=lambda: (
        f"{_growth(thickness=2.04)} In the flat position, the force is proportional to $t^3$. The bending stress is "
        "only proportional to $t$, and the larger stretching stress does not change. Thicker sheet is therefore an "
        r"efficient way to gain force, until $h_0/t$ falls to $\sqrt2$ and the peak disappears."
    ),
)

steeper_cone = PredictTask(
    answer="stress",
    replies={
        "force": "That holds for thicker sheet, but the cone height enters the formulas differently.",
        "stress": "This is the opposite of what thicker sheet does.",
        "equal": "That would hold for bending alone, but a steeper cone also stretches the hoops more.",
    },
    solution=lambda: (
        f"{_growth(cone_angle=13.2)} In the flat position, the force is proportional to $h_0$, but the stretching "
        "stress is proportional to $h_0^2$. The valley also becomes deeper, and between 13° and 14° the spring begins "
        "to snap through. For a high force at a low stress, choose thick sheet and a shallow cone."
    ),
)
