"""Look up typed ids and senders in the class list."""

import re
from collections import defaultdict
from collections.abc import Collection, Iterable
from difflib import SequenceMatcher, get_close_matches
from heapq import nlargest
from operator import eq

from clutchlab.assessment.assignment import student_key
from clutchlab.assessment.class_list import ClassList, Student
from clutchlab.assessment.list_words import words
from clutchlab.assessment.senders import BLACKBOARD, sender_of

# A shorter word in a file's name, such as "hw" or "1", equals an id only by chance.
_SHORTEST_CLUE = 4
_SHORTLIST = 40


def _spellings(text: str) -> set[str]:
    """A name with its words run together, whichever of them comes first."""
    parts = words(text)[:10]
    return {"".join(parts[start:] + parts[:start]) for start in range(len(parts))}


class Roll:
    def __init__(self, listed: ClassList) -> None:
        self.listed, self.platform = listed, listed.tables[0].platform
        self._by_account = {member.account: member for member in listed.members}
        self._by_id, self._by_word = defaultdict[str, list[Student]](list), defaultdict[str, set[Student]](set)
        for member in listed.members:
            # Without student numbers, the list does not say which of a student's ids is to be typed.
            ids = [member.id] if listed.has_typed_ids else [member.id, *member.aliases]
            for key in {student_key(text) for text in ids if text}:
                self._by_id[key].append(member)
            for spelling in _spellings(member.name) | {"".join(words(text)) for text in (member.id, *member.aliases)}:
                self._by_word[spelling].add(member)
        self._by_word.pop("", None)

    def owners(self, typed: str) -> list[Student]:
        """The rows that have this id."""
        return self._by_id.get(student_key(typed), [])

    def called(self, text: str) -> set[Student]:
        """The rows that have this text as their name or as any of their ids."""
        return self._by_word.get("".join(words(text)), set())

    def sender(self, file: str, typed: str = "") -> Student | None:
        """The student whom a file's name points to. Of two with one name, it is the one whose id was typed."""
        sender = sender_of(file)
        if sender and sender.platform == self.platform:
            return self._by_account.get(sender.account)
        clues: Iterable[str]
        if sender and sender.platform == BLACKBOARD:  # The user name follows the title, and both may hold a "_".
            clues = (sender.account[mark.end() :] for mark in re.finditer("_", sender.account))
        elif sender and sender.account:
            clues = [sender.name, sender.name.partition("-")[2]]  # Moodle may put a group's name first.
        else:
            parts = re.split(r"/| - ", re.sub(r" ?(\(\d+\))?\.\w+(?=/|$)", "", file))
            pieces = (*parts, *(piece for part in parts for piece in re.split("[ _-]", part)))
            clues = (piece for piece in pieces if len(piece.encode()) >= _SHORTEST_CLUE)
        found = next(filter(None, map(self.called, clues)), set())
        found = found.intersection(self.owners(typed)) or found
        return min(found, key=lambda member: member.row) if len({member.id for member in found}) == 1 else None

    def nearest(self, typed: str, present: Collection[Student | None]) -> Student | None:
        """The likeliest owner of an unknown id. Of equally near ids, a student who is not `present` comes first."""
        if len(named := self.called(typed)) == 1:
            return next(iter(named))
        key = student_key(typed)

        def nearness(other: str) -> tuple[bool, float, bool]:
            same_number = other.lstrip("0") == key.lstrip("0")
            return same_number, SequenceMatcher(None, other, key).ratio(), self._by_id[other][0] not in present

        def in_place(other: str) -> int:
            """A slip leaves most characters in place, counted from one end or the other. This is quick to test."""
            return sum(map(eq, key, other)) + sum(map(eq, key[::-1], other[::-1]))

        near = get_close_matches(key, nlargest(_SHORTLIST, self._by_id, key=in_place), n=_SHORTLIST, cutoff=0.5)
        return self._by_id[max(near, key=nearness)][0] if near else None
