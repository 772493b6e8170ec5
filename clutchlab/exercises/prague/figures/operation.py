"""The clutch at work: its setting, its wear, and a jam."""

import numpy as np

from clutchlab.display import Knob, Panel, diagram
from clutchlab.display.style import BLUE, GREY, INK, PALE_BLUE, PALE_ORANGE, RED
from clutchlab.exercises.prague.overload import Jam, lining_starts
from clutchlab.exercises.prague.worksheet import sheet
from clutchlab.exercises.steps.disc_spring import spring_of
from clutchlab.worksheet import Design
from clutchlab.worksheet.units import size

_NUT = "Nut torque $T_{nut}$ (N·m)"
_SLIP = "Slip torque (N·m)"


def _setting_line(design: Design, reach: float) -> tuple[list[float], list[float]]:
    """The corners of the setting law, so that its kink at free slip is exact."""
    free_slip = design.lever_release_nut_torque
    return [0, free_slip, max(reach, free_slip)], [design.slip_torque, 0, 0]


@diagram(
    sheet,
    "The operator's setting chart",
    widths=(1, 1.7),
    height=3.0,
    sliders=["nut_torque", "thread_friction", "nut_friction"],
    knobs=[Knob("scatter", "Thread friction ±", 0.08, "", (0, 0.15, 0.01))],
    readouts=["lever_slip_torque", "lever_release_nut_torque"],
)
def setting(design: Design, shares: Panel, chart: Panel, *, scatter: float) -> None:
    total, thread = design.nut_lever, design.thread_torque / design.stud_force
    useful = design.thread_pitch / (2 * np.pi)  # The torque for each newton of stud force, if there were no friction.
    parts = {
        "compressing the spring": useful,
        "thread friction": thread - useful,
        "friction under the nut": total - thread,
    }
    shares.sketch("What the nut torque is spent on", x=(-4, 104), y=(-4, 92))
    for row, (name, part) in enumerate(parts.items()):
        percent, level = 100 * np.nan_to_num(part / total), 60 - 28 * row
        shares.box((0, level), (percent, level + 12), fill=PALE_BLUE)
        shares.text((0, level + 12), f"{name}: {percent:.0f} %", side="ne")
    slick, dry = (design.changed(thread_friction=max(design.thread_friction + s, 0)) for s in (-scatter, scatter))
    reach = max(20, design.nut_torque)
    chart.graph(_NUT, _SLIP, "Setting chart", x=(-0.5, reach), y=(-40, 1300))
    ends = [(each.lever_release_nut_torque, 0) for each in (slick, dry)]
    chart.shape([(0, design.slip_torque), *ends], fill=PALE_BLUE, edge=None)
    at_rim = [0, design.release_nut_torque], [design.slip_torque, 0]
    chart.line(*at_rim, "thesis", colour=GREY, style="--", at=0.75, side="sw", ghost=False)
    chart.line(*_setting_line(design, reach), "free slip", at=0.95)
    span = [slick.lever_slip_torque, dry.lever_slip_torque]
    chart.line([design.nut_torque] * 2, span, colour=INK, width=1.2, ghost=False)
    label = " to ".join(dict.fromkeys(f"{torque:.0f}" for torque in span))
    chart.point(design.nut_torque, design.lever_slip_torque, f"{label} N·m", size=8)


@diagram(
    sheet,
    "One measurement redraws the chart",
    height=3.0,
    knobs=[
        Knob("free_slip", "Free slip found at", 12.5, "N*m", (6, 18, 0.25)),
        Knob("wanted", "Slip torque wanted", 600, "N*m", (100, 1100, 25)),
    ],
)
def calibration(design: Design, chart: Panel, *, free_slip: float, wanted: float) -> None:
    chart.graph(_NUT, _SLIP, x=(0, 20), y=(-190, 1300))
    chart.line(*_setting_line(design, 20), "calculated", colour=GREY, style="--", at=0.38, side="ne")
    chart.line([0, free_slip, 20], [design.slip_torque, 0, 0], "recalibrated", at=0.15, side="sw")
    share = max(1 - wanted / design.slip_torque, 0)
    nut, old = share * free_slip, share * design.lever_release_nut_torque
    chart.line([0, nut, nut], [wanted, wanted, 0], colour=INK, width=0.8, ghost=False)
    chart.point(free_slip, 0, "measured", colour=BLUE, marker="D", side="s")
    chart.point(nut, wanted, f"tighten to {nut:.1f} N·m", size=8)
    if np.isfinite(old):
        got = design.slip_torque * max(1 - old / free_slip, 0)
        chart.text((20, 1300), f"The old chart says {old:.1f} N·m,\nwhich would give {got:.0f} N·m.", side="sw")


@diagram(
    sheet,
    "Wear relaxes the disc spring",
    sliders=["lining_wear", "nut_torque", "spring_thickness", "spring_cone_height"],
    readouts=["installed_deflection", "worn_slip_torque", "worn_set_slip_torque"],
    checks=["disc_spring"],
    height=3.0,
)
def wear(design: Design, force: Panel, torque: Panel) -> None:
    spring = spring_of(design, "spring_thickness", "spring_cone_height")
    travel = np.linspace(0, design.spring_cone_height, 41)
    force.graph("Deflection $s$ (mm)", "Force (kN)", "Disc spring", x=(0, 8), y=(0, 75))
    force.line(travel, spring.force(travel / 1e3) / 1e3)
    force.point(design.spring_allowed_deflection, design.spring_working_limit / 1e3, "limit", colour=RED, marker="s")
    force.point(design.installed_deflection, design.clamp_force / 1e3, "new", side="se")
    force.point(design.worn_deflection, design.worn_clamp_force / 1e3, "worn", colour=GREY, marker="v", side="nw")
    worn = np.linspace(0, max(2, design.lining_wear), 81)
    sweep = design.sweep(lining_wear=worn)
    torque.graph("Wear of all linings $w$ (mm)", _SLIP, "Slip torque", x=(-0.05, worn[-1]), y=(-40, 1300))
    torque.line(worn, sweep.worn_slip_torque, "nuts slack", at=0.45, side="ne")
    torque.line(worn, sweep.worn_set_slip_torque, "nuts set", colour=RED, style="--", at=0.15, side="ne")
    if np.isnan(design.installed_deflection):
        torque.text((worn[-1] / 2, 600), "This spring is too weak\nto give the clamp force.", colour=RED)
    torque.point(design.lining_wear, [design.worn_slip_torque, design.worn_set_slip_torque])


@diagram(
    sheet,
    "A jam: torque, speed and temperature",
    layout="AB;CD",
    height=4.4,
    sliders=["sliding_friction", "low_speed", "drum_wall_thickness", "implement_inertia"],
    knobs=[Knob("time", "Time", 5, "s", (0, 20, 0.1), play=True)],
    readouts=["sliding_torque", "slip_power"],
)
def jam(design: Design, torque: Panel, history: Panel, speed: Panel, profile: Panel, *, time: float) -> None:
    event, clock = Jam(design), r"Time $\tilde t$ (s)"
    end = max(1.5, 1.1 * event.stop)
    early = np.sort([*np.linspace(0, end, 60), event.breakaway, max(event.breakaway - 1e-9, 0), event.stop])
    torque.graph("", "Torque (N·m)", "The first moments", x=(0, end), y=(0, 2000))
    moving = np.array([0, min(event.stop, max(1900 - design.working_torque, 0) / design.jam_rate)])
    torque.line(moving, event.load(moving), "load", colour=GREY, style="--", at=0.8, side="se", ghost=False)
    torque.line(early, event.torque(early), "clutch", at=0.8)
    speed.graph(clock, "Speed (rpm)", x=(0, end), y=(-30, 1100))
    speed.line([0, end], [design.low_speed] * 2, "tractor", colour=GREY, style="--", at=0.85, ghost=False)
    speed.line(early, event.speed(early) / size("rpm"), "implement", at=0.85)
    allowed, limit_time = design.allowed_temperature_rise, event.time_to_limit()
    late = 20 * np.linspace(0, 1, 41) ** 1.5
    history.graph(
        clock,
        "Temperature rise (K)",
        f"The hottest face reaches its limit at {limit_time:.1f} s",
        x=(-0.5, 20.5),
        y=(-25, 700),
    )
    history.limit("allowed", y=allowed)
    history.line(late, event.mean_rise(late), "mean", colour=GREY, style="--", at=0.8, side="se", ghost=False)
    history.line(late, event.hottest_rise(late), "hottest face", colour=RED, at=0.9, side="nw")
    history.point(time, event.hottest_rise(time), colour=RED)
    depth = np.sort([*np.linspace(0, design.pack_thickness, 50), *(1e3 * event.faces)])
    profile.graph("Axial position (mm); linings shaded", "Temperature rise (K)", x=(0, depth[-1]), y=(0, 700))
    rise = np.maximum(event.rise(time, depth / 1e3)[0], 0)
    for start in lining_starts(design):
        profile.band([start, start + design.lining_thickness], 0, max(700, rise.max()), fill=PALE_ORANGE)
    profile.line(depth, rise, f"at {time:.1f} s", colour=RED, at=0.8, ghost=False)
