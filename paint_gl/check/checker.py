"""Tries each function of a student's file, and reports the smallest call that it gets wrong."""

import threading
from collections.abc import Iterator
from pathlib import Path
from random import Random

import numpy as np

from paint_gl.check.calls import Call, Fault
from paint_gl.check.hand_in import STOPPAGES, HandIn
from paint_gl.check.results import Finding, Result
from paint_gl.check.shrinking import shrunk
from paint_gl.check.source import Source
from paint_gl.check.subjects import subjects
from paint_gl.check.subjects.base import Subject
from paint_gl.support.errors import PaintError

_SECONDS_FOR_CASES, _SECONDS_FOR_SHRINKING = 4.0, 1.5  # of the student's code, for each subject
_MOST_SHRINKING_CALLS = 600
_PLAIN_TO_SEE = 3  # pixels; shrinking stops short of making a large error a borderline one
_HASTE = 0.1  # the share of the usual time that a call gets where a hang would be no news
_OFF_CANVAS = "only off the canvas, at negative coordinates; does `int()` round them the wrong way?"
_KEEPS_STATE = (
    "The same call is right when it comes first, so something is kept from one call to the next,"
    " such as a global list or a list given as a default argument."
)


def check_file(path: Path, flip_y: bool = False, cancelled: threading.Event | None = None) -> Iterator[Result]:
    """A result for each function and algorithm, as soon as it is known. This runs the file."""
    try:
        source = Source(path)
    except PaintError as error:
        yield from (Result(subject, "FAIL", f"the file does not load: {error}") for subject in subjects(flip_y))
        return
    with HandIn(source, cancelled) as hand_in:
        fault = hand_in.load()
        for subject in subjects(flip_y):
            if fault:
                yield Result(subject, "FAIL", f"the file does not load: it {fault.words}")
            elif subject.function not in hand_in.functions:
                yield Result(subject, "skip", "the file has no such function")
            else:
                yield examine(hand_in, subject)


def examine(hand_in: HandIn, subject: Subject) -> Result:
    result = _Examination(hand_in, subject).result()
    if result.verdict == "FAIL" and (other := subject.other_reading()):
        second = _Examination(hand_in, other).result()
        return second if second.verdict == "pass" else result
    return result


class _Examination:
    """Of one subject."""

    def __init__(self, hand_in: HandIn, subject: Subject) -> None:
        self.hand_in, self.subject = hand_in, subject
        self.remarks: dict[str, str] = {}  # the first of each kind

    def result(self) -> Result:
        subject, began = self.subject, self.hand_in.seconds
        example = self._try(subject.example)
        if not len(example.points) and (unwritten := self._unwritten(example)):
            return unwritten
        cases = [call for call in subject.cases(Random(subject.function)) if not subject.left_open(call)]
        cases.append(subject.example)
        for count, call in enumerate(cases):
            if self.hand_in.seconds - began > _SECONDS_FOR_CASES and not _fails(example):
                self.remarks["slow"] = f"it is slow, so only the first {count} of {len(cases)} calls were tried"
                del cases[count:]
                break
            if _fails(finding := self._try(call)):
                return self._failure(finding)
            self._remark(finding)
        for call in subject.open_cases():
            self._remark(self._try(call, hastily=True))
        return Result(subject, "pass", f"right in {len(cases):,} calls", example, remarks=tuple(self.remarks.values()))

    def _try(self, call: Call, hastily: bool = False) -> Finding:
        subject = self.subject
        points, fault, _ = self.hand_in.answer(call, subject.seconds * (_HASTE if hastily else 1))
        if what := subject.left_open(call):
            fault = fault or subject.judge_open(call, points)
            return Finding(call, points, fault and fault._replace(excuse=f"the course leaves {what} open"))
        fault = fault or subject.judge(call, points)
        if fault and not fault.excuse:
            fault = fault._replace(excuse=self._excuse(call, fault))
        return Finding(call, points, fault)

    def _excuse(self, call: Call, fault: Fault) -> str:
        if fault.distance <= self.subject.off_canvas_reach and self.subject.ideal(call).min(initial=0) < -0.5:
            return _OFF_CANVAS
        return self.subject.excuse(call, fault)

    def _remark(self, finding: Finding) -> None:
        if finding.fault:
            self.remarks.setdefault(finding.fault.excuse, str(finding))

    def _unwritten(self, example: Finding) -> Result | None:
        """A function that gives nothing is only skipped if it does no work, for it may just lack its `return`."""
        subject, source, fault = self.subject, self.hand_in.source, example.fault
        kind = fault.kind if fault else ""
        if kind in STOPPAGES:
            return None
        answer = self.hand_in.answer(example.call, subject.seconds, follow=True)
        lines = answer.lines
        if subject.sibling:  # what both algorithms run says nothing about this one
            shared = self.hand_in.answer(example.call._replace(algorithm=subject.sibling), subject.seconds, follow=True)
            lines = lines - shared.lines or (lines if lines == shared.lines else frozenset())
        is_idle = not source.works_in(lines) and (not answer.fault or source.raises_in(answer.lines))
        if not is_idle and kind != "NotImplementedError":
            return None
        if spelling := source.misspelling(subject.algorithm):
            hint = f"The file has {spelling!r}, but the course spells it {subject.algorithm!r}."
            return Result(subject, "FAIL", str(example), example, hint)
        return Result(subject, "skip", "it is not written yet")

    def _failure(self, first: Finding) -> Result:
        assert first.fault
        kind, began, calls = first.fault.kind, self.hand_in.seconds, iter(range(_MOST_SHRINKING_CALLS, -1, -1))

        least = min(first.fault.distance, _PLAIN_TO_SEE)

        def still_fails(call: Call) -> bool:
            fault = self._try(call, hastily=kind == "time").fault
            return fault is not None and not fault.excuse and fault.kind == kind and fault.distance >= least

        def may_go_on() -> bool:
            return next(calls) > 0 and self.hand_in.seconds - began < _SECONDS_FOR_SHRINKING

        smallest = shrunk(self.subject, first.call, still_fails, may_go_on)
        if kind in STOPPAGES and smallest == first.call:
            return Result(self.subject, "FAIL", str(first), first)
        for call in (smallest, first.call):  # the student will paste it into a fresh Python, so it must fail there
            self.hand_in.stop()
            if _fails(finding := self._try(call)):
                hint = "" if kind in STOPPAGES else self.subject.mistake(first.call, first.fault, self._probe)
                return Result(self.subject, "FAIL", str(finding), finding, hint)
        return Result(self.subject, "FAIL", str(first), first, _KEEPS_STATE)

    def _probe(self, call: Call) -> np.ndarray:
        return self.hand_in.answer(call, self.subject.seconds / 2).points


def _fails(finding: Finding) -> bool:
    return finding.fault is not None and not finding.fault.excuse
