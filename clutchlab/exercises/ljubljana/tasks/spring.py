"""Parts A and B: the rig, the spring's levers and fingers, and wear."""

import sympy as sp

from clutchlab.assessment import ChoiceTask, ModelTask, NumberTask, PredictTask
from clutchlab.elements.diaphragm import lever_ratio

D_e, D_i, D_a, D_b, D_r, d_b, phi, F_b = sp.symbols("D_e D_i D_a D_b D_r d_b varphi F_b", positive=True)
y, b, t, L_f, n_f, E = sp.symbols("y b t L_f n_f E", positive=True)
_ENERGY = 6 * (F_b * y / n_f) ** 2 / (E * b * t**3)

rig_correction: NumberTask = NumberTask(
    answer=lambda: 4800 * lever_ratio(205, 157, 200, 162) / lever_ratio(205, 157, 190, 162),
    unit="N",
    mistakes={
        "The ratio is inverted. The fulcrum ring has the longer arm, so its force is smaller.": lambda: 4800 * 38 / 28,
        "The lever arms are measured from the pivot ring, and not from the axis.": lambda: 4800 * 190 / 200,
    },
    hint="The same deflection needs the same moment about the pivot ring. Find the lever arm of each force.",
    solution=lambda: (
        f"The lever arms are 14 mm and 19 mm, so the force is 4800 N × 14/19 = {rig_correction.answer():.0f} N. A "
        "punch only 5 mm inside the fulcrum ring reads a third too high. The travel needs the inverse correction."
    ),
)

bearing_work = ModelTask(
    terms=lambda: {"the work of the bearing's force": F_b * phi * (D_r - d_b) / 2},
    units=dict.fromkeys((D_e, D_i, D_a, D_b, D_r, d_b), "m") | {F_b: "N", phi: ""},
    where=lambda: D_r > d_b,
    mistakes={
        "These are diameters. The lever arm is a difference of radii.": lambda: F_b * phi * (D_r - d_b),
        "During release the spring rests on the other pivot ring.": lambda: F_b * phi * (D_b - d_b) / 2,
        "The lever arm is measured from the support, and not from the axis.": lambda: F_b * phi * d_b / 2,
        "That is the moment. Work also needs the angle of rotation.": lambda: F_b * (D_r - d_b) / 2,
    },
    hint="Find the support in the third sketch. The force moves by the angle times its radial distance from there.",
    solution="The lever arm is $(D_r - d_b)/2$, so the work is `F_b * phi * (D_r - d_b) / 2`.",
)

finger_energy = ModelTask(
    terms=lambda: {"the strain energy per unit length": _ENERGY},
    units=dict.fromkeys((y, b, t, L_f), "m") | {F_b: "N", n_f: "", E: "Pa"},
    mistakes={
        "The fingers share the bearing's force, so one finger carries only its part.": lambda: _ENERGY * n_f**2,
        "That is for all the fingers together. Give the energy of one finger.": lambda: _ENERGY * n_f,
        "That is the moment at the root. At the slice, the lever arm is shorter.": lambda: _ENERGY.subs(y, L_f),
        "The distance $y$ is measured from the tip, where the moment is zero.": lambda: _ENERGY.subs(y, L_f - y),
        "The finger bends across its thickness, so the thickness is cubed in $I$.": lambda: _ENERGY * t**2 / b**2,
    },
    hint="The bending moment is the force on one tip times its distance from the slice. The section is a rectangle, "
    "whose second moment of area is its width times the cube of its depth, divided by 12.",
    solution="With $M = F_b\\,y/n_f$ and $I = b\\,t^3/12$, it is `(F_b * y / n_f)**2 / (2 * E * b * t**3 / 12)`.",
)

branch = ChoiceTask(
    answer="unloading",
    replies={
        "loading": "That branch applies while the spring is pressed further, as when the pedal goes down.",
        "unloading": "The spring relaxes as it closes the clutch, so friction reduces its force.",
        "middle": "That is the spring without friction. A spring that has just moved is on one of the two branches.",
    },
    hint="As the pedal comes up, does the ring's deflection increase or decrease?",
    solution="The deflection decreases, so the lower branch applies, and the clamp force has the factor $1 - f_p$.",
)

thicker_spring = PredictTask(
    answer="shrinks",
    replies={
        "grows": "The whole curve rises, but the linear term of equation (1) rises fastest.",
        "stays the same": "The thickness is more than a scale factor, because it also stands inside the bracket.",
        "shrinks": "The curve rises, and its shape changes too.",
    },
    solution="The linear term of equation (1) grows with $t^3$, and the nonlinear term only with $t$. The dip "
    "vanishes when $h_0/t$ falls to $\\sqrt{2}$. Because thickness and cone height change the shape in different "
    "ways, one measured curve can determine both.",
)

first_wear = PredictTask(
    answer="rises",
    replies={
        "rises": "The spring is installed beyond the peak of its characteristic.",
        "stays the same": "The pressure plate moves as the linings wear, so the spring's deflection changes.",
        "falls": "A coil spring would lose force, but this spring is installed beyond its peak.",
    },
    solution="Wear lets the spring relax, so the working point moves left, and climbs over the peak before it falls. "
    "A linear spring with the same force and travel would lose more than half of its force. With too little "
    "installed travel, the worn point slides down the steep side, and the clutch slips before its linings are used up.",
)
