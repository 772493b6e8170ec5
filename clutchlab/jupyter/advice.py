"""One plain sentence in place of a traceback, for the errors that a beginner makes."""

import math
import re
from collections.abc import Collection, Mapping
from difflib import get_close_matches
from typing import Any

from clutchlab.assessment.typos import QUOTES, corrections, in_code, is_unit
from clutchlab.jupyter.variables import TAKE_FORMULAS


def _variables(namespace: Mapping[str, Any]) -> list[str]:
    return [name for name in namespace if not name.startswith("_")]


def _sentence(text: str) -> str:
    return text[:1].upper() + text[1:]


def before_running(source: str, namespace: Mapping[str, Any]) -> str:
    """What is mistyped in a cell, or nothing."""
    variables = {*_variables(namespace), *re.findall(r"(?m)^(\w+) *=", source)}
    tasks = (getattr(namespace.get("tasks"), name, None) for name in re.findall(r"\btasks\.(\w+)", source))
    is_formula = "sp." in source or any(isinstance(task, TAKE_FORMULAS) for task in tasks)
    return _sentence("\nor ".join(map(str, corrections(source, variables, is_formula=is_formula))))


def _undefined(name: str, line: str, namespace: Mapping[str, Any], lesson_names: Collection[str]) -> str:
    word = rf"(?<![\w.]){re.escape(name)}\b"
    quantity = rf"(?P<start>[(,=] *)(?P<number>-?[\d.]+) *[*,] *(?P<unit>{word}[\w*/]*)(?= *[,)])"
    with_unit = in_code(quantity, r'\g<start>"\g<number> \g<unit>"')(line)
    if with_unit != line and is_unit(name):
        return f"{QUOTES}:\n    {with_unit}"
    if name in lesson_names:
        return (
            f"this cell needs {name}, and the cell above that defines it has not run, or ended in an error: "
            "choose Run ▸ Run All Cells."
        )
    if hasattr(math, name) or name == "ln":
        return f"this name belongs to SymPy:\n    {in_code(word, f'sp.{name}')(line)}"
    spelled = {known.replace("_", "").casefold(): known for known in _variables(namespace)}
    if nearest := get_close_matches(name.replace("_", "").casefold(), spelled, n=1, cutoff=0.85):
        meant = spelled[nearest[0]]
        return f"the name {name} is not defined; if you mean {meant}, write:\n    {in_code(word, meant)(line)}"
    start = r"(?P<start>student *= *|\.(?:answer|check|enter_curve)\( *)"
    as_text = in_code(rf"{start}(?P<words>{word}[\w.@-]*)(?= *[,)])", r'\g<start>"\g<words>"')(line)
    if as_text != line:
        return f"no variable is called {name}; if you mean the word itself, it needs quotes:\n    {as_text}"
    return f"the name {name} is not defined: check its spelling, or first run the cell that defines it."


def after_failing(error: BaseException, line: str, namespace: Mapping[str, Any], lesson_names: Collection[str]) -> str:
    """Why `line` of a cell raised this error, or nothing if the traceback should speak."""
    advice = ""
    if isinstance(error, NameError) and error.name:
        advice = _undefined(error.name, line, namespace, lesson_names)
    elif isinstance(error, ZeroDivisionError):
        advice = f"this line divides by zero:\n    {line}"
    elif isinstance(error, TypeError) and "truth value of Relational" in str(error):
        advice = f"a symbol has no value to compare: use sp.Max or sp.Min, and give each check one limit:\n    {line}"
    elif isinstance(error, TypeError) and re.search("has no callable|convert expression to float", str(error)):
        advice = f"a formula in symbols needs SymPy's functions, such as sp.sqrt and sp.sin:\n    {line}"
    elif isinstance(error, TypeError) and re.search("(?<!NoneType)' object is not callable", str(error)):
        factors = "|".join(name for name in _variables(namespace) if not callable(namespace[name]))
        product = in_code(rf"(?P<factor>(?<![\w.])(?:{factors})(?<=\w)|\)) *(?=\((?!\)))", r"\g<factor>*")(line)
        advice = f"a product needs its * sign:\n    {product}" if product != line else ""
    return _sentence(advice)
