"""The properties of each element: from its attributes, the style sheets, its `style` and its parent."""

import re
from collections.abc import Callable, Iterable
from functools import cache
from typing import Any
from xml.etree.ElementTree import Element

import cssselect2
import tinycss2

from paint_gl.formats.svg.read import values
from paint_gl.formats.svg.read.notes import Notes
from paint_gl.formats.svg.read.tree import XML_SPACE, Tree

Properties = dict[str, str]
Declarations = list[tuple[str, str, bool]]  # name, value and whether it is !important

UNREADABLE = "values that cannot be read are ignored"
PAINT_WORDS = ("none", "currentcolor", "context-fill", "context-stroke")
MARKERS = ("marker-start", "marker-mid", "marker-end")

# The properties that children inherit and those that they do not, with their first values.
INHERITED = {
    "fill": "black", "fill-opacity": "1", "fill-rule": "nonzero", "clip-rule": "nonzero", "color": "black",
    "stroke": "none", "stroke-opacity": "1", "stroke-width": "1", "stroke-linecap": "butt",
    "stroke-linejoin": "miter", "stroke-miterlimit": "4", "stroke-dasharray": "none", "stroke-dashoffset": "0",
    "marker-start": "none", "marker-mid": "none", "marker-end": "none",
    "paint-order": "normal", "shape-rendering": "auto", "visibility": "visible",
    "font-family": "", "font-size": "16", "font-style": "normal", "font-weight": "normal",
    "text-anchor": "start", "dominant-baseline": "auto", "white-space": "normal", "letter-spacing": "normal",
    "word-spacing": "normal", "writing-mode": "lr", "direction": "ltr", "text-decoration": "none",
}  # fmt: skip
_OWN = {
    "display": "inline", "opacity": "1", "overflow": "hidden", "transform": "none", "transform-origin": "0 0",
    "transform-box": "view-box", "clip-path": "none", "mask": "none", "filter": "none", "mix-blend-mode": "normal",
    "vector-effect": "none", "stop-color": "black", "stop-opacity": "1", "baseline-shift": "0",
    "alignment-baseline": "auto",
}  # fmt: skip
INITIAL = INHERITED | _OWN

_FONT_SIZES = {
    "xx-small": "9", "x-small": "10", "small": "13", "medium": "16", "large": "18", "x-large": "24",
    "xx-large": "32", "smaller": "83%", "larger": "120%",
}  # fmt: skip
_FONT = re.compile(r"((?:[\w-]+\s+){0,4}?)([\d.]+(?:[a-z]+|%)|[\w-]*(?:small|medium|large))(?:\s*/\s*\S+)?\s+(.+)")


def _paint(text: str) -> object:
    address = values.url(text)
    plain = (address[1] or "none") if address else text
    return plain.lower() in PAINT_WORDS or values.color(plain)


# A value that fails its check is dropped, so the one declared before it holds.
_CHECKS: dict[str, Callable[[str], object]] = {
    **dict.fromkeys(("fill", "stroke", "stop-color"), _paint),
    **dict.fromkeys(("opacity", "fill-opacity", "stroke-opacity", "stop-opacity"), values.fraction),
    **dict.fromkeys(("stroke-width", "stroke-miterlimit", "stroke-dashoffset"), values.length),
    "color": values.color,
    "transform": values.transform,
    "font-size": lambda text: values.length(_FONT_SIZES.get(text, text)),
    "stroke-dasharray": lambda text: text == "none" or values.lengths(text),
}


class Cascade:
    def __init__(self, tree: Tree, notes: Notes) -> None:
        self._tree, self._notes = tree, notes
        self._parsed, self._declared = cache(self._declarations), cache(self._own)
        self._matched: dict[Element, Declarations] = {}
        self._match_sheets()

    def of(self, node: Element, parent: Properties) -> Properties:
        """`parent` is where the element is drawn, which for a copy is not where it is written."""
        declared = self._declared(node)
        own = {name: parent[name] if value == "inherit" else value for name, value in declared.items()}
        if "font-size" in own:
            size = float(parent["font-size"])
            size = values.length(_FONT_SIZES.get(own["font-size"], own["font-size"]), size, size)
            own["font-size"] = repr(min(max(size, 0), 1e12))
        return parent | _OWN | own

    def in_place(self, node: Element) -> Properties:
        """The properties of a marker, a clip path or a gradient, which inherit where they are written."""
        line = [node]
        while line[-1] in self._tree.parents:
            line.append(self._tree.parents[line[-1]])
        properties = INITIAL
        for ancestor in reversed(line):
            properties = self.of(ancestor, properties)
        return properties

    def _own(self, node: Element) -> Properties:
        sheets = [*self._matched.get(node, ()), *self._parsed(node.get("style", ""))]
        ordered = [(name, value.strip()) for name, value in node.items() if name in INITIAL]
        if XML_SPACE in node.attrib:
            ordered.append(("white-space", "pre" if node.get(XML_SPACE) == "preserve" else "normal"))
        ordered += [(name, value) for name, value, _ in sorted(sheets, key=lambda declaration: declaration[2])]
        own = {}
        for name, value in ordered:
            if value == "unset":
                value = "inherit" if name in INHERITED else "initial"
            elif name == "color" and value.lower() == "currentcolor":
                value = "inherit"
            try:
                if name in _CHECKS and value not in ("inherit", "initial", ""):
                    _CHECKS[name](value)
            except ValueError:
                self._notes.add(UNREADABLE, f"line {self._tree.lines[node]}: {name}")
                continue
            if value:
                own[name] = INITIAL[name] if value == "initial" else value
        return own

    def _declarations(self, source: str) -> Declarations:
        found: Declarations = []
        for item in tinycss2.parse_blocks_contents(source, skip_comments=True, skip_whitespace=True):
            if item.type == "declaration":
                pairs = _longhands(item.lower_name, tinycss2.serialize(item.value).strip())
                found += [(name, value, item.important) for name, value in pairs if name in INITIAL]
        return found

    def _match_sheets(self) -> None:
        matcher = cssselect2.Matcher()
        for sheet in self._tree.root.iter("style"):
            for rule in tinycss2.parse_stylesheet("".join(sheet.itertext()), skip_comments=True, skip_whitespace=True):
                self._add_rule(matcher, rule)
        if matcher.order:
            for node in cssselect2.ElementWrapper.from_xml_root(self._tree.root).iter_subtree():
                rules = (declarations for _, _, pseudo, declarations in matcher.match(node) if not pseudo)
                self._matched[node.etree_element] = [declaration for rule in rules for declaration in rule]

    def _add_rule(self, matcher: cssselect2.Matcher, rule: Any) -> None:
        if rule.type == "at-rule":
            self._notes.add("style sheet rules are ignored", f"@{rule.lower_at_keyword}")
            return
        try:
            selectors = cssselect2.compile_selector_list(rule.prelude)
            declarations = self._parsed(tinycss2.serialize(rule.content))
        except Exception:  # a parse error has no prelude, and the selector compiler raises many kinds
            self._notes.add("style sheet rules are ignored", "one that cannot be read")
            return
        for selector in selectors:
            matcher.add_selector(selector, declarations)


def _longhands(name: str, value: str) -> Iterable[tuple[str, str]]:
    if name == "marker":
        return [(marker, value) for marker in MARKERS]
    if name == "font" and (font := _FONT.fullmatch(value)):
        words = font[1].split()
        weight = next((word for word in words if word.startswith("bold") or word.isdigit()), "normal")
        style = next((word for word in words if word in ("italic", "oblique")), "normal")
        return ("font-weight", weight), ("font-style", style), ("font-size", font[2]), ("font-family", font[3])
    return [(name, value)]
