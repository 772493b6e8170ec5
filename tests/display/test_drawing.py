import numpy as np
import pytest

from clutchlab.display import lettering, pens

FRAME = (0, 0, 400, 300)
NO_INK = np.empty((0, 2))


@pytest.mark.parametrize("slope", [1, -1])
def test_hatching_covers_a_polygons_area_and_nothing_else(slope):
    generator = np.random.default_rng(7)
    for _ in range(30):
        star = generator.uniform(20, 200, 15) * np.exp(2j * np.pi * (np.arange(15) + generator.random(15)) / 15)
        x, y = np.append(star, star[0]).view(float).reshape(-1, 2).T
        strokes = np.diff(pens.hatching(np.column_stack([x, y]), slope, 0.5).reshape(-1, 2, 2), axis=1)[:, 0]
        assert strokes[:, 1] == pytest.approx(slope * strokes[:, 0])
        assert 0.5 * strokes[:, 0].sum() == pytest.approx((x[:-1] @ y[1:] - x[1:] @ y[:-1]) / 2, rel=1e-3)


def test_hatching_that_meets_corners_exactly_stays_inside():
    square = np.array([(0, 0), (10, 0), (10, 10), (0, 10), (0, 0)], dtype=float)
    ends = pens.hatching(square, 1, 5).reshape(-1, 2, 2)
    assert sorted(np.diff(ends, axis=1)[:, 0, 0]) == pytest.approx([0, 5, 5, 10])


def test_a_label_with_room_takes_the_side_that_it_asks_for():
    left, bottom, right, _ = lettering.place((200, 100), (60, 14), "n", True, FRAME, [], NO_INK)
    assert (left + right) / 2 == 200 and 100 < bottom < 110


def test_a_loose_label_leaves_a_curve_but_a_fixed_one_stays():
    curve = np.column_stack([np.arange(0, 400, 4), np.full(100, 112)])
    assert lettering.place((200, 100), (60, 14), "n", True, FRAME, [], curve)[3] < 112
    assert lettering.place((200, 100), (60, 14), "n", False, FRAME, [], curve)[3] > 112


def test_labels_at_one_point_by_the_edge_stay_apart_and_inside():
    boxes = []
    for _ in range(4):
        boxes.append(lettering.place((395, 295), (50, 14), "ne", True, FRAME, boxes, NO_INK))
    covered = np.zeros((400, 300), int)
    for left, bottom, right, top in np.array(boxes, int):
        covered[left + 1 : right - 1, bottom + 1 : top - 1] += 1
    assert covered.max() == 1 and covered.sum() == 4 * 48 * 12


def test_a_number_keeps_its_width_as_its_digits_change():
    assert len({lettering.bitmap(f"{n} N", "#000000", 10.5, 100).shape[1] for n in (1111, 4080, 9376)}) == 1
