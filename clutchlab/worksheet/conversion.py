"""Read a typed unit, such as `N∙m`, `J/kgK` or `o/min`, and convert from it to a declared one.

A spelling may have several readings: `ms-1` is a speed, or a rate for each millisecond. Those of the wrong dimension
are dropped, and exactly one must remain.
"""

import itertools
import math
import re
import unicodedata
from collections.abc import Iterator
from functools import lru_cache

from clutchlab.worksheet.unit_names import AmbiguousError, Unit, meanings

_MOST_FACTORS = 8
_CYRILLIC = dict(zip("абвгдежзијклмнопрстуфхцч", "abvgdezzijklmnoprstufhcc", strict=True)) | {"њ": "nj", "џ": "dz"}
_LATIN = str.maketrans(_CYRILLIC | {letter.upper(): latin.upper() for letter, latin in _CYRILLIC.items()})
_SYMBOLS = [("Вт", "W"), ("Дж|Џ(?!у)", "J"), ("Гц", "Hz"), (r"\bч\b", "h"), ("° ?С", "°C"), ("μ|мк(?=м)", "u")]
_SPELLINGS = [
    (r"(?i)(?:°|\bdeg(?:rees?)?|\bgrad|\bst[eou]p\w+)[ _]?([CFK])\b", r" deg\1"),
    (r"(?i)(?:°|\b(?:deg(?:rees?)?|grad|st[eou]p\w+) )(?= ?(?:cel|centig|fahr|kelv))", ""),
    ("°", " deg "),
    (r"(?i)%|\bper cent\b", " percent "),
    ("‰", " permille "),
    ("π", " pi "),
    (r"(?i)\bmetric ton(?:ne)?s?\b", "t"),
    (r"(?i)\b(short|long|metric) (ton|horsepower)", r"\1_\2"),
    (r"(?i)\b(kilogram|pound)s?[ -]force\b", r"force_\1"),
    (r"(?i)\b(?:per|pro|po|za|na|u|v|vo) (?=[a-z]{3}|[hs]\b)", "/"),
    (r"(?i)\b(?:square|sq\.?) ([a-z]+)|\b([a-z]+) squared\b", r"\1\2^2"),
    (r"(?i)\bcubic ([a-z]+)|\b([a-z]+) cubed\b", r"\1\2^3"),
    (r"(?i)(newton|njutn)(?=(?:mill?i)?met)", r"\1 "),
    (r" ?\^ ?[({]([+-]?\d)[)}]| ?\^ ?([+-]?\d)|(?<=[A-Za-z])(-?\d)", r"^\1\2\3"),
    (r"[·⋅∙•×.*]| x |(?<=[A-Za-z])-(?=[A-Za-z])", " "),
    # Alone, these letters for a revolution could stand for anything: 5 r is as likely to be 5 radians.
    (r"(?i)\b(?:r|U|o|ob|obr|okr|ot|vr|vrt|tr)(?= */| +(?:min|s)\^-)", "rev"),
    (r"^ *\[(.*)\] *$", r"\1"),
    (r"^1 ?(?=/)", ""),
]
# Only these are split when written as one word. A general rule would read 5 mm as 5 m·m where an area is asked for.
_JOINED = re.compile(
    r"(?i)(?<![a-z])(?:((?:k|da|m|c)?N|kgf?|kp|k?[JW])(?=(?:[mc]?m|kg|k?W|s)(?![a-z]))"
    r"|(m|kg)(?=K(?![a-z]))|([mk]?m|rad)(?=[sh]\^-)|(ft|in)(?=lb)|(lbf?)(?=ft|in))"
)
_FACTOR = r"(?:[A-Za-z_]+|\((?:[^()]|\([^()]*\))+\))(?:\^[+-]?[1-9](?!\d))?"
_TERM = re.compile(rf" *(/?) *({_FACTOR}) *")


class UnknownUnitError(Exception):
    """Text that cannot be read as any unit."""


def _spelled(typed: str) -> str:
    for pattern, replacement in _SYMBOLS:
        typed = re.sub(pattern, replacement, typed)
    letters = unicodedata.normalize("NFD", typed)
    typed = "".join(letter for letter in letters if not unicodedata.combining(letter)).translate(_LATIN)
    for pattern, replacement in _SPELLINGS:
        typed = re.sub(pattern, replacement, typed)
    return typed.strip()


def _factors(text: str, slash_takes_all: bool) -> Iterator[tuple[str, int]]:
    """Each word with its power. People write J/kg K for J/(kg K), so a slash may govern all that follows it."""
    position, sign = 0, 1
    while position < len(text):
        if not (term := _TERM.match(text, position)):
            raise UnknownUnitError
        position, sign = term.end(), -1 if term[1] else sign if slash_takes_all else 1
        base, power = re.split(r"\^(?=[+-]?\d$)|$", term[2], maxsplit=1)
        inside = _factors(base[1:-1].removeprefix("1"), slash_takes_all) if base[0] == "(" else [(base, 1)]
        yield from ((word, inner * sign * int(power or 1)) for word, inner in inside)


def _product(units: tuple[Unit, ...], powers: list[int]) -> Unit:
    if powers == [1]:
        return units[0]
    pairs = list(zip(units, powers, strict=True))
    return Unit(
        math.prod(unit.size**power for unit, power in pairs),
        tuple(sum(unit.powers[index] * power for unit, power in pairs) for index in range(5)),
        counts_cycles=any(unit.counts_cycles for unit in units),
    )


def _readings(typed: str) -> list[Unit]:
    text, found = _spelled(typed), []
    if re.fullmatch(r"° ?/ ?min\.?", typed):
        raise AmbiguousError("rpm for revolutions a minute, or deg/min for degrees a minute")
    for spelling, slash_takes_all in itertools.product((text, _JOINED.sub(r"\g<0> ", text)), (False, True)):
        factors = list(_factors(spelling, slash_takes_all))
        if len(factors) > _MOST_FACTORS or (typed and not factors):
            raise UnknownUnitError
        choices = itertools.product(*(meanings(word) for word, _ in factors))
        found += [_product(units, [power for _, power in factors]) for units in choices]
    if not found:
        raise UnknownUnitError
    return found


def _between(given: Unit, wanted: Unit, unit: str) -> tuple[float, float] | None:
    scale = given.size / wanted.size
    if unit == "degC":  # A declared K is a difference of temperatures, so only a declared °C has an offset.
        return None if given.celsius_at_zero is None else (scale, given.celsius_at_zero)
    if given.powers == wanted.powers:
        return scale, 0.0
    if any(given.powers) and (*given.powers[:4], given.powers[4] + 1) == wanted.powers:
        # A rate with no angle counts revolutions, except that an angular velocity in 1/s is in radians.
        in_radians = unit != "rpm" and given.size == 1 and not given.counts_cycles
        return scale * (1 if in_radians else 2 * math.pi), 0.0
    return None


@lru_cache(maxsize=1024)
def conversion(typed: str, unit: str) -> tuple[float, float] | None:
    """The scale and offset from `typed` to `unit`, or None where they measure different things."""
    wanted = _readings(unit)[0]
    try:
        fitting = [found for given in _readings(typed) if (found := _between(given, wanted, unit))]
    except ArithmeticError:
        raise UnknownUnitError from None
    if any(not math.isclose(scale, fitting[0][0]) for scale, _ in fitting):
        raise AmbiguousError("a space between its units, and brackets around its denominator")
    return fitting[0] if fitting else None


def powers_of(unit: str) -> tuple[int, ...]:
    """The powers of the metre, kilogram, second, kelvin and radian in a declared unit."""
    return _readings(unit)[0].powers
