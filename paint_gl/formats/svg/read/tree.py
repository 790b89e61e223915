"""Parses the XML of an SVG file. Nothing is fetched, no text is expanded, and nesting is bounded."""

import re
import zlib
from contextlib import suppress
from functools import lru_cache
from xml.etree.ElementTree import Element, TreeBuilder
from xml.parsers import expat

from paint_gl.formats.files import decode_text
from paint_gl.formats.svg.markup import SVG, XLINK
from paint_gl.model.style import require
from paint_gl.support.errors import PaintError
from paint_gl.support.limits import MAX_SHAPES

MAX_DEPTH = 200
TOO_DEEP = f"elements are nested more than {MAX_DEPTH} deep"
TOO_MANY = f"with all its copies, the drawing is past the limit of {MAX_SHAPES:,} elements"
MAX_UNPACKED = 128 * 2**20
XHTML = "{http://www.w3.org/1999/xhtml}"
XML_SPACE = "{http://www.w3.org/XML/1998/namespace}space"

_OLD_HREF = f"{{{XLINK}}}href"
_DECLARED = re.compile(rb"""\s*<\?xml[^>]{0,80}?encoding\s*=\s*["']([\w.-]+)""")
_DECLARATION = re.compile(r"\A(\s*)<\?xml\s[^>]*\?>")
_ADDRESS = re.compile(r"http://[\w./-]{1,80}")
_CHARACTERS_A_SHAPE = 100  # so that a copy of a long path counts for more than one of a short one


class Tree:
    """The elements of a file. Those of SVG go by their bare names, and `href` is there in either spelling."""

    def __init__(self, data: bytes) -> None:
        self.lines: dict[Element, int] = {}
        self.root = self._parse(_decoded(_unpacked(data)))
        require(self.root.tag == "svg", f"this is not an SVG drawing: it starts with <{self.root.tag[:60]}>")
        self.parents = {child: parent for parent in self.root.iter() for child in parent}
        self.ids = {node.get("id"): node for node in reversed(list(self.root.iter())) if node.get("id")}
        self.circular: set[Element] = set()  # the `use` elements found by `size` to lead back to themselves
        self._sizes: dict[Element, int] = {}
        self._open: list[Element] = []  # the elements being counted

    def linked(self, node: Element) -> Element | None:
        """The element of this file that `href` names."""
        address = node.get("href", "").strip()
        return self.ids.get(address[1:]) if address.startswith("#") else None

    def copies(self) -> int:
        """How many elements all the `use` elements stand for. It is quick, as nothing is copied."""
        return sum(self.size(use) for use in self.root.iter("use"))

    def size(self, node: Element, depth: int = 0) -> int:
        """The work of drawing an element once, counted in elements."""
        require(depth <= MAX_DEPTH, TOO_DEEP)
        if node not in self._sizes:
            self._open.append(node)
            own = len(node.get("d", "")) + len(node.get("points", "")) + len(node.text or "")
            size = 1 + own // _CHARACTERS_A_SHAPE
            target = self.linked(node) if node.tag == "use" else None
            for inner in node if target is None else [target]:
                if inner in self._open:  # every use on the way round would go on for ever
                    self.circular.update(use for use in self._open[self._open.index(inner) :] if use.tag == "use")
                else:
                    size += self.size(inner, depth + 1)
            self._sizes[self._open.pop()] = 1 if node in self.circular else size
        return self._sizes[node]

    def _parse(self, text: str) -> Element:
        builder, parser, depth = TreeBuilder(), expat.ParserCreate(namespace_separator="}"), 0

        def start(tag: str, attributes: dict[str, str]) -> None:
            nonlocal depth
            depth += 1
            if depth > MAX_DEPTH:
                raise PaintError(f"line {parser.CurrentLineNumber}: {TOO_DEEP}")
            if "}" in "".join(attributes):
                attributes = {"{" * ("}" in name) + name: value for name, value in attributes.items()}
                if _OLD_HREF in attributes:
                    attributes.setdefault("href", attributes[_OLD_HREF])
            self.lines[builder.start(_name(tag), attributes)] = parser.CurrentLineNumber

        def end(tag: str) -> None:
            nonlocal depth
            depth -= 1
            builder.end(_name(tag))

        def declare(name: str, is_parameter: bool, value: str | None, *_: object) -> None:
            # Illustrator abbreviates the addresses of its namespaces, which can neither grow nor fetch.
            if is_parameter or not (name.startswith("ns_") and _ADDRESS.fullmatch(value or "")):
                line = parser.CurrentLineNumber
                raise PaintError(f"line {line}: the file declares the entity {name[:40]!r}; entities are not expanded")

        parser.StartElementHandler, parser.EndElementHandler, parser.EntityDeclHandler = start, end, declare
        parser.CharacterDataHandler = builder.data
        parser.SkippedEntityHandler = lambda name, is_parameter: builder.data(f"&{name};") if depth else None
        parser.buffer_text = parser.specified_attributes = True
        try:
            parser.Parse(_DECLARATION.sub(lambda found: "\n" * found[0].count("\n"), text), True)
        except expat.ExpatError as error:
            raise PaintError(
                f"line {error.lineno}: this is not well-formed XML: {expat.ErrorString(error.code)}"
            ) from None
        return builder.close()


@lru_cache(maxsize=256)
def _name(name: str) -> str:
    return name.removeprefix(SVG + "}") if name.startswith(SVG + "}") or "}" not in name else "{" + name


def _unpacked(data: bytes) -> bytes:
    if data[:2] != b"\x1f\x8b":
        return data
    unpacker = zlib.decompressobj(zlib.MAX_WBITS | 16)  # with gzip's header
    with suppress(zlib.error):
        data = unpacker.decompress(data, MAX_UNPACKED + 1)
    require(len(data) <= MAX_UNPACKED, f"unpacked, the file is past the limit of {MAX_UNPACKED // 2**20} MB")
    require(unpacker.eof, "the file is compressed with gzip, and is damaged or cut short")
    return data


def _decoded(data: bytes) -> str:
    """Editors change a file's encoding and leave its declaration, so bytes that are UTF-8 are taken as that."""
    declared = _DECLARED.match(data)
    if declared and not declared[1].lower().startswith(b"utf"):
        # Browsers read Latin-1 as its superset, and so do the programs that write it.
        own = re.sub("iso-8859-1$|latin-?1$", "cp1252", declared[1].decode().lower())
        for encoding in ("utf-8", own):
            with suppress(ValueError, LookupError):
                return decode_text(data.decode(encoding).encode())
    return decode_text(data)
