"""What is wrong with a declaration, in one sentence. A fault is an empty text if nothing is."""

from collections.abc import Mapping

import sympy as sp

from clutchlab.errors import quoted
from clutchlab.worksheet.conversion import UnknownUnitError
from clutchlab.worksheet.dimensions import UnlikeTermsError, dimension, unit_dimension
from clutchlab.worksheet.printing import Template

_GIVE_A_UNIT = "A number that has a unit must be declared as an input."


def _si(found: sp.Expr) -> str:
    return "no unit" if found == 1 else "the SI unit " + str(found).replace("**", "^").replace("*", "·")


def dimension_fault(subject: str, term: sp.Basic, units: Mapping[sp.Symbol, str], unit: str | None = None) -> str:
    """`term` is a formula or a relation, which must also have the dimension of `unit` if there is one."""
    try:
        found, wanted = dimension(term, units), None if unit is None else unit_dimension(unit)
    except UnlikeTermsError as error:
        first, second = (f"{part} has {_si(dimension(part, units))}" for part in error.terms)
        advice = f" {_GIVE_A_UNIT}" if any(part.is_number for part in error.terms) else ""
        if error.inside:
            return f"In {subject}, {error.inside} needs a quantity with no unit, but {second}."
        return f"In {subject}, the dimensions do not agree: {first}, but {second}.{advice}"
    except UnknownUnitError:  # A dash in place of a unit computes, but says nothing about the dimension.
        return ""
    if wanted is None or found == wanted or term == 0:
        return ""
    declared = f"it is declared in {unit}, which has {_si(wanted)}" if unit else "it is declared without a unit"
    advice = f" {_GIVE_A_UNIT}" if term.has(sp.Float) else ""
    return f"The dimension of {subject} is wrong: it has {_si(found)}, but {declared}.{advice}"


def fitting_unit(rule: sp.Rel, units: Mapping[sp.Symbol, str]) -> str | None:
    """The unit of a side that is a single symbol, or else the first declared unit that has the rule's dimension."""
    for side in (rule.gts, rule.lts):
        if side in units:
            return units[side]
    side = rule.gts if rule.lts == 0 else rule.lts
    return next((unit for unit in ("", *units.values()) if not dimension_fault("", side, units, unit)), None)


def step_fault(subject: str, term: sp.Basic) -> str:
    """Why the term cannot be shown as a step of a calculation."""
    try:
        for branch, _ in term.args if isinstance(term, sp.Piecewise) else [(term, True)]:
            Template(branch)
    except ValueError:
        return (
            f"A step cannot show {subject}, {term}: use only arithmetic, sqrt, exp, log, sin, cos, tan and their "
            "inverses, Abs, Min, Max, floor and ceiling, or one Piecewise as the whole formula."
        )
    return ""


def spelling_fault(name: str, latex: str) -> str:
    if not name.isidentifier() or name.startswith("_"):
        return f"The name {quoted(name)} must start with a letter, and have only letters, digits and underscores."
    if not latex.isprintable():
        return f'The symbol of {name} has a backslash, so it needs an r before its quotes, as in r"\\beta".'
    if not latex.strip() or "$" in latex or latex.count("{") != latex.count("}"):
        return f'The symbol of {name} must be LaTeX with paired braces and no $ signs, such as "D_{{max}}".'
    return ""
