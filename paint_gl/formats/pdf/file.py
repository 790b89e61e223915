"""The objects of a PDF file, which pydyf lays out, and the content streams that refer to them."""

import base64
import io
import zlib
from collections import defaultdict
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import pydyf

from paint_gl.formats.vector.numbers import number, numbers
from paint_gl.support.rect import Rect

Reference = bytes
GROUP = {"Type": "/Group", "S": "/Transparency", "CS": "/DeviceRGB", "I": "true"}
_BINARY_MARK = "🖤".encode()  # pydyf's second line


class File:
    """A `textual` file is all printable ASCII in short lines, so that it can lie inside a TeX document."""

    def __init__(self, textual: bool = False) -> None:
        self._pdf, self._textual = pydyf.PDF(), textual
        self._known: dict[bytes, Reference] = {}
        self.catalog: dict[str, Any] = {}
        self.info: dict[str, Any] = {"Producer": "(Paint GL)"}

    def add(self, **entries: Any) -> Reference:
        """A dictionary. Equal ones are written once."""
        return self._once(_converted(entries))

    def stream(self, data: bytes, **entries: Any) -> Reference:
        """It is deflated, unless it has a `Filter` already."""
        if "Filter" not in entries:
            data, entries["Filter"] = zlib.compress(data), "/FlateDecode"
        if self._textual:
            data, entries["Filter"] = base64.a85encode(data, wrapcol=120) + b"~>", ["/ASCII85Decode", entries["Filter"]]
            if "DecodeParms" in entries:
                entries["DecodeParms"] = ["null", entries["DecodeParms"]]
        return self._once(pydyf.Stream([data], _converted(entries)))

    def reserve(self) -> Reference:
        """A dictionary that `fill_in` completes later."""
        self._pdf.add_object(made := pydyf.Dictionary())
        return made.reference

    def fill_in(self, reference: Reference, **entries: Any) -> None:
        self._pdf.objects[int(reference.split()[0])].update(_converted(entries))

    def finished(self, **page: Any) -> bytes:
        pdf, output = self._pdf, io.BytesIO()
        pdf.add_page(_converted({"Type": "/Page", "Parent": pdf.pages.reference, **page}))
        pdf.catalog.update(_converted(self.catalog))
        pdf.info.update(_converted(self.info))
        pdf.write(output, version=b"1.6" if "UserUnit" in page else b"1.5")  # pdfTeX warns of any above 1.5
        return output.getvalue().replace(_BINARY_MARK, b"text", 1) if self._textual else output.getvalue()

    def _once(self, made: Any) -> Reference:
        if (data := made.data) not in self._known:
            self._pdf.add_object(made)
            self._known[data] = made.reference
        return self._known[data]


class Content:
    """The operators of a page or a form, with the resources that they name."""

    def __init__(self, file: File) -> None:
        self.file, self.lines = file, list[str]()
        self._names: dict[str, dict[Reference, str]] = defaultdict(dict)
        self._alphas: dict[float, str] = {}
        self._states: list[dict[str, str]] = [{}]

    def write(self, *lines: str) -> None:
        self.lines += lines

    def set(self, **operators: str) -> None:
        """Write those that would change the graphics state."""
        state = self._states[-1]
        self.lines += (line for name, line in operators.items() if state.get(name) != line)
        state |= operators

    def name(self, kind: str, reference: Reference) -> str:
        names = self._names[kind]
        return "/" + names.setdefault(reference, f"{kind[0]}{len(names)}")

    def state(self, **entries: Any) -> str:
        """The operator for parts of the graphics state that have none of their own."""
        return f"{self.name('ExtGState', self.file.add(**entries))} gs"

    def set_alpha(self, alpha: float) -> None:
        if alpha < 1 or "alpha" in self._states[-1]:  # a page or a group starts out opaque
            if alpha not in self._alphas:
                self._alphas[alpha] = self.state(ca=number(alpha, 4), CA=number(alpha, 4))
            self.set(alpha=self._alphas[alpha])

    def save(self) -> None:
        self.lines.append("q")
        self._states.append(dict(self._states[-1]))

    def restore(self) -> None:
        self.lines.append("Q")
        self._states.pop()

    @contextmanager
    def saved(self) -> Iterator[None]:
        self.save()
        yield
        self.restore()

    def draw(self, reference: Reference) -> None:
        self.write(f"{self.name('XObject', reference)} Do")

    def mask_by(self, mask: "Content", box: Rect) -> None:
        """What follows shows as far as the other content is light."""
        self.write(self.state(SMask={"S": "/Luminosity", "G": mask.as_group(box)}))

    @property
    def data(self) -> bytes:
        return "\n".join(self.lines).encode("ascii")

    @property
    def resources(self) -> dict[str, Any]:
        return {kind: {name: one for one, name in names.items()} for kind, names in self._names.items()}

    def as_group(self, box: Rect) -> Reference:
        """A form that is composited as one."""
        entries = {"BBox": f"[{numbers(box.grown(1))}]", "Group": GROUP, "Resources": self.resources}
        return self.file.stream(self.data, Type="/XObject", Subtype="/Form", **entries)


def string(text: str | bytes) -> str:
    """In hexadecimal, where no character means anything. Text is for ASCII only."""
    return f"<{(text.encode('ascii') if isinstance(text, str) else text).hex()}>"


def _converted(value: Any) -> Any:
    if isinstance(value, dict):
        return pydyf.Dictionary({key: _converted(own) for key, own in value.items()})
    return pydyf.Array(list(map(_converted, value))) if isinstance(value, list | tuple) else value
