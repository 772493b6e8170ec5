import numpy as np
import pytest

from clutchlab.display.axes import ticks


@pytest.mark.parametrize(
    ("limits", "labels"),
    [
        ((0, 1.3), ["0.0", "0.5", "1.0"]),
        ((-150, 300), ["−100", "0", "100", "200", "300"]),
        ((0, 0.03), ["0.000", "0.005", "0.010", "0.015", "0.020", "0.025", "0.030"]),
        ((0, 2.5e7), ["0", "0.5e7", "1e7", "1.5e7", "2e7", "2.5e7"]),
    ],
)
def test_a_scale_has_round_numbers(limits, labels):
    assert list(ticks(*limits).values()) == labels


def test_every_label_reads_as_the_value_at_which_it_stands():
    generator = np.random.default_rng(0)
    for _ in range(500):
        size = 10 ** generator.uniform(-9, 12)
        low = size * generator.uniform(-50, 50)
        marks = ticks(low, low + size)
        assert 2 <= len(marks) <= 7
        for value, label in marks.items():
            assert low - 1e-6 * size <= value <= low + 1.000001 * size
            assert float(label.replace("−", "-")) == pytest.approx(value, abs=1e-6 * size)
