"""The properties of each element: from its attributes, the style sheets, its `style` and its parent."""

import re
from xml.etree.ElementTree import Element

from paint_gl.formats.svg.read import values
from paint_gl.formats.svg.read.notes import UNREADABLE, Notes
from paint_gl.formats.svg.read.properties import CASED, CHECKS, FONT_SIZES, INHERITED, INITIAL, OWN, Properties
from paint_gl.formats.svg.read.sheets import Sheets, declarations
from paint_gl.formats.svg.read.tree import XHTML, XML_SPACE, Tree

_ATTRIBUTES = {*INITIAL, XML_SPACE, "style"} - {"mix-blend-mode", "isolation"}
_VARIABLE = re.compile(r"var\(\s*(--[\w-]+)\s*(?:,((?:[^()]|\([^()]*\))*))?\)")
_LONGEST_VARIABLE = 1000  # characters; variables that each hold another twice would double without end

# What a browser's own style sheet says of HTML.
_HTML = {
    **dict.fromkeys(("div", "body", "html", "section", "table", "tbody", "tr", "dl", "dt", "dd"), "display:block"),
    **dict.fromkeys(("b", "strong", "th"), "font-weight:bold"),
    **dict.fromkeys(("i", "em", "cite", "var"), "font-style:italic"),
    **dict.fromkeys(("u", "ins"), "text-decoration:underline"),
    **dict.fromkeys(("s", "strike", "del"), "text-decoration:line-through"),
    **dict.fromkeys(("code", "tt", "kbd", "samp"), "font-family:monospace"),
    **dict.fromkeys(("ul", "ol"), "display:block;margin:1em 0;padding-left:40px"),
    **dict.fromkeys(("style", "script", "head"), "display:none"),
    **{
        f"h{level}": f"display:block;font-weight:bold;font-size:{size}em;margin:{margin}em 0"
        for level, (size, margin) in enumerate(
            ((2, 0.67), (1.5, 0.83), (1.17, 1), (1, 1.33), (0.83, 1.67), (0.67, 2.33)), 1
        )
    },
    "p": "display:block;margin:1em 0",
    "li": "display:list-item",
    "hr": "display:block;margin:0.5em 0;border:1px solid gray",
    "pre": "display:block;margin:1em 0;font-family:monospace;white-space:pre",
    "blockquote": "display:block;margin:1em 40px",
    "center": "display:block;text-align:center",
    "a": "color:#00e;text-decoration:underline",
    "small": "font-size:smaller",
    "sub": "font-size:smaller;vertical-align:sub",
    "sup": "font-size:smaller;vertical-align:super",
}
_HTML_ATTRIBUTES = {"color": "color", "face": "font-family", "align": "text-align"}
_HTML_SIZES = dict(zip("1234567", ("10px", "13px", "16px", "18px", "24px", "32px", "48px"), strict=True))


class Cascade:
    def __init__(self, tree: Tree, notes: Notes) -> None:
        self._tree, self._notes, self.sheets = tree, notes, Sheets(tree.root, notes)
        self._known: dict[object, Properties] = {}
        self._heritage: dict[Properties, dict[str, str]] = {}

    def of(self, node: Element, parent: Properties) -> Properties:
        """`parent` is where the element is drawn, which for a copy is not where it is written."""
        written = _of_html(node) if node.tag[0] == "{" else [pair for pair in node.items() if pair[0] in _ATTRIBUTES]
        key = parent, self.sheets.matched.get(node), *written
        if (found := self._known.get(key)) is None:
            found = self._known[key] = self._computed(node, written, parent)
        return found

    def in_place(self, node: Element) -> Properties:
        """The properties of a marker, a clip path or a gradient, which inherit where they are written."""
        parent = self._tree.parents.get(node)
        return self.of(node, INITIAL if parent is None else self.in_place(parent))

    def _computed(self, node: Element, written: list[tuple[str, str]], parent: Properties) -> Properties:
        if parent not in self._heritage:
            self._heritage[parent] = OWN | {name: parent[name] for name in parent if name in INHERITED or "--" in name}
        own, declared = Properties(self._heritage[parent]), self._in_order(node, written)
        for name, value in sorted(declared, key=lambda pair: pair[0][0] != "-"):  # variables first
            if "var(" in value:
                value = _VARIABLE.sub(lambda found: own.get(found[1], found[2] or "?")[:_LONGEST_VARIABLE], value)
            value, word = value.strip(), value.strip().lower()
            if (
                word == "inherit"
                or (word == "unset" and name in INHERITED)
                or (name, word) == ("color", "currentcolor")
            ):
                own[name] = parent.get(name, "0")
            elif word in ("initial", "unset"):
                own[name] = INITIAL.get(name, "none")
            elif value:
                try:
                    value = value if name in CASED and word != "none" else word
                    if name in CHECKS:
                        CHECKS[name](value)
                    own[name] = _font_size(value, parent) if name == "font-size" else value
                except ValueError:
                    self._notes.add(UNREADABLE, f"line {self._tree.lines[node]}: {name}")
        return own

    def _in_order(self, node: Element, written: list[tuple[str, str]]) -> list[tuple[str, str]]:
        """From the weakest declaration to the strongest."""
        ordered = [pair for pair in written if pair[0] not in ("style", XML_SPACE)]
        if XML_SPACE in node.attrib:
            ordered.append(("white-space", "pre" if node.get(XML_SPACE) == "preserve" else "normal"))
        sheets = self.sheets.matched.get(node, ()) + declarations(node.get("style", ""))
        return ordered + [(name, value) for name, value, _ in sorted(sheets, key=lambda declaration: declaration[2])]


def _font_size(value: str, parent: Properties) -> str:
    size = float(parent["font-size"])
    return repr(min(max(values.length(FONT_SIZES.get(value, value), size, size), 0), 1e12))


def _of_html(node: Element) -> list[tuple[str, str]]:
    tag = node.tag.removeprefix(XHTML).lower()
    written = [(name, value) for name, value, _ in declarations(_HTML.get(tag, ""))]
    written += [(_HTML_ATTRIBUTES[name], value) for name, value in node.items() if name in _HTML_ATTRIBUTES]
    if tag == "font" and node.get("size") in _HTML_SIZES:
        written.append(("font-size", _HTML_SIZES[node.attrib["size"]]))
    return [*written, ("style", node.get("style", ""))]
