"""A paper test: what it asks and supplies, and the numbers that each student gets."""

import hashlib
import json
import math
from collections.abc import Collection, Iterator
from contextlib import suppress

from clutchlab.assessment.assignment import Assignment, student_key
from clutchlab.assessment.diagnosis import within
from clutchlab.errors import InputError, quoted
from clutchlab.worksheet import Design
from clutchlab.worksheet.declarations import Result

MAX_STEPS = 6  # For one question. Results from further up its chain are supplied.
_MAX_OPERATIONS = 40  # A longer formula, such as a cubic's root, is too much for a pocket calculator.
_DRAWS = 100


class Paper:
    """`steps` has, for each question, the results to work out for it, ending in its own.

    The student is told the `givens` and the `supplied` results. The design question is left out: it is a search.
    """

    def __init__(self, assignment: Assignment, seed: str = "") -> None:
        if not assignment.questions:
            raise InputError("The assignment has only the design question, which cannot be worked on paper.")
        self.assignment, self.model, self.seed = assignment, assignment.sheet.model, seed
        # In the lecturer's order, except that a question comes after those that it builds on.
        chains = (name for question in assignment.questions for name in self.model.ancestry([question]))
        self.questions = [name for name in dict.fromkeys(chains) if name in assignment.questions]
        self._samples = list(self._draws("sample"))
        self.steps: dict[str, list[Result]] = {}
        worked: list[str] = []
        for question in self.questions:
            chain = self._chain(question, [*worked, *self._used(worked)])
            self.steps[question] = [result for name, result in self.model.results.items() if name in chain]
            worked += chain
        used = self._used(worked)
        self.givens = [name for name in self.model.givens if name in used]
        self.supplied = [name for name in self.model.results if name in used and name not in worked]

    def _used(self, results: Collection[str]) -> set[str]:
        return {used for name in results for used in self.model.results[name].formula.uses}

    def _chain(self, question: str, known: Collection[str]) -> list[str]:
        """The question and the results nearest to it that are not yet known."""
        chain, results = [question], self.model.results
        for name in chain:
            for used in results[name].formula.uses:
                if used in results and used not in (*known, *chain):
                    fits = len(chain) < MAX_STEPS and results[used].formula.sympy.count_ops() <= _MAX_OPERATIONS
                    chain += [used] if fits or self._gives_away(used) else []
        return chain

    def _gives_away(self, name: str) -> bool:
        """Whether this result can be an answer under another name, as the lesser of two forces is."""
        return any(math.isclose(sample[name], sample[asked]) for sample in self._samples for asked in self.questions)

    def builds_on(self, question: str) -> list[str]:
        """The earlier questions whose working this one uses."""
        used = self._used([step.name for step in self.steps[question]])
        earlier = self.questions[: self.questions.index(question)]
        return [name for name in earlier if any(step.name in used for step in self.steps[name])]

    def _draws(self, student: str) -> Iterator[Design]:
        """Variants from the assignment's ranges, less those that have no answer."""
        assignment = self.assignment
        extra = {
            name: values for name, values in assignment.brief.paper_values.items() if name not in assignment.varied
        }
        for number in range(_DRAWS):
            drawn_for = f"{student}\n{number}\n{self.seed}"  # No id holds a line break, so it is nobody's homework.
            chance = int(hashlib.sha256(json.dumps(student_key(drawn_for)).encode()).hexdigest(), 16)
            inputs = {name: values[chance % len(values)] for name, values in extra.items()}
            with suppress(InputError):
                yield assignment.variant(drawn_for).changed(**inputs)

    def variant(self, student: str) -> tuple[Design, list[str]]:
        """The first draw for which the fewest homework answers would nearly do, and the questions where they would.

        Its answers follow from the supplied results as they are printed.
        """
        homework, near, draws = self.assignment.variant(student), 2 * self.assignment.tolerance, []
        for variant in self._draws(student):
            repeated = [name for name in self.questions if within(homework[name], variant[name], near)]
            draws.append((variant, repeated))
            if not repeated:
                break
        if not draws:
            raise InputError(f"The assignment's ranges give {quoted(student)} no paper test that has an answer.")
        variant, repeated = min(draws, key=lambda draw: len(draw[1]))
        printed = {name: float(f"{variant[name]:.5g}") for name in self.supplied if math.isfinite(variant[name])}
        return variant.assuming(**printed), repeated
