import re

import numpy as np
import pytest
import sympy as sp
from workbook import TASKS

from clutchlab.assessment import ChoiceTask, DesignTask, ModelTask, NumberTask, OwnDataTask, PlotTask, PredictTask
from clutchlab.assessment.statements import dimension_fault

# A task on a student's own data has its tests with its exercise.
FIXED = {name: task for name, task in TASKS.items() if not isinstance(task, OwnDataTask)}
every_task = pytest.mark.parametrize("task", FIXED.values(), ids=FIXED)


@every_task
def test_a_blank_is_not_judged_and_offers_help(task):
    feedback = task.check(...)
    assert feedback.right is None and (isinstance(task, PredictTask) or (feedback.hint and feedback.solution))
    assert feedback.solution.count("$") % 2 == 0 and "Worked solution" not in feedback._repr_html_()


@every_task
def test_its_own_answer_is_right_and_each_known_mistake_is_named(task):
    if isinstance(task, DesignTask):
        assert task.check(**task.answer).right
        assert task.check(**{name: task.start()[name] for name in task.free}).right is False
    elif isinstance(task, PredictTask):
        for option, reply in task.replies.items():
            assert task.check(option).right is None and reply in task.explain().message
            assert ("that is what happens" in task.explain().message) == (option == task.answer)
        assert task.answer in task.replies and task.explain().message.count("$") % 2 == 0
    elif isinstance(task, PlotTask):
        x = np.linspace(*task.span, 50)
        for curve in task.curves.values():
            assert all(np.isfinite(curve(x, *end)).all() for end in (zip(task.slider) if task.slider else [()]))
    elif isinstance(task, ChoiceTask):
        assert [option for option in task.replies if task.check(option).right] == [task.answer]
    else:
        assert task.check(task.answer()).right
        if isinstance(task, NumberTask):
            assert task.check(f"{task.answer():.4g} {task.unit}".replace(".", ",")).right
        for message, wrong in task.mistakes.items():
            feedback = task.check(wrong())
            assert feedback.right is False and message in feedback.message


MODELS = {name: task for name, task in FIXED.items() if isinstance(task, ModelTask)}


@pytest.mark.parametrize("task", MODELS.values(), ids=MODELS)
def test_a_model_takes_other_forms_and_names_a_missing_term_or_a_wrong_sign(task):
    right = task.answer()
    assert all(dimension_fault(statement, task.units) == "" for statement in right)
    assert task.check([sp.expand(-3 * part if task.unknowns else part) for part in right]).right
    for index, terms in enumerate(task._statements()):
        for term in terms.values() if len(terms) > 1 else ():
            for factor in (1, 2):
                reply = task.check([*right[:index], right[index] - factor * term, *right[index + 1 :]])
                assert reply.right is False and not re.search("does not hold|could not be|Try simple", reply.message)
