"""Say what is wrong with a student's balance or integrand. Each sentence is established by algebra, never guessed."""

from collections.abc import Iterator, Mapping, Sequence

import sympy as sp

from clutchlab.worksheet.dimensions import UnlikeTermsError, dimension, unit_dimension

Terms = Mapping[str, sp.Expr]
Units = Mapping[sp.Symbol, str]


def _maths(term: sp.Expr) -> str:
    return f"${sp.latex(-term if term.could_extract_minus_sign() else term)}$"


def dimension_fault(given: sp.Expr, units: Units, right: sp.Expr | None = None) -> str:
    """Why the statement cannot be right whatever the physics, or nothing."""
    if strangers := given.free_symbols - units.keys():
        return f"{_maths(min(strangers, key=str))} does not belong in this statement."
    try:
        found = dimension(given, units)
    except UnlikeTermsError as error:
        first, second = map(_maths, error.terms)
        return f"The dimensions are wrong: {first} and {second} are different kinds of quantity."
    if right is not None and found != (wanted := dimension(right, units)):
        mine, needed = (rf"$\mathrm{{{sp.latex(unit)}}}$" for unit in (found, wanted))
        return f"The dimension is wrong: your expression has the SI unit {mine}, but it must have {needed}."
    return ""


def distance(given: sp.Expr, terms: Terms) -> tuple[int, int]:
    """How many products, and how many symbols, only one of two balances contains."""
    meant = sp.Add(*terms.values())
    first, second = (set(sp.expand(balance).as_coefficients_dict()) for balance in (given, meant))
    return len(first ^ second), len(given.free_symbols ^ meant.free_symbols)


def _changes(given: sp.Expr, terms: Terms, unknowns: Sequence[sp.Symbol] | None) -> dict[str, sp.Expr]:
    """For each term, the factor by which it alone must change to turn the right statement into the given one."""
    total = sp.Add(*terms.values())
    if unknowns is None:
        return {name: sp.factor(1 + (given - total) / term) for name, term in terms.items()}
    # Solving the given equation for one symbol removes whatever factor the student scaled it by.
    for pivot in (*unknowns, *sorted(given.free_symbols, key=str)):
        solved, value = sp.solve_linear(given, 0, [pivot])
        if solved == pivot and total.has(pivot) and value != 0:
            return {name: sp.factor((1 - total / term).xreplace({pivot: value})) for name, term in terms.items()}
    return {}


def _is_only(given: sp.Expr, terms: Terms, unknowns: Sequence[sp.Symbol] | None) -> bool:
    """Whether `given` is the statement that has just these terms."""
    ratio = sp.factor(given / sp.Add(*terms.values())) if terms else sp.S.Zero
    return bool(ratio == 1 if unknowns is None else ratio != 0 and not ratio.has(sp.Add))


def _faults(given: sp.Expr, terms: Terms, units: Units, unknowns: Sequence[sp.Symbol] | None) -> Iterator[str]:
    lengths = {symbol for symbol, unit in units.items() if unit_dimension(unit) == unit_dimension("m")}
    for name in terms:
        if _is_only(given, {other: term for other, term in terms.items() if other != name}, unknowns):
            yield f"A term is missing: {name}."
    for parts in (sp.Add.make_args(given), sp.Add.make_args(sp.expand(given))):
        for part in parts:
            is_longer_arm = any(sp.cancel(part / term).free_symbols <= lengths for term in terms.values())
            if not is_longer_arm and _is_only(given - part, terms, unknowns):
                yield f"The term {_maths(part)} does not belong here. The rest is right."
    changes = _changes(given, terms, unknowns)
    # In a balance of two terms, the fault may lie in either.
    is_pair = unknowns is not None and len(terms) == 2
    for name, factor in changes.items():
        place = " relative to ".join(terms) if is_pair else name
        if factor == -1:
            yield f"A sign is wrong: check {place}."
        elif factor.is_number and factor.is_positive:
            yield f"A numerical factor is wrong in {place}. Check any 2, ½ or π, and radius against diameter."
    if unknowns is None and len(terms) > 1 and sp.expand(given + sp.Add(*terms.values())) == 0:
        yield "Every term has the wrong sign."
    if not dimension_fault(given, units, None if unknowns else sp.Add(*terms.values())):
        arms = [name for name, factor in changes.items() if factor.free_symbols and factor.free_symbols <= lengths]
        whole = [name for name in arms if not sp.denom(sp.factor(changes[name] * terms[name])).has(*lengths)]
        if arms:
            yield f"A length or lever arm is wrong in {whole[0] if len(whole) == 1 else ' or in '.join(arms)}."


def term_fault(given: sp.Expr, terms: Terms, units: Units, unknowns: Sequence[sp.Symbol] | None) -> str:
    """The one change that separates `given` from the statement with these terms, or nothing if it takes several."""
    return next(_faults(sp.nsimplify(given, rational=True), terms, units, unknowns), "")
