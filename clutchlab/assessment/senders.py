"""Who sent a file, going by the name that the learning platform gave it."""

import re
from typing import NamedTuple

from clutchlab.assessment.list_table import CANVAS, MOODLE

BLACKBOARD, CLASSROOM = "Blackboard", "Classroom"
_ATTEMPT = r"(?P<account>.+_(?P<name>[^_]+))_[^\W\d_]+_\d{4}(?:-\d\d){5}"
_PATTERNS = {
    MOODLE: re.compile(r"(?P<name>.*?)_(?P<account>\d+)_assignsubmission_"),
    BLACKBOARD: re.compile(_ATTEMPT),
    CANVAS: re.compile(
        r"(?P<name>(?:[^\W\dA-Z]|-)*?)_?(?:(?i:late)_)?(?<![^_])(?P<account>\d+)_(?:\d{3,}_|text\.|link\.)"
    ),
}


class Sender(NamedTuple):
    """`account` tells a platform's senders apart. Google Classroom gives none, so its senders are only a guess."""

    platform: str
    name: str
    account: str = ""

    def __str__(self) -> str:
        return f"{self.name} ({self.platform} {self.account})".strip() if self.account.isdecimal() else self.name


def sender_of(file: str) -> Sender | None:
    """The outermost name counts, since the platform made it and the student made those inside it.

    >>> print(sender_of("class.zip/Student A_4711_assignsubmission_file/hw.ipynb"))
    Student A (Moodle 4711)
    >>> print(sender_of("studenta_LATE_1001_55501_hw.ipynb"), sender_of("hw_2026_11_02.ipynb"))
    studenta (Canvas 1001) None
    """
    parts = [part[:300] for part in re.split(r"[/\\]", file)]
    for part in parts:
        for platform, pattern in _PATTERNS.items():
            if found := pattern.match(part):
                return Sender(platform, found["name"], found["account"])
    name, dash, _ = parts[-1].partition(" - ")
    is_name = dash and " " in name and name.istitle() and not re.search(r"\d", name)
    return Sender(CLASSROOM, name) if is_name else None


def is_receipt(file: str) -> bool:
    """Blackboard puts a text file beside each attempt."""
    return bool(re.fullmatch(_ATTEMPT + r"\.txt", file.rpartition("/")[2][:300]))
