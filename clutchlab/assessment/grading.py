"""Mark a class: find each student's hand-in, recompute the variant, and note every problem by file."""

from collections import Counter
from collections.abc import Callable, Collection
from dataclasses import dataclass, field
from pathlib import Path

from clutchlab.assessment.assignment import DESIGN, Assignment, student_key
from clutchlab.assessment.delivery import delivered
from clutchlab.assessment.marking import Mark, Marker
from clutchlab.assessment.record import HandIn, read_notebook
from clutchlab.errors import InputError, quoted


@dataclass(frozen=True)
class Script:
    """One student's marked work. `right` has the true values, for the feedback page."""

    file: str
    hand_in: HandIn
    marks: dict[str, Mark | None]
    right: dict[str, float]

    def points(self, assignment: Assignment) -> list[float]:
        return [assignment.points[name] if mark and mark.earned else 0 for name, mark in self.marks.items()]


@dataclass
class Grading:
    assignment: Assignment | None = None
    scripts: list[Script] = field(default_factory=list)
    problems: list[tuple[str, str]] = field(default_factory=list)

    def collect(self, root: Path, skip: Collection[Path] = ()) -> list[tuple[str, list[HandIn]]]:
        """Each readable file with the hand-ins in it."""
        found = []
        for file, content in delivered(root, skip):
            try:
                if isinstance(content, InputError):
                    raise content
                hand_ins, faults = read_notebook(content)
            except InputError as error:
                self.problems.append((file, f"Not marked: {error}."))
                continue
            self.problems += [(file, f"Check this file: {fault}.") for fault in faults]
            if any(hand_in.answers for hand_in in hand_ins):
                found.append((file, [hand_in for hand_in in hand_ins if hand_in.answers]))
            elif hand_ins:
                self.problems.append((file, f"Not marked: {quoted(hand_ins[0].student)} recorded no answers."))
            else:
                causes = "no student id was given, or it was not saved after the answers were typed"
                self.problems.append((file, f"Not marked: it holds no recorded answers. Perhaps {causes}."))
        return found

    def choose(self, found: list[tuple[str, list[HandIn]]], assignment: Assignment) -> list[tuple[str, HandIn]]:
        """One hand-in for each student: of several, the one with the latest answer."""
        fitting = []
        for file, hand_ins in found:
            own = [hand_in for hand_in in hand_ins if hand_in.exercise == assignment.sheet.name]
            same = [hand_in for hand_in in own if hand_in.assignment in assignment.fingerprints]
            if not own:
                self.problems.append((file, f"Not marked: it is for {quoted(hand_ins[0].exercise)}. Use --exercise."))
            elif not same:
                whose = f"{quoted(own[0].student)} worked with another seed or other ranges"
                self.problems.append((file, f"Not marked: {whose}. Mark it with the same --assignment file, or none."))
            else:
                fitting.append((file, same[0]))
                for other in (hand_in for hand_in in own if hand_in is not same[0]):
                    left = f"answers under another id or assignment ({quoted(other.student)}) were left out"
                    self.problems.append((file, f"Check this file: marked as {quoted(same[0].student)}; {left}."))
        chosen: dict[str, tuple[str, HandIn]] = {}
        for file, hand_in in sorted(fitting, key=lambda pair: -pair[1].time):
            kept, latest = chosen.setdefault(student_key(hand_in.student), (file, hand_in))
            if latest is not hand_in:
                twice = f"{quoted(hand_in.student)} handed in twice, and {kept} has the latest answer"
                self.problems.append((file, f"Not marked: {twice}."))
        return [chosen[key] for key in sorted(chosen)]

    def mark(self, file: str, hand_in: HandIn, assignment: Assignment) -> None:
        try:
            variant = assignment.variant(hand_in.student)
        except InputError as error:
            self.problems.append((file, f"Not marked: {error}"))
            return
        marker = Marker(assignment, variant, hand_in.typed, hand_in.has_format_1_design)
        marks = {name: marker.mark(name) for name in assignment.points}
        if recovered := [name for name in assignment.points if name in hand_in.recovered]:
            # A recovered answer must not spoil the error that a recorded one carries forward.
            numbers = {name: typed for name, typed in hand_in.typed.items() if name not in (*recovered, DESIGN)}
            recorded = Marker(assignment, variant, numbers)
            marks |= {name: mark for name in marks if (mark := recorded.mark(name)) and mark.earned}
            source = "recovered from the text of cells whose outputs are missing"
            self.problems.append((file, f"Marked, with answers {source}: {', '.join(recovered)}."))
        self.scripts.append(Script(file, hand_in, marks, {name: variant[name] for name in assignment.questions}))
        if missing := [name for name, mark in marks.items() if mark is None]:
            self.problems.append((file, f"Marked, with 0 for having no answer: {', '.join(missing)}."))


def grade(
    root: Path, assignment: Assignment | None, built_in: Callable[[str], Assignment], skip: Collection[Path] = ()
) -> Grading:
    """Mark everything under `root`. With no assignment given, take the built-in one that most files are for."""
    grading = Grading(assignment)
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
        for file, hand_in in grading.choose(found, grading.assignment):
            grading.mark(file, hand_in, grading.assignment)
    grading.problems.sort()
    return grading
