"""The words that may stand in a typed unit.

The symbols are a closed list, because Pint gives a meaning to nearly any two or three letters: to it, `kn` is a knot
and `kmph` is a thousand miles an hour. Pint is asked only about English names that are written out in full.
"""

import math
import re
from functools import cache, lru_cache
from typing import Any, NamedTuple


class Unit(NamedTuple):
    """A size in coherent SI, and the powers of the metre, kilogram, second, kelvin and radian."""

    size: float
    powers: tuple[int, ...] = (0, 0, 0, 0, 0)
    celsius_at_zero: float | None = None
    counts_cycles: bool = False


class AmbiguousError(Exception):
    """A spelling with several meanings. The message names them."""


_LENGTH, _MASS, _TIME, _TEMPERATURE, _ANGLE = (tuple(int(i == j) for j in range(5)) for i in range(5))
_FORCE, _PRESSURE, _ENERGY, _POWER = (1, 1, -2, 0, 0), (-1, 1, -2, 0, 0), (2, 1, -2, 0, 0), (2, 1, -3, 0, 0)
_INCH, _POUND, _GRAVITY = 0.0254, 0.45359237, 9.80665
_LBF, _TURN = _POUND * _GRAVITY, 2 * math.pi

# These are read in any mixture of capitals, so none may differ from another of its kind by capitals alone.
_SIZES: dict[tuple[int, ...], dict[str, float]] = {
    _LENGTH: {"m": 1, "mm": 1e-3, "cm sm": 1e-2, "dm": 0.1, "km": 1e3, "um": 1e-6, "in": _INCH, "ft": 12 * _INCH}
    | {"yd": 36 * _INCH, "mi": 63360 * _INCH},
    _MASS: {"kg": 1, "g gm": 1e-3, "t": 1e3, "lb lbm": _POUND, "oz": _POUND / 16},
    _TIME: {"s sec sek": 1, "msec": 1e-3, "min": 60, "h hr hod std": 3600, "d day": 86400, "a yr": 31557600},
    _ANGLE: {"rad": 1, "deg": _TURN / 360, "gon": _TURN / 400, "rev": _TURN},
    _FORCE: {"N": 1, "daN": 10, "kN": 1e3, "kgf kp kpond": _GRAVITY, "gf": _GRAVITY / 1e3, "tf": _GRAVITY * 1e3}
    | {"lbf lb": _LBF, "ozf": _LBF / 16, "kip klbf": 1e3 * _LBF, "dyn": 1e-5},
    _PRESSURE: {"Pa": 1, "kPa": 1e3, "MPa Mpascal": 1e6, "GPa": 1e9, "bar": 1e5, "atm": 101325, "at": _GRAVITY * 1e4}
    | {"psi": _LBF / _INCH**2, "ksi kpsi": 1e3 * _LBF / _INCH**2, "mmHg": 133.322387415},
    _ENERGY: {"J": 1, "kJ": 1e3, "Wh": 3600, "kWh": 3.6e6, "cal": 4.184, "kcal": 4184, "Btu": 1055.056, "erg": 1e-7},
    _POWER: {"W VA": 1, "kW": 1e3, "hp bhp": 550 * 12 * _INCH * _LBF, "PS KS": 75 * _GRAVITY},
    (2, 0, 0, 0, 0): {"ha": 1e4},
    (2, 0, -1, 0, 0): {"St": 1e-4, "cSt": 1e-6},
    (3, 0, 0, 0, 0): {"l": 1e-3, "ml cc ccm": 1e-6},
    (1, 0, -1, 0, 0): {"kmh kph kmph": 1 / 3.6, "mph": 17.6 * _INCH, "mps": 1, "fps": 12 * _INCH},
    (0, 0, -1, 0, 1): {"rpm Upm": _TURN / 60, "krpm": _TURN / 0.06, "rps": _TURN},
    (0, 0, 0, 0, 0): {"percent pct": 1e-2, "permille": 1e-3, "ppm": 1e-6, "pi": math.pi},
}
_COMMON = [
    *((names, Unit(size, powers)) for powers, sizes in _SIZES.items() for names, size in sizes.items()),
    ("K degK degree_Kelvin", Unit(1, _TEMPERATURE, -273.15)),
    ("degC C oC", Unit(1, _TEMPERATURE, 0)),
    ("degF", Unit(5 / 9, _TEMPERATURE, -160 / 9)),
    ("degR degreeR", Unit(5 / 9, _TEMPERATURE, -273.15)),
    ("Hz", Unit(1, (0, 0, -1, 0, 0), counts_cycles=True)),
    ("kHz", Unit(1e3, (0, 0, -1, 0, 0), counts_cycles=True)),
]
_PREFIXES = {"p": -12, "n": -9, "u": -6, "m": -3, "c": -2, "d": -1, "da": 1, "h": 2, "k": 3, "M": 6, "G": 9, "T": 12}
_PREFIXED = re.compile(rf"({'|'.join(_PREFIXES)})(m|g|s|K|N|Pa|J|W|Wh|Hz|rad|bar|psi|cal|l|L)")
_LONG_PREFIXES = {"": 0, "mikro": -6, "micro": -6, "mili": -3, "milli": -3, "centi": -2, "zenti": -2}
_LONG_PREFIXES |= {"kilo": 3, "mega": 6, "giga": 9}
# Names in English, Croatian, Czech, Slovene, Macedonian and German, with their endings and without their accents.
_LONG_NAMES = {
    "m": r"met(?:er[sn]?|ar|ara|r(?:[aeiuy]|es|ov)?)",
    "g": r"gram(?:[aeiuy]|s|me?s?|ov)?",
    "t": r"ton(?:[aei]|ne[sn]?)|tun[ay]?|metric_tons?",
    "s": r"se[ck][ou]nd(?:[aeisy]|en)?",
    "min": r"minut(?:[aeiouy]|e[sn])?",
    "h": r"hours?|sat[ai]?|hodin[auy]?|ur[aeio]?|cas(?:a|ovi)?|stunden?",
    "N": r"(?:newton|njutn)(?:[aisuy]|ov)?",
    "Pa": r"pas[ck]al(?:[aisuy]|ov)?",
    "bar": r"bar(?:[aiuy]|ov)",
    "J": r"(?:joul|dzul)(?:[aeiuy]|es|ov)?",
    "W": r"(?:watt|vat)(?:[aisuy]|ov)?",
    "Hz": r"hertz|herc[ai]?",
    "K": r"kelvin(?:[aisuy]|ov)?",
    "degC": r"(?:degree_)?cel[sz]i(?:us|a|j|ja|jus|jevih|usovi)|centigrade",
    "degF": r"(?:degree_)?fahrenheit",
    "degR": r"(?:degree_)?rankine",
    "rad": r"radij?an(?:[aistuy]|ov)?",
    "deg": r"degrees?|stup(?:anj|nja|njeva|en|ne|nu)|stopinj[aei]?|stepen[ai]?",
    "rev": r"revolutions?|turns?|okretaja?|otac(?:ek|k[ay])|(?:vrtljaj|obrat)(?:[ai]|[eo]v)?|vrtezi?|umdrehung(?:en)?",
    "lb": r"pounds?",
    "percent": r"posto|pro[cz]ent[aio]?|odstot(?:ek|k[ai]|kov)",
}
_AMBIGUOUS = {
    "ton": "t for the metric tonne of 1000 kg, or short_ton or long_ton",
    "mt": "t for the metric tonne, or m for the metre",
    "gr": "g for the gram, or deg for the degree",
    "grad": "deg for the degree, or gon for a hundredth of a right angle",
    "mil": "mm for the millimetre, or thou for a thousandth of an inch",
    "Mm": "mm for the millimetre, or megametre",
    "mPa": "MPa for the megapascal, or millipascal",
    "mpascal": "MPa for the megapascal, or millipascal",
    "mn": "MN for the meganewton, mN for the millinewton, or min for the minute",
    "mw": "MW for the megawatt, or mW for the milliwatt",
    "mj": "MJ for the megajoule, or mJ for the millijoule",
}


def _common(word: str, fold: bool = False) -> list[Unit]:
    return [unit for names, unit in _COMMON if word in (names.lower() if fold else names).split()]


def _scaled(units: list[Unit], exponent: int) -> list[Unit]:
    return [unit._replace(size=unit.size * 10.0**exponent) for unit in units]


@cache
def _registry() -> Any:
    import pint  # Slow to load, and the usual units do not need it.

    return pint.UnitRegistry()


def _written_out(word: str) -> list[Unit]:
    """A rarer unit, such as `yards` or `force_pound`."""
    if len(word) < 4:
        return []
    registry, bases = _registry(), ("meter", "kilogram", "second", "kelvin", "radian")
    for prefix, name, _ in registry.parse_unit_name(word) or registry.parse_unit_name(word.lower()):
        # A short prefix counts only as typed, and only before a name: kwatt, but neither MWatt nor kmph.
        is_clear = word.lower().replace("deka", "deca").startswith(prefix) or re.match(f"(da|.){name[:3]}", word)
        if not is_clear or (name == "ton" and "short" not in word):
            continue
        try:
            zero, one = (registry.Quantity(x, prefix + name).to_base_units() for x in (0.0, 1.0))
        except TypeError:  # Pint refuses a prefix on a scale with an offset.
            continue
        powers = dict(one.unit_items())
        if zero.magnitude == 0 and powers.keys() <= set(bases):
            return [Unit(one.magnitude, tuple(powers.get(base, 0) for base in bases))]
    return []


@lru_cache(maxsize=1024)
def meanings(word: str) -> list[Unit]:
    """What a word may mean: nothing, or one unit of each kind, as `lb` is a mass and a force."""
    lower = word.lower()
    if choices := _AMBIGUOUS.get(word):
        raise AmbiguousError(choices)
    if found := _common("deg" if word == "Grad" else word):
        return found
    if prefixed := _PREFIXED.fullmatch(word):
        return _scaled(_common(prefixed[2].replace("L", "l")), _PREFIXES[prefixed[1]])
    if choices := _AMBIGUOUS.get(lower) or _AMBIGUOUS.get(lower.removesuffix("s")):
        raise AmbiguousError(choices)
    if found := _common(lower, fold=True):
        return found
    for symbol, name in _LONG_NAMES.items():
        if match := re.fullmatch(rf"({'|'.join(_LONG_PREFIXES)})(?:{name})", lower):
            return _scaled(_common(symbol), _LONG_PREFIXES[match[1]])
    is_plural = len(word) > 2 and word.endswith("s") and not word.endswith("ss")
    return (meanings(word[:-1]) if is_plural else []) or _written_out(word)
