"""Decide whose each hand-in is. Where the typed id, the sender and the class list disagree, the lecturer decides."""

from collections import defaultdict
from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass, field

from clutchlab.assessment.assignment import student_key
from clutchlab.assessment.class_list import Student
from clutchlab.assessment.list_table import MOODLE
from clutchlab.assessment.record import HandIn
from clutchlab.assessment.roll import Roll
from clutchlab.assessment.senders import Sender, sender_of
from clutchlab.errors import quoted


@dataclass(eq=False)
class Claim:
    """A hand-in with what is known of who made it. While there are `doubts`, its mark goes to no platform."""

    file: str
    hand_in: HandIn
    sender: Sender | None = None
    listed_sender: Student | None = None
    student: Student | None = None
    doubts: list[str] = field(default_factory=list)

    @classmethod
    def of(cls, file: str, hand_in: HandIn, roll: Roll | None) -> "Claim":
        claim = cls(file, hand_in, sender_of(file))
        if roll:
            claim.listed_sender = roll.sender(file, hand_in.student)
            claim.student = claim.listed_sender or next(iter(roll.owners(hand_in.student)), None)
        return claim

    @property
    def id_key(self) -> str:
        return student_key(self.hand_in.student)

    @property
    def account(self) -> Sender | None:
        """The sender, where a platform vouches for one."""
        return self.sender if self.sender and self.sender.account else None

    @property
    def origin(self) -> Hashable:
        """What tells two senders apart, or None where nothing does."""
        return self.account or self.listed_sender or self.sender

    @property
    def sent_by(self) -> str:
        return str(self.sender if self.account else self.listed_sender or self.sender or "")


def _with_others(claims: Sequence[Claim], keys: Sequence[Hashable]) -> Iterator[tuple[Claim, list[Claim]]]:
    """Each claim that shares its key, with some of those that it shares it with."""
    groups = defaultdict(list)
    for claim, key in zip(claims, keys, strict=True):
        groups[key].append(claim)
    for group in (group for key, group in groups.items() if key and len(group) > 1):
        yield from ((claim, [other for other in group[:6] if other is not claim]) for claim in group)


def compare(claims: Sequence[Claim]) -> None:
    """Doubt every hand-in that shares its id or its sender with another."""
    for claim, others in _with_others(claims, [claim.id_key for claim in claims]):
        senders = ", ".join(other.sent_by or other.file for other in others)
        claim.doubts.append(f"the id {quoted(claim.hand_in.student)} was also used by another sender: {senders}")
    for claim, others in _with_others(claims, [claim.student or claim.account for claim in claims]):
        if ids := [quoted(other.hand_in.student) for other in others if other.id_key != claim.id_key]:
            claim.doubts.append(f"{claim.student or claim.sender} also handed in under the id {', '.join(ids)}")


def check_against(roll: Roll, claims: Sequence[Claim]) -> Iterator[tuple[str, str]]:
    """Doubt what contradicts the class list. Yield each file whose id is unknown, though its sender is certain."""
    present = {claim.student for claim in claims}
    from_platform = [claim for claim in claims if claim.account]
    # A list that knows few of the senders, or few of the ids, does not hold that kind of name at all.
    knows_senders = sum(bool(claim.listed_sender) for claim in from_platform) > len(from_platform) / 2
    known = sum(bool(roll.owners(claim.hand_in.student)) for claim in claims)
    knows_ids = roll.listed.has_typed_ids or known > len(claims) / 2
    for claim in claims:
        typed, sender = claim.hand_in.student, claim.listed_sender
        owners = roll.owners(typed) or list(roll.called(typed) if sender else ())
        unknown = f"the id {quoted(typed)} is not on the class list"
        if claim.account and not sender and (knows_senders or claim.account.platform == roll.platform):
            # Moodle numbers the participants anew for each assignment.
            is_renumbered = claim.account.platform == roll.platform == MOODLE and roll.called(claim.account.name)
            hint = " under that number, so the worksheet may be another assignment's" if is_renumbered else ""
            claim.doubts.append(f"its sender, {claim.sender}, is not on the class list{hint}")
        if sender and owners and sender not in owners:
            claim.doubts.append(f"it comes from {sender}, but has the id of {owners[0]}")
        elif not sender and len({owner.account or owner.name for owner in owners}) > 1:
            claim.doubts.append(f"the class list gives the id {quoted(typed)} to several students")
        elif not sender and not owners:
            nearest = roll.nearest(typed, present)
            claim.doubts.append(f"{unknown}, and " + (f"the nearest is {nearest}" if nearest else "none is near it"))
        elif sender and knows_ids and not roll.owners(typed):
            if claim.account:
                yield claim.file, f"Check this id: {unknown}. It counts for its sender, {sender}."
            else:
                claim.doubts.append(f"{unknown}, and the file's name points to {sender}")
