"""Write the synthetic curves in data/samples: `python tools/make_samples.py`."""

from clutchlab.exercises.ljubljana.lab import Bench
from clutchlab.exercises.ljubljana.lab.rig import synthetic_curve
from clutchlab.files import DATA

# The made-up spring differs a little from its assumed sizes, as a real one does, so that a fit has something to find.
TRUTH = {"thickness": 2.38, "cone_height": 3.95, "pivot_friction": 5, "finger_correction": 1.25}
SLACK = {"plate": 0.12, "bearing": 0.3}
SEEDS = {"plate": 1, "bearing": 2}


def sample_text(side: str) -> str:
    curve = synthetic_curve(Bench().design().changed(**TRUTH), side, slack=SLACK[side], seed=SEEDS[side])
    title = (
        f"# SYNTHETIC: a diaphragm spring pressed at the {side}. Computed by tools/make_samples.py and not measured."
    )
    rows = (f"{travel:.1f},{force:.0f}" for travel, force in zip(curve.travel, curve.force, strict=True))
    return "\n".join([title, "Travel (mm),Force (N)", *rows, ""])


if __name__ == "__main__":
    for name in SLACK:
        (DATA / "samples" / f"synthetic_{name}.csv").write_text(sample_text(name), encoding="utf-8", newline="\n")
