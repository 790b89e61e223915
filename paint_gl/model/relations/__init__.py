"""What follows from other things in a drawing. It is all a pure function of the records, and is never saved.

`graph` says what hangs on what. `bindings` place the derived key points, `courses` route the connectors between their
`hosts` and round `obstacles`, `labels` places the labels, and `rims` stops lines at circles.
`Relations` keeps all of it in step with a drawing.
"""

from paint_gl.model.relations.bindings import BINDINGS, Binding
from paint_gl.model.relations.relations import Relations

__all__ = ["BINDINGS", "Binding", "Relations"]
