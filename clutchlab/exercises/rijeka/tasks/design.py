"""Parts D and E: the second opinion, the repair, the best pack, and the clutch cover."""

from functools import cache, partial
from types import SimpleNamespace

from clutchlab.assessment import ChoiceTask, DesignTask, NumberTask, OwnDataTask, PredictTask
from clutchlab.elements import plate_pack
from clutchlab.exercises.rijeka import REPAIRED, SIMPLE_REPAIR, catalogue, housing, study
from clutchlab.exercises.rijeka.worksheet import PLATE_AND_SPRING_CHECKS, sheet
from clutchlab.simulation.housing_stress import HousingStress
from clutchlab.worksheet import Design

_thesis = cache(sheet)


def _greased() -> Design:
    return sheet(spline_friction=0.1)


heavier_truck = PredictTask(
    answer="shorter",
    replies={
        "longer": "A real truck would indeed slip for longer, if its accelerating torque stayed the same.",
        "the same": "The inertia stays the same in this model, but the accelerating torque does not.",
        "shorter": "That is what the model says, although a real truck would not behave so.",
    },
    solution="The thesis takes its inertia from tests on other trucks, so the mass does not change it. The "
    "accelerating torque, however, is always half of $T_R$, which grows with the mass. A result that moves in the "
    "wrong direction points to an assumption. The spring, in contrast, affects only its rivets and the check on the "
    "clamp force, so it is easy to change.",
)


def _four_pairs(driven: float, intermediate: float) -> float:
    return plate_pack.alternating_pairs(driven, intermediate, 2)


dry_splines = NumberTask(
    answer=lambda: _thesis().guided_pairs,
    mistakes={
        "That is the thesis's value, with both guides at the mean radius.": lambda: _thesis().effective_pairs,
        "The first pair is missing. It receives the whole clamp force.": lambda: _thesis().guided_pairs - 1,
        "The first plate after the pressure plate is a driven plate, so its ratio comes first.": lambda: _four_pairs(
            _thesis().intermediate_force_ratio, _thesis().driven_force_ratio
        ),
        "The intermediate plate has its own force ratio, because its lugs lie further out.": lambda: _four_pairs(
            _thesis().driven_force_ratio, _thesis().driven_force_ratio
        ),
    },
    hint="Find one force ratio for a driven plate and one for the intermediate plate. The first pair has the share 1, "
    "and each plate multiplies the share by its own ratio. Add the four shares.",
    solution=lambda: (
        rf"The driven plates have $\kappa_d$ = {_thesis().driven_force_ratio:.3f}, and the intermediate plate has "
        rf"$\kappa_i$ = {_thesis().intermediate_force_ratio:.3f}. The sum is "
        rf"$1 + \kappa_d + \kappa_d\kappa_i + \kappa_d^2\kappa_i$ = {_thesis().guided_pairs:.2f}. The first pair "
        "therefore takes more than half of the heat."
    ),
)

FREE = [
    "gearbox_rating", "spring_thickness", "spring_cone_height", "rivet_count", "lining_outer_diameter",
    "plate_thickness",
]  # fmt: skip

CATALOGUED = {"gearbox_rating": sorted({row["rating_Nm"] for row in catalogue.rows_of("gearboxes")})}

full_repair = DesignTask(
    start=sheet,
    free=[*FREE, "lining_inner_diameter", "spring_outer_diameter", "ring_ratio", "support_ratio", "spline_friction"],
    # The ring's force and the release force replace the thesis's two checks on the whole disc.
    checks=[
        *(name for name in sheet.model.checks if name not in {"clamp_force", "rivets", *PLATE_AND_SPRING_CHECKS}),
        "launch_torque", "spline_length", *PLATE_AND_SPRING_CHECKS,
    ],
    answer=REPAIRED,
    catalogued=CATALOGUED | {"spline_friction": [0.1, 0.35]},
    hint="Correct the gearbox and grease the splines. If the service factor is too low, use a thicker spring or a "
    "larger support ratio. If a fatigue check fails, use a larger or thinner spring. Then read the design map.",
    solution="The larger ring has lower stresses, and the lever between its supports raises the force. Clutches for "
    "such trucks really are of this size.",
)  # fmt: skip

better_pack = DesignTask(
    start=_greased,
    free=["friction_pairs", "lining_outer_diameter", "lining_inner_diameter"],
    checks=[
        *study.PACK_CHECKS, "half_plate_rate", "guided_rate", "specific_work", "specific_power", "pack_holds_engine",
        "whole_discs", "light_pack", "strong_pack",
    ],
    answer={"lining_outer_diameter": 320, "lining_inner_diameter": 224},
    hint="The mass is proportional to the area, but the torque grows with the mean radius as well.",
    solution="That keeps the four pairs, with a little less lining, placed further out. This sizes only the pack: "
    "we found no diaphragm spring of this diameter that passes the second opinion.",
)  # fmt: skip

sharp_corner = ChoiceTask(
    answer="radius",
    replies={
        "accept": "Look at the last column of the table: the next mesh more than doubles that stress.",
        "refine": "It will never converge. In a perfectly sharp inside corner the elastic stress is infinite.",
        "radius": "Every casting has a fillet there, and with it the stress converges to a finite value.",
    },
    hint="Compare the last two columns of the table as the mesh is refined.",
    solution="Model the fillet radius, then refine until the stress stops changing. A sharp inside corner is a "
    "singularity, like a point load, although the coarsest mesh hides that. With the fillet, the third mesh adds only "
    "about 5 %, so the second mesh is accurate to a few per cent.",
)

lighter_cover = OwnDataTask(lambda design: SimpleNamespace(check=partial(housing.attempt, design)))


def _lightest_housing() -> HousingStress:
    return housing.solve(sheet(**SIMPLE_REPAIR), **housing.LIGHTEST)


_WEAKER_IRON = 100e6

brittle: NumberTask = NumberTask(
    answer=lambda: _lightest_housing().force * _WEAKER_IRON / _lightest_housing().peak_tension,
    unit="N",
    mistakes={
        "That uses the von Mises stress.": lambda: (
            _lightest_housing().force * _WEAKER_IRON / _lightest_housing().peak_stress
        ),
        "The stress is over the limit, so the load must fall.": lambda: (
            _lightest_housing().force ** 2 / brittle.answer()
        ),
    },
    hint="The model is linear: every stress is proportional to the load. Which stress breaks a brittle material?",
    solution=lambda: (
        f"The load times 100/{_lightest_housing().peak_tension / 1e6:.0f} is {brittle.answer() / 1e3:.1f} kN, less "
        "than the spring gives. The von Mises stress is lower here, so it would overrate a brittle casting."
    ),
)
