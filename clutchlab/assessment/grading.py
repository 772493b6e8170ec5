"""Mark a class: find each student's hand-in, recompute the variant, and note every problem by file."""

from collections import Counter
from collections.abc import Callable, Collection, Hashable
from dataclasses import dataclass, field
from pathlib import Path

from clutchlab.assessment.assignment import DESIGN, Assignment
from clutchlab.assessment.class_list import ClassList, Student
from clutchlab.assessment.delivery import delivered
from clutchlab.assessment.identity import Claim, check_against, compare
from clutchlab.assessment.marking import Mark, Marker
from clutchlab.assessment.record import HandIn, read_notebook
from clutchlab.assessment.roll import Roll
from clutchlab.assessment.senders import is_receipt, sender_of
from clutchlab.errors import InputError, quoted


@dataclass(frozen=True)
class Script:
    """One student's marked work. `right` has the true values, for the feedback page."""

    claim: Claim
    marks: dict[str, Mark | None]
    right: dict[str, float]

    @property
    def hand_in(self) -> HandIn:
        return self.claim.hand_in

    def points(self, assignment: Assignment) -> list[float]:
        return [assignment.points[name] if mark and mark.earned else 0 for name, mark in self.marks.items()]


@dataclass
class Grading:
    """`missing` has the listed students with no marked hand-in, each with a file of theirs that failed, if any."""

    assignment: Assignment | None = None
    listed: ClassList | None = None
    missing: dict[Student, str] = field(default_factory=dict)
    scripts: list[Script] = field(default_factory=list)
    problems: list[tuple[str, str]] = field(default_factory=list)

    def collect(self, root: Path, skip: Collection[Path] = ()) -> list[tuple[str, list[HandIn]]]:
        """Each readable file with the hand-ins in it."""
        found, receipts, senders = [], [], set()
        for file, content in delivered(root, skip):
            if is_receipt(file):
                receipts.append(file)
                continue
            senders.add(sender_of(file))
            try:
                if isinstance(content, InputError):
                    raise content
                hand_ins, faults = read_notebook(content)
            except InputError as error:
                self.problems.append((file, f"Not marked: {error}."))
                continue
            self.problems += [(file, f"Check this file: {fault.removesuffix('.')}.") for fault in faults]
            if any(hand_in.answers for hand_in in hand_ins):
                found.append((file, [hand_in for hand_in in hand_ins if hand_in.answers]))
            elif hand_ins:
                self.problems.append((file, f"Not marked: {quoted(hand_ins[0].student)} recorded no answers."))
            else:
                causes = "no student id was given, or it was not saved after the answers were typed"
                self.problems.append((file, f"Not marked: it holds no recorded answers. Perhaps {causes}."))
        alone = (file for file in receipts if sender_of(file) not in senders)
        self.problems += [(file, "Not marked: this receipt came with no file.") for file in alone]
        return found

    def fitting(self, found: list[tuple[str, list[HandIn]]], assignment: Assignment) -> list[tuple[str, HandIn]]:
        """Each file's latest hand-in for this assignment."""
        fitting = []
        for file, hand_ins in found:
            own = [hand_in for hand_in in hand_ins if hand_in.exercise == assignment.sheet.name]
            same = [hand_in for hand_in in own if hand_in.assignment in assignment.fingerprints]
            if not own:
                self.problems.append((file, f"Not marked: it is for {quoted(hand_ins[0].exercise)}. Use --exercise."))
            elif not same:
                whose = f"{quoted(own[0].student)} worked with a hand-out, or with another seed or other ranges"
                self.problems.append((file, f"Not marked: {whose}. Mark it with the same --assignment file, or none."))
            else:
                fitting.append((file, same[0]))
                if any(other.assignment not in assignment.fingerprints for other in own):
                    self.problems.append((file, "Check this file: answers under another assignment were left out."))
        return fitting

    def choose(self, claims: list[Claim]) -> list[Claim]:
        """One hand-in for each id and sender: of several, the one with the latest answer."""
        chosen: dict[Hashable, Claim] = {}
        for claim in sorted(claims, key=lambda claim: -claim.hand_in.time):
            kept, typed = chosen.setdefault((claim.id_key, claim.origin), claim), quoted(claim.hand_in.student)
            if kept is not claim:
                twice = f"{typed} handed in twice, and {kept.file} has the latest answer"
                self.problems.append((claim.file, f"Not marked: {twice}."))
                if not (kept.account or kept.listed_sender) and kept.hand_in.typed != claim.hand_in.typed:
                    kept.doubts.append(f"{claim.file} has the same id, and nothing shows whether one student sent both")
            elif others := ", ".join(map(quoted, claim.hand_in.other_ids[:5])):
                claim.doubts.append(f"it is marked as {typed}, but the notebook also holds the id {others}")
        return sorted(chosen.values(), key=lambda claim: (claim.id_key, claim.file))

    def mark_all(self, fitting: list[tuple[str, HandIn]], assignment: Assignment, roll: Roll | None) -> None:
        claims = self.choose([Claim.of(file, hand_in, roll) for file, hand_in in fitting])
        compare(claims)
        if roll:
            self.problems += check_against(roll, claims)
        for claim in claims:
            self.problems += [(claim.file, f"Check whose this is: {doubt}.") for doubt in claim.doubts]
            try:
                self.mark(claim, assignment)
            except InputError as error:
                self.problems.append((claim.file, f"Not marked: {error}"))
            except Exception as error:  # Whatever one student's answers do to a formula, the others get their marks.
                self.problems.append((claim.file, f"Not marked: its answers caused an error ({quoted(error)})."))

    def find_missing(self, roll: Roll) -> None:
        present = {script.claim.student for script in self.scripts}
        present_ids = {student.id for student in present if student and not student.account}
        failed = {roll.sender(file): file for file, _ in self.problems}
        absent = (member for member in roll.listed.members if member not in present and member.id not in present_ids)
        self.missing = {member: failed.get(member, "") for member in absent}

    def mark(self, claim: Claim, assignment: Assignment) -> None:
        file, hand_in = claim.file, claim.hand_in
        variant = assignment.variant(hand_in.student)
        marker = Marker(assignment, variant, hand_in.typed, hand_in.has_format_1_design)
        marks = {name: marker.mark(name) for name in assignment.points}
        if recovered := [name for name in assignment.points if name in hand_in.recovered]:
            # A recovered answer must not spoil the error that a recorded one carries forward.
            numbers = {name: typed for name, typed in hand_in.typed.items() if name not in (*recovered, DESIGN)}
            recorded = Marker(assignment, variant, numbers)
            marks |= {name: mark for name in marks if (mark := recorded.mark(name)) and mark.earned}
            source = "recovered from the text of cells whose outputs are missing"
            self.problems.append((file, f"Marked, with answers {source}: {', '.join(recovered)}."))
        self.scripts.append(Script(claim, marks, {name: variant[name] for name in assignment.questions}))
        if missing := [name for name, mark in marks.items() if mark is None]:
            self.problems.append((file, f"Marked, with 0 for having no answer: {', '.join(missing)}."))


def grade(
    root: Path,
    assignment: Assignment | None,
    built_in: Callable[[str], Assignment],
    skip: Collection[Path] = (),
    listed: ClassList | None = None,
) -> Grading:
    """Mark everything under `root`. With no assignment given, take the built-in one that most files are for."""
    grading, roll = Grading(assignment, listed), Roll(listed) if listed else None
    found = grading.collect(root, skip)
    commonest = Counter(hand_ins[0].exercise for _, hand_ins in found).most_common()
    for exercise, _ in commonest if assignment is None else ():
        try:
            grading.assignment = built_in(exercise)
            break
        except InputError:
            continue
    if grading.assignment is None:
        grading.problems += [(file, "Not marked: it is for an exercise that is not here.") for file, _ in found]
    else:
        grading.mark_all(grading.fitting(found, grading.assignment), grading.assignment, roll)
    if roll:
        grading.find_missing(roll)
    grading.problems.sort()
    return grading
