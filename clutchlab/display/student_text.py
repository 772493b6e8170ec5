"""A student's own text as HTML: `$...$` becomes MathML, and everything else stays text."""

import html
import re
from xml.etree.ElementTree import Element

from latex2mathml.converter import convert_to_element

# As in Pandoc, a single dollar opens only before a non-space and closes only after one, so that prices stay text.
_MATHS = re.compile(r"(?<!\\)(\$\$[^$]+\$\$|\$(?!\s)[^$]+(?<![\s\\])\$(?!\d))")
# A macro can expand without bound, so a formula that defines one stays text.
_DEFINITION = re.compile(r"\\(?:\w*(?:command|environment)|\w?def|let|Declare\w*)(?![A-Za-z])")
_LONGEST = 2000
_TAGS = {
    "math", "menclose", "mfrac", "mi", "mn", "mo", "mover", "mpadded", "mphantom", "mroot", "mrow", "mspace", "msqrt",
    "mstyle", "msub", "msubsup", "msup", "mtable", "mtd", "mtext", "mtr", "munder", "munderover",
}  # fmt: skip
_ATTRIBUTES = {"accent", "columnalign", "display", "fence", "form", "linethickness", "mathvariant", "stretchy", "width"}


def _markup(element: Element) -> str:
    """The converter escapes nothing and can make links, so only known tags and attributes are written out."""
    tag = element.tag if element.tag in _TAGS else "mrow"
    kept = {
        name: value
        for name, value in element.attrib.items()
        if name in _ATTRIBUTES and re.fullmatch(r"[a-z-]+|-?\d(\.\d+)?(em)?", value)
    }
    attributes = "".join(f' {name}="{value}"' for name, value in kept.items())
    return (
        f"<{tag}{attributes}>{html.escape(html.unescape(element.text or ''))}{''.join(map(_markup, element))}</{tag}>"
    )


def upright_units(latex: str) -> str:
    r"""The converter sets a lone \mathrm letter, such as the unit N, in italics."""
    return re.sub(r"\\mathrm(?=\{\w\})", r"\\text", latex)


def _formula(typed: str) -> str:
    """MathML, or nothing if the formula cannot be typeset."""
    has_open_brace = len(re.findall(r"(?<!\\)\{", typed)) != len(re.findall(r"(?<!\\)\}", typed))
    if len(typed) > _LONGEST or has_open_brace or _DEFINITION.search(typed):
        return ""
    try:
        display = "block" if typed.startswith("$$") else "inline"
        tree = convert_to_element(upright_units(typed.strip("$")), display=display)
        has_unknown_command = any(re.match(r"\\[A-Za-z]", part.text or "") for part in tree.iter())
        return "" if has_unknown_command else _markup(tree)
    except Exception:  # The converter refuses a malformed formula with errors of many types.
        return ""


def unreadable_formulas(text: str) -> list[str]:
    return [typed for typed in _MATHS.findall(text) if not _formula(typed)]


def with_maths(text: str) -> str:
    """A paragraph with its line breaks. A formula that cannot be typeset stays as it was typed."""
    pieces = (
        (_formula(piece) or html.escape(piece)) if index % 2 else html.escape(piece.replace(r"\$", "$"))
        for index, piece in enumerate(_MATHS.split(text))
    )
    return f'<p class="words">{"".join(pieces)}</p>'
