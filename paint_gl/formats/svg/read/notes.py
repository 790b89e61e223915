"""Collects what a file has that a drawing cannot hold, for one warning."""

import warnings

from paint_gl.support.errors import PaintWarning

UNREADABLE = "values that cannot be read are ignored"
OUTSIDE = "what lies outside the file is not fetched, so it is missing"
MISSING = "references that lead nowhere are ignored"
_MOST_EXAMPLES = 3


class Notes:
    def __init__(self) -> None:
        self._examples: dict[str, dict[str, None]] = {}

    def add(self, fact: str, example: str = "") -> None:
        examples = self._examples.setdefault(fact, {})
        if example and len(examples) <= _MOST_EXAMPLES:
            examples["".join(filter(str.isprintable, example[:60]))] = None

    def warn(self, name: str) -> None:
        facts = []
        for fact, examples in self._examples.items():
            shown = [*list(examples)[:_MOST_EXAMPLES], *["…"] * (len(examples) > _MOST_EXAMPLES)]
            facts.append(f"{fact} ({', '.join(shown)})" if shown else fact)
        if facts:
            warnings.warn(PaintWarning(f"{name}: {'; '.join(facts)}"), stacklevel=3)
