"""All that a worksheet declares, and what depends on what. Evaluation, tables, figures and marking read this."""

from collections.abc import Iterable
from dataclasses import dataclass, field

import sympy as sp

from clutchlab.errors import InputError, unknown_name
from clutchlab.worksheet.declarations import Check, Given, Quantity, Result, Rule


@dataclass(repr=False)
class Model:
    """Every table keeps the order of declaration, so a result comes after all that it uses."""

    name: str
    title: str
    stages: dict[str, str] = field(default_factory=dict)
    names: dict[sp.Symbol, str] = field(default_factory=dict)
    givens: dict[str, Given] = field(default_factory=dict)
    results: dict[str, Result] = field(default_factory=dict)
    checks: dict[str, Check] = field(default_factory=dict)
    goals: dict[str, Check] = field(default_factory=dict)
    rules: list[Rule] = field(default_factory=list)
    fits: dict[str, Rule] = field(default_factory=dict)
    cautions: list[Rule] = field(default_factory=list)

    def quantity(self, name: str) -> Quantity:
        if not (found := self.givens.get(name) or self.results.get(name)):
            raise unknown_name(f"quantity in {self.name}", name, self.names.values())
        return found

    def given(self, name: str) -> Given:
        if name in self.results:
            raise InputError(f"{name} is a result of {self.name}, not an input, so it cannot be set.")
        if name not in self.givens:
            raise unknown_name(f"input of {self.name}", name, self.givens)
        return self.givens[name]

    def result(self, name: str) -> Result:
        if name not in self.results:
            raise unknown_name("result", name, self.results)
        return self.results[name]

    def check(self, name: str) -> Check:
        """A check or a goal."""
        if not (found := self.goals.get(name) or self.checks.get(name)):
            raise unknown_name(f"check in {self.name}", name, self.checks | self.goals)
        return found

    def ancestry(self, names: Iterable[str]) -> list[str]:
        """These quantities and all that they are computed from, in the order of the worksheet."""
        needed = set(names)
        for result in reversed(self.results.values()):
            if result.name in needed:
                needed.update(result.uses)
        return [name for name in self.names.values() if name in needed]
