"""Read a displayed substitution back as Python with Pint quantities. It shares no code with the printer."""

import re

import numpy as np
import pint

UNITS = pint.UnitRegistry()
_FUNCTIONS = {"ln": np.log, "max": max, "min": min, "root": lambda n, x: x ** (1 / n), "pi": np.pi}
_FUNCTIONS |= {name: getattr(np, name) for name in ("sin", "cos", "tan", "exp", "sinh", "cosh", "tanh")}
_FUNCTIONS |= {"arcsin": np.arcsin, "arccos": np.arccos, "arctan": np.arctan, "floor": np.floor, "ceil": np.ceil}


def quantity(value, unit):
    """In base units, with angles as plain numbers and Celsius as a difference."""
    made = UNITS.Quantity(value, unit.replace("degC", "K")).to_base_units()
    return made / UNITS.radian ** dict(made.unit_items()).get("radian", 0)


def _group(text, start):
    depth = 0
    for index in range(start, len(text)):
        depth += {"{": 1, "}": -1}.get(text[index], 0)
        if depth == 0:
            return text[start + 1 : index], index + 1
    raise AssertionError(f"Unbalanced braces in {text}")


def _python(latex):
    out, index = "", 0
    while index < len(latex):
        rest = latex[index:]
        if number := re.match(r"([\d.]+)(?:\\times 10\^\{(-?\d+)\})?", rest):
            value, unit, index = f"{number[1]}e{number[2] or 0}", "", index + number.end()
            if latex.startswith(r"^{\circ}", index):
                unit, index = "deg", index + 8
            elif latex.startswith(r"\,\mathrm", index):
                unit, index = _group(latex, index + 9)
            assert not (latex.startswith("^", index) and (unit or number[2])), f"A power needs brackets: {latex}"
            for shown, plain in ((r"{}^{\circ}C", "K"), (r"\mu ", "u"), (r"\,", "*"), ("\\%", "percent")):
                unit = unit.replace(shown, plain)
            unit = re.sub("^/", "1/", re.sub("[{}]", "", unit))
            out += f"quantity({value}, {unit!r})" if unit else value
        elif rest.startswith(r"\,\mathrm"):  # The unit after a conversion that is written out.
            unit, index = _group(latex, index + 9)
            out += f"*quantity(1, {re.sub('[{}]', '', unit)!r})"
        elif rest.startswith(r"\frac"):
            top, index = _group(latex, index + 5)
            bottom, index = _group(latex, index)
            out += f"(({_python(top)}) / ({_python(bottom)}))"
        elif root := re.match(r"\\sqrt(?:\[(\d+)\])?", rest):
            inside, index = _group(latex, index + root.end())
            out += f"root({root[1] or 2}, {_python(inside)})"
        elif rest[0] == "{":
            inside, index = _group(latex, index)
            assert not (latex.startswith("^", index) and "\\" in inside), f"A power needs brackets: {latex}"
            out += _python(inside)
        elif rest.startswith(r";\ "):
            out, index = out + ",", index + 3
        elif rest[0] == "^":
            power, index = _group(latex, index + 1)
            out += f"**({_python(power)})"
        else:
            token = re.match(r"\\left\\l\w+|\\right\\r\w+|\\left.|\\right.|\\[a-z]+|[-+ /]", rest)
            assert token, f"Cannot read {rest}"
            fences = {
                r"\left(": "(",
                r"\left|": "abs(",
                r"\left\lfloor": "floor(",
                r"\left\lceil": "ceil(",
                r"\cdot": "*",
            }
            out += ")" if token[0].startswith(r"\right") else fences.get(token[0], token[0].lstrip("\\"))
            index += token.end()
    return out


def calculate(latex, in_radians):
    """What a calculator gives for the bare numbers, with every unit left out."""
    angle = 1 if in_radians else np.pi / 180
    keys = {name: lambda x, name=name: _FUNCTIONS[name](x * angle) for name in ("sin", "cos", "tan")}
    keys |= {name: lambda x, name=name: _FUNCTIONS[name](x) / angle for name in ("arcsin", "arccos", "arctan")}
    return eval(_python(latex), _FUNCTIONS | keys | {"quantity": lambda value, unit: value})


def read(latex):
    return UNITS.Quantity(eval(_python(latex), {**_FUNCTIONS, "quantity": quantity}))
