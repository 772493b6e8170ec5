"""Who sent a file, going by the name that the learning platform gave it."""

import re
from typing import NamedTuple

from clutchlab.assessment.list_table import CANVAS, MOODLE

BLACKBOARD, CLASSROOM = "Blackboard", "Classroom"
_ATTEMPT = r"(?P<account>.+?_(?P<name>[^_]+))_[^\W\d_]+_\d{4}(?:-\d\d){5}"
_CANVAS_NAME = r"(?P<name>(?:[^\W\dA-Z]|-|(?<=[^\W_])\d)*?)_?(?:(?i:late)_)?"
_PATTERNS = {
    MOODLE: re.compile(r"(?P<name>.*?)_(?P<account>\d+)_assignsubmission_"),
    BLACKBOARD: re.compile(_ATTEMPT + r"(?:_|\.txt$)"),
    CANVAS: re.compile(_CANVAS_NAME + r"(?<![^_])(?P<account>\d+)_(?:\d{3,}_.*|text|link)\.\w+$"),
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
    >>> print(sender_of("gradebook_ME301_Homework_2026-11-09-08-00-00.zip/HW_sa1_attempt_2026-11-02-10-00-00.txt"))
    sa1
    >>> print(sender_of("me_301_2026_all.zip/studenta_1001_55501_hw.ipynb"))
    studenta (Canvas 1001)
    """
    parts = [part[:300] for part in re.split(r"[/\\]", file)]
    matches = ((platform, pattern.match(part)) for part in parts for platform, pattern in _PATTERNS.items())
    if senders := [Sender(platform, found["name"], found["account"]) for platform, found in matches if found]:
        # A lecturer's own name for the class's zip, such as me_301_2026_all.zip, can look like one of Canvas's.
        return senders[1] if senders[1:] and _PATTERNS[CANVAS].match(parts[0]) else senders[0]
    name, dash, _ = parts[-1].partition(" - ")
    is_name = dash and " " in name and name.istitle() and not re.search(r"\d", name)
    return Sender(CLASSROOM, name) if is_name else None


def is_receipt(file: str) -> bool:
    """Blackboard puts a text file beside each attempt."""
    return bool(re.fullmatch(_ATTEMPT + r"\.txt", file.rpartition("/")[2][:300]))
