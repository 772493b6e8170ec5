"""Synthetic hand-ins, saved the way Jupyter saves them."""

import json

from clutchlab import exercises, homework
from clutchlab.assessment.brief import solve


def cell(shown, source="hw.answer(...)"):
    output = {"output_type": "execute_result", "data": shown._repr_mimebundle_(), "metadata": {}, "execution_count": 1}
    return {"cell_type": "code", "source": source, "metadata": {}, "execution_count": 1, "outputs": [output]}


def notebook(cells):
    return json.dumps({"nbformat": 4, "nbformat_minor": 4, "metadata": {}, "cells": cells}, indent=1).encode()


def worked(student, exercise="almen-laszlo", assignment=None, **answers):
    """The cells of a student who gets everything right, except for `answers`."""
    hw, settings = homework(exercise, student, assignment), exercises.load_assignment(exercise, assignment)
    variant = settings.sheet(**hw.given)
    cells = [cell(hw), *(cell(hw.answer(name, answers.get(name, variant[name]))) for name in hw.questions)]
    return [*cells, cell(hw.design(**answers.get("design", solve(settings.brief, variant)))), cell(hw.summary())]
