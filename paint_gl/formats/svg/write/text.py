"""Text, written as text."""

from xml.etree.ElementTree import Element

from paint_gl.display.kinds.text import Lettering
from paint_gl.formats.svg.markup import Attributes, element, legal, number, placed
from paint_gl.text.fonts import FAMILY

ANCHORS = {"left": "start", "center": "middle", "right": "end"}


def text_element(source: Lettering, fill: Attributes) -> Element:
    shape, (x, y, transform) = source.text, placed(source.placement)
    attributes = {"font-family": f"{FAMILY}, sans-serif", "font-size": number(shape.size, 5)}
    if "bold" in shape.face:
        attributes["font-weight"] = "bold"
    if "italic" in shape.face:
        attributes["font-style"] = "italic"
    if shape.align != "left":
        attributes["text-anchor"] = ANCHORS[shape.align]
    attributes |= {**fill, **transform, "xml:space": "preserve"}
    lines = [(legal(line.expandtabs(4)), y + down * shape.size) for line, _, down in shape.lines()]
    text = element("text", attributes, x=x, y=lines[0][1])
    if len(lines) == 1:
        text.text = lines[0][0]
        return text
    for line, baseline in lines:
        text.append(span := element("tspan", x=x, y=baseline))
        span.text = line
    return text
