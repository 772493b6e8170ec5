"""Everything the workbook holds, for the tests that apply to all of it."""

import random

import numpy as np

from clutchlab import InputError, exercises
from clutchlab.assessment.tasks import OwnDataTask, Task
from clutchlab.display import Diagram

SHEETS = {name: exercises.load_worksheet(name) for name in exercises.names()}


def _members(module, kind):
    found = ((name, vars(exercises.part(name, module))) for name in exercises.names(module))
    return {f"{name}.{key}": value for name, scope in found for key, value in scope.items() if isinstance(value, kind)}


DIAGRAMS = _members("figures", Diagram) | _members("start", Diagram)
EXPLORERS = {name: diagram for name, diagram in DIAGRAMS.items() if diagram.sliders or diagram.knobs}
TASKS = _members("tasks", Task | OwnDataTask) | _members("start", Task | OwnDataTask)


def random_designs(sheet, count, spread, changes=None):
    """Seeded designs with some inputs, or all, scaled by up to `spread` either way. Impossible ones are passed over."""
    generator, made = random.Random(sheet.name), []
    for _ in range(200 * count):
        inputs = {}
        givens = list(sheet.model.givens.values())
        for given in generator.sample(givens, changes) if changes else givens:
            value = given.default * spread ** generator.uniform(-1, 1)
            value = round(value) if given.whole else value
            if all(compare(value, bound) for _, compare, bound in given.bounds):
                inputs[given.name] = value
        try:
            made.append(sheet(**inputs))
        except InputError:
            continue
        if len(made) == count:
            return made
    raise AssertionError(f"Only {len(made)} possible designs of {sheet.name} were found.")


def extreme_designs(start, free, checks, rounds=12, count=4000):
    """For each free input, the passing designs with its least and its greatest value. `start` must pass.

    A seeded search, which moves some inputs of the extremes so far by up to three powers of ten.
    """
    generator, givens = np.random.default_rng(1), [start.sheet.model.givens[name] for name in free]
    found = np.array([[start[name] for name in free]])
    assert start.sweep().passes(*checks)
    for _ in range(rounds):
        base = found[generator.integers(len(found), size=count)]
        powers = generator.uniform(-3, 3, base.shape) * generator.choice([1, 0.3, 0.1, 0.02], (count, 1))
        tried = base * 10 ** (powers * (generator.random(base.shape) < 0.6))
        for column, given in enumerate(givens):
            values = np.round(tried[:, column]) if given.whole else tried[:, column]
            allowed = np.all([compare(values, bound) for _, compare, bound in given.bounds], axis=0)
            tried[:, column] = np.where(allowed, values, base[:, column])
        found = np.vstack([found, tried[start.sweep(**dict(zip(free, tried.T, strict=True))).passes(*checks)]])
        ends = found[[*found.argmin(axis=0), *found.argmax(axis=0)]]
        found = np.vstack([ends, found[generator.integers(len(found), size=len(ends))]])
    designs = [start.changed(**dict(zip(free, row, strict=True))) for row in ends]
    return {name: (designs[index], designs[index + len(free)]) for index, name in enumerate(free)}
