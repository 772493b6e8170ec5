"""The latest attempt at each task in this kernel. The progress tables and the lab report are made from it."""

from collections.abc import Callable
from dataclasses import dataclass, field

from clutchlab.assessment.feedback import Feedback


@dataclass(frozen=True)
class Attempt:
    """`workings` is the text of the cell that gave the answer."""

    task: object
    feedback: Feedback
    workings: str


@dataclass
class Attempts:
    running_cell: str = ""
    on_change: Callable[[], None] = lambda: None
    _latest: dict[int, Attempt] = field(default_factory=dict)

    def record(self, task: object, feedback: Feedback) -> Feedback:
        self._latest[id(task)] = Attempt(task, feedback, self.running_cell)  # Holding the task keeps its id unique.
        self.on_change()
        return feedback

    def latest(self, task: object) -> Attempt | None:
        """None until the task has had an answer, and again when its three dots are back."""
        attempt = self._latest.get(id(task))
        return attempt if attempt and attempt.feedback.is_attempt else None


ATTEMPTS = Attempts()
