"""Everything the workbook holds, for the tests that apply to all of it."""

import random

from clutchlab import InputError, exercises
from clutchlab.assessment.tasks import _Task
from clutchlab.display import Diagram

SHEETS = {name: exercises.load_worksheet(name) for name in exercises.names()}


def _members(module, kind):
    found = ((name, vars(exercises.part(name, module))) for name in exercises.names(module))
    return {f"{name}.{key}": value for name, scope in found for key, value in scope.items() if isinstance(value, kind)}


DIAGRAMS = _members("figures", Diagram) | _members("start", Diagram)
EXPLORERS = {name: diagram for name, diagram in DIAGRAMS.items() if diagram.sliders or diagram.knobs}
TASKS = _members("tasks", _Task) | _members("start", _Task)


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
