"""Text from the bytes of a user's file: byte-order marks, UTF-16 without one, and Windows code pages."""

import codecs
import io
import itertools
import re
from collections.abc import Callable

from clutchlab.errors import InputError, quoted

CODE_PAGES = ("cp1252", "cp1250", "cp1251", "cp932", "gb18030", "cp949", "latin-1")
_MARKS = {
    codecs.BOM_UTF8: "utf-8",
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}


def decode_text(
    data: bytes,
    encoding: str | None = None,
    is_expected: Callable[[str], bool] = lambda word: False,
    advice: str = "Save it again as UTF-8.",
) -> tuple[str, str]:
    """The text and its encoding. One of `CODE_PAGES` is a judgement from the words, which the user should be told.

    `is_expected` knows words that such a file is likely to hold. `advice` ends the error for a wrong encoding.

    >>> decode_text("Šifra;Сила".encode("utf-16")), decode_text("Оценка".encode("cp1251"))
    (('Šifra;Сила', 'utf-16'), ('Оценка', 'cp1251'))
    """
    encoding = encoding or _find_encoding(data, is_expected)
    try:
        text = data.decode(encoding).replace("\ufeff", "").rstrip("\0\x1a")
    except (LookupError, TypeError):
        raise InputError(f"There is no text encoding called {quoted(encoding)}. Try cp1250 or utf-8.") from None
    except ValueError:
        raise InputError(f"The file is not {encoding} text. {advice}") from None
    if len(re.findall(r"[\0-\x08\x0e-\x19]", text[:4096])) > 2 + len(text[:4096]) / 100 or text.startswith("%PDF"):
        raise InputError("The file is neither text nor a workbook. Save or export it as CSV or xlsx.")
    return text, encoding


def _find_encoding(data: bytes, is_expected: Callable[[str], bool]) -> str:
    for mark, encoding in _MARKS.items():
        if data.startswith(mark):
            return encoding
    even, odd = data[:4096:2].count(0), data[1:4096:2].count(0)
    if max(even, odd) > len(data[:4096]) / 5 + 4 * min(even, odd):
        return "utf-16-le" if odd > even else "utf-16-be"
    if _decodes(data, "utf-8"):
        return "utf-8"
    foreign = (line for line in io.BytesIO(data) if not line.isascii())
    sample = b"".join(itertools.islice(foreign, 200))[:20_000]
    ranked = sorted(CODE_PAGES, key=lambda page: -_plausibility(sample.decode(page, "replace"), is_expected))
    return next(page for page in ranked if _decodes(data, page))


def _decodes(data: bytes, encoding: str) -> bool:
    try:
        data.decode(encoding)
    except UnicodeDecodeError:
        return False
    return True


def _plausibility(text: str, is_expected: Callable[[str], bool]) -> float:
    """How much a decoding looks like language: expected words count most, then words in one alphabet."""
    score = 0.0
    for word in set(re.findall(r"[^\x00-@\[-`{-\x7f]+", text)):
        if word.isascii():
            continue
        if is_expected(word):
            score += 10
        elif re.fullmatch(r"[°±²³µ][A-Za-z]?|[A-Za-z]+[²³]", word):
            score += 1
        elif re.fullmatch(r"[A-Za-zÀ-ž]+", word):
            score += 1 if re.search("[A-Za-z]", word) or len(word) == 1 else -1
        elif re.fullmatch(r"[Ѐ-Я]?[а-џ]+|[Ѐ-Я]+", word):
            score += 1
        else:
            score += 0.9 if re.fullmatch(r"[぀-鿿ｦ-ﾟ가-힣]{2,}", word) else -1
    return score
