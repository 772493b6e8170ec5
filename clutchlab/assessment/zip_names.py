"""The names in a zip, which Windows writes in the code page of the sender's country without saying which."""

import io
import re
import unicodedata
import zipfile
import zlib
from collections.abc import Sequence
from typing import IO

_UTF8_FLAG = 0x800
_MAX_REPAIRS = 100
# Where several give plausible words, the earlier is taken.
_CODE_PAGES = ("cp852", "cp857", "cp850", "cp866", "cp855", "euc_kr", "gb2312", "cp932", "cp1250", "cp1252", "cp1251")
_ALPHABETS = re.compile(r"(?=.*[A-Za-z])[A-Za-zÀ-ÖØ-öø-ž]+|[Ѐ-џ]+|[぀-ヿ一-鿿]+|[가-힣]+")


def open_zip(stream: IO[bytes]) -> zipfile.ZipFile:
    """One name that claims to be UTF-8 and is not would keep a whole class's zip shut, so its bad bytes become "?"."""
    for _ in range(_MAX_REPAIRS):
        try:
            return zipfile.ZipFile(stream)
        except (UnicodeDecodeError, zipfile.BadZipFile) as error:
            if not isinstance(fault := error.__cause__ or error, UnicodeDecodeError):
                raise
            repaired = fault.object.decode("utf-8", "surrogateescape").encode("utf-8", "replace")
            stream.seek(0)
            stream = io.BytesIO(stream.read().replace(fault.object, repaired))
    return zipfile.ZipFile(stream)


def _share_of_words(text: str) -> float:
    """The share of the foreign words that keep to one alphabet, and have capitals where words do."""
    foreign = [word for word in re.findall(r"[A-Za-z\x80-\uffff]+", text) if not word.isascii()]
    plausible = (word for word in foreign if word in (word.lower(), word.capitalize(), word.upper()))
    return sum(bool(_ALPHABETS.fullmatch(word)) for word in plausible) / max(len(foreign), 1)


def decoded(names: Sequence[bytes]) -> list[str]:
    """File names from one computer, as UTF-8 or else in the code page that makes the most of them words."""
    texts = [name.decode("utf-8", "replace") for name in names]
    legacy = b"/".join(name for name, text in zip(names, texts, strict=True) if "\ufffd" in text)
    page = legacy and max(_CODE_PAGES, key=lambda page: _share_of_words(legacy.decode(page, "replace")))
    return [
        name.decode(page, "replace") if page and "\ufffd" in text else text
        for name, text in zip(names, texts, strict=True)
    ]


def _name_bytes(member: zipfile.ZipInfo) -> bytes:
    if member.flag_bits & _UTF8_FLAG:
        return member.orig_filename.encode("utf-8")
    stored = member.orig_filename.encode("cp437")
    # Info-ZIP's Unicode path field: "up", its size, version 1, the stored name's checksum, and the name in UTF-8.
    field = re.search(b"(?s)up(..)\x01" + re.escape(zlib.crc32(stored).to_bytes(4, "little")), member.extra)
    return (field and member.extra[field.end() : field.end(1) + int.from_bytes(field[1], "little")]) or stored


def named_members(archive: zipfile.ZipFile) -> list[tuple[str, zipfile.ZipInfo]]:
    """The files in a zip, in the order of their names. Some Windows programs divide a path with backslashes."""
    members = archive.infolist()
    names = (unicodedata.normalize("NFC", name).replace("\\", "/") for name in decoded(list(map(_name_bytes, members))))
    return sorted((pair for pair in zip(names, members, strict=True) if pair[0][-1:] != "/"), key=lambda pair: pair[0])
