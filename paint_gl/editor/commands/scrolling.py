"""The choice for trackpads that cannot be told from a wheel, as on X11."""

from paint_gl.editor.commands.command import Section, switch

SECTIONS = [Section("View", 39, [switch("Scrolling pans", "", "wheel_pans")])]
