"""Find the usual typing errors in a cell, and correct them. The text is only parsed, never run."""

import ast
import keyword
import re
import traceback
import warnings
from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import dataclass
from functools import partial

from clutchlab.errors import InputError
from clutchlab.worksheet.parsing import WrongDimensionError, to_number

MAX_CHARACTERS = 10_000
_MAX_STEPS = 40

QUOTES = "for a number with a unit or a decimal comma, use quotes"
_TIMES = "a product needs its * sign"
_TEXT = r"""(?P<text>"[^"]*"|'[^']*'|\#.*)"""
_NAME = r"[^\W\d]\w*"
_NOT_KEYWORD = rf"(?!(?:{'|'.join(keyword.kwlist)})\b)"
_NUMBER = r"(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?"
_TYPED = r"(?P<number>[-+−±]?\d+(?: \d{3})*(?:[.,]\d+)?(?:[eE][-+]?\d+)?)"
_UNIT = rf"(?P<unit>{_NOT_KEYWORD}(?:[^\W\d]|[°%℃]|(?<= )1/)(?:[^\s,()+=#\"']|\([^,()]*\)| (?=\w))*)"
_SUPERSCRIPTS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-")
_SIGNS = str.maketrans("−–×·∙⋅÷\u00a0", "--****/ ")

Rule = tuple[str, Callable[[str], str]]
Reading = Callable[[re.Match[str]], bool]


@dataclass(frozen=True)
class Correction:
    """A cell's corrected `source`, with the `lines` that changed and the `reasons` why."""

    source: str
    lines: tuple[str, ...]
    reasons: tuple[str, ...]

    def __str__(self) -> str:
        return ", and ".join(self.reasons) + ":" + "".join(f"\n    {line}" for line in self.lines)


def parse(source: str) -> ast.Module:
    """A cell's syntax tree. Any text that has none raises SyntaxError."""
    try:
        with warnings.catch_warnings(action="ignore"):
            return ast.parse(source)
    except (ValueError, RecursionError, MemoryError) as error:
        raise SyntaxError(str(error)) from None


def is_unit(text: str) -> bool:
    try:
        to_number(f"1 {text}", "", "")
    except InputError as error:
        return isinstance(error, WrongDimensionError)
    return True


def in_code(pattern: str, replacement: str | Callable[[re.Match[str]], str]) -> Callable[[str], str]:
    """A substitution that leaves a line's strings and comment alone."""

    def replace(match: re.Match[str]) -> str:
        return match["text"] or (match.expand(replacement) if isinstance(replacement, str) else replacement(match))

    return lambda line: re.sub(f"{_TEXT}|{pattern}", replace, line)


def _split_at_a_comma(parts: list[ast.expr], lines: list[bytes]) -> bool:
    """Whether a comma between two digits, with no space, is what separates these expressions."""
    return any(re.match(rb"\d,\d", lines[(p.end_lineno or 1) - 1][(p.end_col_offset or 1) - 1 :]) for p in parts[:-1])


def _misread(node: ast.AST, lines: list[bytes], in_answers: bool) -> bool:
    """Python accepts these, but not as they were meant: 10^3 is 9, and 2,5 is a pair of numbers."""
    match node:
        case ast.BinOp(op=ast.BitXor()) | ast.Call(func=ast.Constant() | ast.BinOp()):
            return True
        case ast.BinOp(left=ast.Tuple(parts)) | ast.BinOp(right=ast.Tuple(parts), op=ast.Mult() | ast.Div()):
            return _split_at_a_comma(parts, lines)
        case ast.Assign([ast.Name()], ast.Tuple(parts) as pair) | ast.Expr(ast.Tuple(parts) as pair):
            return _split_at_a_comma(parts, lines) and pair.col_offset == parts[0].col_offset
        case ast.Call(ast.Attribute(attr="answer" | "check"), parts):
            return in_answers and _split_at_a_comma(parts, lines)
    return False


def _faulty_lines(source: str, in_answers: bool) -> list[int]:
    """The indices of the lines that may hold the first error, likeliest first."""
    try:
        tree = parse(source)
    except SyntaxError as error:
        line = min(error.lineno or 1, source.count("\n") + 1)
        # A decimal comma in a keyword argument is noticed only at the end of the call.
        return list(range(line - 1, -1 if "follows keyword" in error.msg else line - 2, -1))
    lines = source.encode("utf-8", "replace").splitlines()
    for node in ast.walk(tree):
        if isinstance(node, ast.expr | ast.stmt) and _misread(node, lines, in_answers):
            return list(range(node.lineno - 1, node.end_lineno or node.lineno))
    return []


def _rules(source: str, is_product: Reading) -> Iterator[Rule]:
    """The corrections, safest first. `is_product` says whether what follows a number is a factor, not a unit."""

    def argument(match: re.Match[str]) -> str:
        number, unit = match["number"], match["unit"]
        needs_quotes = not is_product(match) if unit else match["sure"] and re.search(r"[, ±]|^0\d", number)
        return f'{match["start"]}"{match[0][len(match["start"]) :]}"' if needs_quotes else match[0]

    def variable(match: re.Match[str]) -> str:
        number = match["number"].replace(",", ".").replace(" ", "")
        return match[0] if is_product(match) else f"{match['start']}{number}  # {match['unit']}"

    yield 'code needs straight quotes (")', in_code("[“”„‘’‚]|''(?=\\w)", '"')
    yield "delete the three dots", in_code(r"\.{2,} ?(?=[\w\"'-])|(?<=[\w\"']) ?\.{2,}|…", "")
    yield "the closing quote is missing", in_code(r"(?P<open>(?P<mark>[\"'])[^\"')]*)(?=\)\s*$)", r"\g<open>\g<mark>")
    assigned = rf"^(?P<start>{_NAME} *= *){_TYPED} ?{_UNIT}\s*$"
    yield "a variable holds a plain number, so put its unit in a comment", in_code(assigned, variable)
    start = r"(?P<start>(?P<sure>(?<=\.check)\( *|(?<=[\"']), *|(?<=\w)= *)|[(,=] *)"
    end = r"\)|,(?!\d)" + ("|$" if re.search(r"\( *\n", source) else "")  # The last argument may end its line.
    yield QUOTES, in_code(rf"{start}{_TYPED}(?: ?{_UNIT})?(?= *(?:{end}))", argument)
    yield "a power is written with **", in_code(r"\^|(?P<raised>[⁰¹²³⁴⁵⁶⁷⁸⁹⁻]+)", _power)
    yield "code uses only the signs + - * /", in_code("[−–×·∙⋅÷\u00a0]", lambda match: match[0].translate(_SIGNS))
    factor = rf"(?P<factor>(?<![\w.])(?>{_NUMBER})|\)|\b{_NOT_KEYWORD}{_NAME}(?= +\w))"
    yield _TIMES, in_code(rf"{factor} *(?={_NOT_KEYWORD}{_NAME}|\(|(?<=\))\d)", r"\g<factor>*")
    yield (
        "a calculation needs a decimal point, not a comma",
        in_code(r"(?<![\w.,])(?P<whole>\d+),(?=\d)", r"\g<whole>."),
    )
    if source.count("(") == source.count(")") + 1:
        yield "the closing bracket is missing", lambda line: line + ")" * (line == source.rstrip().split("\n")[-1])


def _power(match: re.Match[str]) -> str:
    return "**" + (match["raised"] or "").translate(_SUPERSCRIPTS)


def _correct(source: str, is_product: Reading, in_answers: bool) -> Correction | None:
    typed, lines, reasons = source.split("\n"), source.split("\n"), list[str]()
    for _ in range(_MAX_STEPS):
        text = "\n".join(lines)
        if not (suspects := _faulty_lines(text, in_answers)):
            changed = tuple(new.strip() for new, old in zip(lines, typed, strict=True) if new != old)
            return Correction(text, changed, tuple(dict.fromkeys(reasons))) if changed else None
        tries = ((why, index, rule(lines[index])) for why, rule in _rules(text, is_product) for index in suspects)
        if not (found := next((attempt for attempt in tries if attempt[2] != lines[attempt[1]]), None)):
            break
        reasons.append(found[0])
        lines[found[1]] = found[2]
    return None


def corrections(
    source: str, variables: Collection[str] = (), *, is_formula: bool = False, in_answers: bool = False
) -> list[Correction]:
    """The ways to correct a cell: none if it is right or beyond help, and two where 2t may be tonnes or 2*t.

    A formula has no units. A decimal comma in an answer is left for the answering call, unless `in_answers` is set.
    """

    def is_product(match: re.Match[str], when_unclear: bool) -> bool:
        tail = match["unit"]
        is_known = all(name in variables for name in re.findall(_NAME, tail.split(".")[0]) or [tail])
        is_letter = match.end("number") == match.start("unit") and bool(re.match(r"[a-z]\b", tail))
        if is_formula or (is_letter and not re.search(r"[\w.]\(", source)):
            return bool(re.match(_NAME, tail))
        return is_known and (not is_unit(tail) or (is_letter and when_unclear))

    if len(source) > MAX_CHARACTERS or max(map(len, source.split("\n"))) > 500:
        return []
    source = re.sub(r"\r\n?", "\n", source)
    if not _faulty_lines(source, in_answers):
        return []
    found = (_correct(source, partial(is_product, when_unclear=choice), in_answers) for choice in (True, False))
    return list(dict.fromkeys(filter(None, found)))


def comma_advice(opening: str, values: Sequence[object]) -> str:
    """The reply to an answering call that was given several values. `opening` is the call up to the first of them."""
    # The typed line is better evidence than the values, in which -0,5 has lost its sign and 2,5*3 has become 2, 15.
    lines = (frame.line or "" for frame in reversed(traceback.extract_stack(limit=8)))
    typed = next((line for line in lines if re.search(r"\.(?:answer|check)\(.*\d,\d", line)), "")
    advice = [str(correction) for correction in corrections(typed, in_answers=True)]
    if len(values) == 2 and all(type(value) is int and 0 < abs(value) < 1e15 for value in values):
        advice.append(f'for a decimal comma, use quotes:\n    {opening}"{values[0]},{values[1]}")')
    advice.append('give one number, and put a decimal comma or a unit in quotes with it, as in "2,5 mm".')
    return advice[0][0].upper() + advice[0][1:]
