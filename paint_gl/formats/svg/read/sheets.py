"""The style sheets of a file: the rules that match each element, and the fonts that they embed."""

import re
from functools import lru_cache
from typing import Any
from xml.etree.ElementTree import Element

import cssselect2
import tinycss2

from paint_gl.formats.svg.read import values
from paint_gl.formats.svg.read.notes import OUTSIDE, Notes
from paint_gl.formats.svg.read.properties import longhands
from paint_gl.formats.svg.read.tree import XHTML
from paint_gl.text.catalogue import BUNDLED
from paint_gl.text.embedding import FontFile, read_font

Declarations = tuple[tuple[str, str, bool], ...]  # name, value and whether it is !important

_IGNORED = "some style rules are not applied"
_NEEDS_PARSER = re.compile(r"""[\\!{@]|/\*|["'(][^"')]*;""")
_DATA = re.compile(r"""url\(\s*["']?(data:[^)"']*)""")
_SCREEN = re.compile(r"(only )?(all|screen)|(screen and )?\(prefers-color-scheme: ?light\)|")


@lru_cache(maxsize=1024)
def declarations(source: str) -> Declarations:
    if _NEEDS_PARSER.search(source):
        parsed = [(item.name, tinycss2.serialize(item.value), item.important) for item in _block(source)]
    else:
        parsed = [(name, value, False) for name, _, value in (item.partition(":") for item in source.split(";"))]
    named = ((name.strip(), value.strip(), important) for name, value, important in parsed)
    return tuple(
        (*pair, important)
        for name, value, important in named
        for pair in longhands(name if name.startswith("--") else name.lower(), value)
    )


def is_bold(weight: str) -> bool:
    return weight.startswith("bold") or (len(weight) == 3 and "600" <= weight <= "999")


def is_italic(style: str) -> bool:
    return style.startswith(("italic", "oblique"))


class Sheets:
    def __init__(self, root: Element, notes: Notes) -> None:
        self.matched: dict[Element, Declarations] = {}
        self.fonts: list[FontFile] = []
        self._notes, self._matcher = notes, cssselect2.Matcher()
        for sheet in (*root.iter("style"), *root.iter(f"{XHTML}style")):
            if sheet.get("type", "").strip().lower() in ("", "text/css"):
                self._add_rules("".join(sheet.itertext()))
        if self._matcher.order:
            for node in cssselect2.ElementWrapper.from_xml_root(root).iter_subtree():
                rules = (own for _, _, pseudo, own in self._matcher.match(node) if not pseudo)
                self.matched[node.etree_element] = tuple(declaration for rule in rules for declaration in rule)

    def _add_rules(self, sheet: Any) -> None:
        for rule in tinycss2.parse_stylesheet(sheet, skip_comments=True, skip_whitespace=True):
            if rule.type == "at-rule":
                self._add_at_rule(rule)
                continue
            try:
                selectors = cssselect2.compile_selector_list(rule.prelude)
                own = declarations(tinycss2.serialize(rule.content))
            except Exception:  # a parse error has no prelude, and the selector compiler raises many kinds
                self._notes.add(_IGNORED, "one that cannot be read")
                continue
            for selector in selectors if own else ():
                self._matcher.add_selector(selector, own)

    def _add_at_rule(self, rule: Any) -> None:
        keyword, condition = rule.lower_at_keyword, " ".join(tinycss2.serialize(rule.prelude).split())
        if keyword == "font-face":
            self._add_font({item.lower_name: tinycss2.serialize(item.value).strip() for item in _block(rule.content)})
        elif keyword == "import":
            self._notes.add(OUTSIDE, "a style sheet")
        elif keyword == "layer" or (keyword == "media" and _SCREEN.fullmatch(condition.lower())):
            self._add_rules(rule.content or "")
        elif not (keyword.endswith(("keyframes", "charset", "namespace")) or re.search("print|dark", condition)):
            self._notes.add(_IGNORED, f"@{keyword} {condition}")

    def _add_font(self, face: dict[str, str]) -> None:
        family = face.get("font-family", "").strip("'\" ")
        if family in BUNDLED:  # our own exports carry the part of it that they use
            return
        if not (address := _DATA.search(face.get("src", ""))):
            if "url(" in face.get("src", ""):
                self._notes.add(OUTSIDE, f"the font {family}")
            return
        bold, italic = is_bold(face.get("font-weight", "")), is_italic(face.get("font-style", ""))
        try:
            self.fonts.append(read_font(family, values.data_of(address[1]), bold, italic))
        except ValueError:
            self._notes.add("embedded fonts that cannot be read are replaced", family)


def _block(source: Any) -> list[Any]:
    items = tinycss2.parse_blocks_contents(source or "", skip_comments=True, skip_whitespace=True)
    return [item for item in items if item.type == "declaration"]
