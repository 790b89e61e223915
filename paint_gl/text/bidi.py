"""The Unicode bidirectional algorithm (UAX #9), whose rules the comments name.

Each character gets a level: even ones run left to right, and odd ones right to left.
In "abc אבג 12" the letters have levels 0 and 1, and the digits 2, since they run forwards inside the Hebrew.
"""

import unicodedata
from collections.abc import Iterator, Sequence
from itertools import groupby, pairwise
from typing import NamedTuple, TypeVar

_Item = TypeVar("_Item")
_EMBEDDINGS, _ISOLATES = {"RLE", "LRE", "RLO", "LRO"}, {"RLI", "LRI", "FSI"}
_REMOVED = _EMBEDDINGS | {"PDF", "BN"}
_NEUTRAL = _ISOLATES | {"PDI", "B", "S", "WS", "ON"}
_NOT_PLAIN = _EMBEDDINGS | _ISOLATES | {"R", "AL", "AN"}
_STRONG = {"L": "L", "R": "R", "EN": "R", "AN": "R"}  # what a resolved class counts as, beside a neutral
_MAX_LEVEL, _MAX_BRACKETS = 125, 63


class _Scope(NamedTuple):
    level: int
    override: str | None = None
    isolated: bool = False


def levels(text: str, base: int | None = None) -> tuple[int, list[int]]:
    """The paragraph's level, which its first letter decides unless it is given, and each character's."""
    if not base and text.isascii():
        return 0, [0] * len(text)
    original = [unicodedata.bidirectional(character) or "L" for character in text]
    if not base and _NOT_PLAIN.isdisjoint(original):
        return 0, [0] * len(text)
    partners = _isolate_partners(original)
    base = _first_direction(original, partners, 0, len(text)) if base is None else base
    classes, explicit = _explicit(original, partners, base)
    found = list(explicit)
    for sequence, before, after in _sequences(original, explicit, partners, base):
        level, own = explicit[sequence[0]], [classes[i] for i in sequence]
        marks = [kind == "NSM" for kind in own]
        _resolve_weak(own, before)
        _resolve_brackets(own, [text[i] for i in sequence], marks, before, "LR"[level % 2])
        _resolve_neutral(own, before, after, "LR"[level % 2])
        for i, kind in zip(sequence, own, strict=True):  # I1, I2
            found[i] += kind != "R" if level % 2 else {"L": 0, "R": 1}.get(kind, 2)
    for i, kind in enumerate(original):  # a joiner stays with its word
        if kind in _REMOVED:
            found[i] = found[i - 1] if i else base
    trailing = True
    for i in reversed(range(len(text))):  # L1
        trailing = original[i] in ("S", "B") or (trailing and original[i] in _REMOVED | _ISOLATES | {"WS", "PDI"})
        if trailing and text[i] not in "\u200c\u200d":
            found[i] = base
    return base, found


def reordered(items: Sequence[_Item], item_levels: Sequence[int]) -> list[_Item]:
    """From left to right (L2): from the highest level down to 1, each stretch at or above it is reversed."""
    pairs = list(zip(item_levels, items, strict=True))
    for level in range(max(item_levels, default=0), 0, -1):
        stretches = groupby(pairs, key=lambda pair: pair[0] >= level)
        pairs = [pair for turned, stretch in stretches for pair in list(stretch)[:: -1 if turned else 1]]
    return [item for _, item in pairs]


def _isolate_partners(classes: list[str]) -> dict[int, int]:
    """BD9: where each isolate is closed."""
    partners, waiting = {}, []
    for i, kind in enumerate(classes):
        if kind in _ISOLATES:
            waiting.append(i)
        elif kind == "PDI" and waiting:
            partners[waiting.pop()] = i
    return partners


def _first_direction(classes: list[str], partners: dict[int, int], i: int, end: int) -> int:
    """P2, P3."""
    while i < end and classes[i] not in ("L", "R", "AL"):
        i = partners.get(i, end) if classes[i] in _ISOLATES else i + 1
    return int(i < end and classes[i] != "L")


def _explicit(original: list[str], partners: dict[int, int], base: int) -> tuple[list[str], list[int]]:
    """X1 to X8: the classes and levels that the formatting characters ask for."""
    classes, found, stack = list(original), [], [_Scope(base)]
    lost_isolates = lost_embeddings = 0  # those past the deepest level
    for i, kind in enumerate(original):
        if kind == "PDI" and lost_isolates:
            lost_isolates -= 1
        elif kind == "PDI" and any(scope.isolated for scope in stack):
            lost_embeddings = 0
            while not stack.pop().isolated:
                pass
        elif kind == "PDF" and not lost_isolates:
            if lost_embeddings:
                lost_embeddings -= 1
            elif len(stack) > 1 and not stack[-1].isolated:
                stack.pop()
        elif kind == "B":
            del stack[1:]
        found.append(stack[-1].level)
        classes[i] = stack[-1].override or kind
        if kind in _EMBEDDINGS or kind in _ISOLATES:
            odd = kind[0] == "R"
            if kind == "FSI":
                odd = bool(_first_direction(original, partners, i + 1, partners.get(i, len(original))))
            level = (found[-1] + 1) | 1 if odd else (found[-1] + 2) & ~1
            if level <= _MAX_LEVEL and not lost_isolates and not lost_embeddings:
                stack.append(_Scope(level, kind[0] if kind[2] == "O" else None, kind in _ISOLATES))
            elif kind in _ISOLATES:
                lost_isolates += 1
            elif not lost_isolates:
                lost_embeddings += 1
    return classes, found


def _sequences(
    classes: list[str], explicit: list[int], partners: dict[int, int], base: int
) -> Iterator[tuple[list[int], str, str]]:
    """X9, X10: the stretches of one level, joined across isolates, with the direction before and after each."""
    kept = [i for i, kind in enumerate(classes) if kind not in _REMOVED]
    runs = {run[0]: run for run in (list(run) for _, run in groupby(kept, key=explicit.__getitem__))}
    previous, following = dict(zip(kept[1:], kept, strict=False)), dict(pairwise(kept))
    for first in list(runs):
        if first not in runs:
            continue
        sequence = runs.pop(first)
        while partners.get(sequence[-1]) in runs:
            sequence += runs.pop(partners[sequence[-1]])
        last = sequence[-1]
        before = explicit[previous[first]] if first in previous else base
        after = explicit[following[last]] if last in following and classes[last] not in _ISOLATES else base
        yield sequence, "LR"[max(explicit[first], before) % 2], "LR"[max(explicit[first], after) % 2]


def _resolve_weak(classes: list[str], before: str) -> None:
    """W1 to W7: accents follow their letter, and separators and signs join their number."""
    strong = previous = before
    for i, kind in enumerate(classes):
        previous = kind = ("ON" if previous in _ISOLATES | {"PDI"} else previous) if kind == "NSM" else kind
        strong = kind if kind in ("L", "R", "AL") else strong
        classes[i] = "AN" if (kind, strong) == ("EN", "AL") else "R" if kind == "AL" else kind
    for i in range(1, len(classes) - 1):
        number = classes[i - 1]
        if number == classes[i + 1] and (number, classes[i]) in (("EN", "ES"), ("EN", "CS"), ("AN", "CS")):
            classes[i] = number
    for start, end in list(_stretches(classes, {"ET"})):
        if "EN" in classes[max(start - 1, 0) : end + 1]:
            classes[start:end] = ["EN"] * (end - start)
    strong = before
    for i, kind in enumerate(classes):
        strong = kind if kind in ("L", "R") else strong
        classes[i] = "ON" if kind in ("ES", "ET", "CS") else "L" if (kind, strong) == ("EN", "L") else kind


def _resolve_brackets(classes: list[str], text: list[str], marks: list[bool], before: str, own: str) -> None:
    """N0: the two brackets of a pair take one direction."""
    for start, end in sorted(_bracket_pairs(classes, text)):
        inside = {_STRONG.get(kind) for kind in classes[start + 1 : end]} - {None}
        if inside:
            context = next((_STRONG[classes[i]] for i in range(start - 1, -1, -1) if classes[i] in _STRONG), before)
            for i in (start, end):
                classes[i] = own if own in inside else context
                while (i := i + 1) < len(classes) and marks[i]:
                    classes[i] = classes[i - 1]


def _bracket_pairs(classes: list[str], text: list[str]) -> list[tuple[int, int]]:
    """BD16."""
    pairs, closers = [], []
    starts: list[int] = []
    for i, character in enumerate(text):
        if classes[i] != "ON" or not unicodedata.mirrored(character):
            continue
        character = unicodedata.normalize("NFC", character)
        if unicodedata.category(character) == "Ps":
            if len(starts) == _MAX_BRACKETS:
                return []
            # The closing bracket is the next character in Unicode, but for these.
            closers.append(chr(ord(character) + {"[": 2, "{": 2, "［": 2, "｛": 2, "⦍": 3, "⦏": -1}.get(character, 1)))
            starts.append(i)
        elif character in closers:
            while closers.pop() != character:
                starts.pop()
            pairs.append((starts.pop(), i))
    return pairs


def _resolve_neutral(classes: list[str], before: str, after: str, own: str) -> None:
    """N1, N2: spaces and punctuation take the direction on both sides of them, or else the embedding's."""
    for start, end in list(_stretches(classes, _NEUTRAL)):
        left = _STRONG[classes[start - 1]] if start else before
        right = _STRONG[classes[end]] if end < len(classes) else after
        classes[start:end] = [left if left == right else own] * (end - start)


def _stretches(classes: list[str], wanted: set[str]) -> Iterator[tuple[int, int]]:
    start = 0
    for matches, stretch in groupby(classes, key=wanted.__contains__):
        end = start + len(list(stretch))
        if matches:
            yield start, end
        start = end
