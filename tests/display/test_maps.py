"""On a design map, every label must be seen to belong to its mark."""

import numpy as np
import pytest

from clutchlab import feasible_region
from clutchlab.display import lettering
from clutchlab.display.panel import Line
from clutchlab.exercises.pardubice import REPAIRED, sheet, tasks

FORK = tasks.fork_design.checks, {"fork_section_width": (20, 31), "fork_pocket_depth": (8, 15)}
LINKAGE = tasks.linkage_design.checks, {"pedal_force": (70, 150), "master_bore": (14, 23)}


@pytest.mark.parametrize("height", [14, 30])
def test_crowded_curves_never_drive_a_label_away_from_its_point(height):
    ink = np.mgrid[120:280:3, 100:200:3].reshape(2, -1).T
    left, bottom, right, top = lettering.place((200, 150), (70, height), "ne", True, (0, 0, 400, 300), [], ink)
    assert np.hypot(max(left - 200, 200 - right, 0), max(bottom - 150, 150 - top, 0)) <= 30


@pytest.mark.parametrize("inputs", [{}, REPAIRED])
@pytest.mark.parametrize(("checks", "ranges"), [FORK, LINKAGE])
def test_numbers_stand_on_their_lines_and_the_design_beside_its_label(inputs, checks, ranges):
    canvas = feasible_region(sheet(**inputs), checks, **ranges)
    canvas.png()
    artist = canvas.artists[0]
    *numbers, design = artist.panel.labels
    lines = [mark for mark in artist.panel.marks if isinstance(mark, Line) and mark.style]
    for number in numbers:
        assert any((line.points == number.anchor).all(axis=1).any() for line in lines if line.colour == number.colour)
    point, box = artist.ax.transData.transform(design.anchor), np.array(artist.label_boxes[-1])
    assert numbers and np.hypot(*(point - np.clip(point, box[:2], box[2:]))) <= 30
    assert (point > artist.ax.bbox.min + 8).all() and (point < artist.ax.bbox.max - 8).all()
