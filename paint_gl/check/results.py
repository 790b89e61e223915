"""What the checker has to say about each function of a file."""

from collections import Counter
from collections.abc import Iterable
from typing import Literal, NamedTuple

import numpy as np

from paint_gl.check.calls import Call, Fault
from paint_gl.check.subjects.base import Subject

Verdict = Literal["pass", "FAIL", "skip"]


class Finding(NamedTuple):
    """One call, the points that it returned, and what is wrong with them if anything is."""

    call: Call
    points: np.ndarray
    fault: Fault | None

    def __str__(self) -> str:
        if not self.fault:
            return f"`{self.call}` is right"
        return f"`{self.call}` {self.fault.words}" + (f" ({self.fault.excuse})" if self.fault.excuse else "")


class Result(NamedTuple):
    subject: Subject
    verdict: Verdict
    reason: str
    finding: Finding | None = None  # the failure, or an example of a pass
    hint: str = ""  # the classic mistake that this looks like
    remarks: tuple[str, ...] = ()


def tally(results: Iterable[Result]) -> str:
    counts = Counter(result.verdict for result in results)
    return f"{counts['pass']} passed, {counts['FAIL']} failed, {counts['skip']} skipped"


def has_failure(results: Iterable[Result]) -> bool:
    return any(result.verdict == "FAIL" for result in results)
