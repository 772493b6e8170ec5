"""On a design map, every label must be seen to belong to its mark."""

from itertools import combinations

import numpy as np
import pytest

from clutchlab import feasible_region
from clutchlab.display import lettering
from clutchlab.display.panel import Line
from clutchlab.exercises import rijeka
from clutchlab.exercises.pardubice import REPAIRED, sheet, tasks
from clutchlab.exercises.rijeka import tasks as truck_tasks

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


@pytest.mark.parametrize("task", [truck_tasks.better_pack, truck_tasks.full_repair])
def test_the_names_in_a_long_key_neither_overlap_nor_leave_the_picture(task):
    ranges = {"lining_outer_diameter": (240, 420), "lining_inner_diameter": (120, 330)}
    canvas = feasible_region(rijeka.sheet(**rijeka.REPAIRED), task.checks, **ranges)
    canvas.png()
    key = canvas.artists[1]
    boxes = np.array(key.label_boxes)
    assert len(boxes) > 20 and (boxes[:, :2] >= 0).all() and (boxes[:, 2:] <= key.ax.figure.bbox.max).all()
    for one, other in combinations(boxes, 2):
        assert (np.minimum(one[2:], other[2:]) - np.maximum(one[:2], other[:2])).min() <= 1
