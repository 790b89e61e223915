"""What follows from other things in a drawing. It is all a pure function of the records, and is never saved."""

from paint_gl.model.relations.bindings import BINDINGS, Binding
from paint_gl.model.relations.relations import Relations

__all__ = ["BINDINGS", "Binding", "Relations"]
