"""Works the editor without a window. Calls chain, and positions are the drawing's."""

import numpy as np

from paint_gl.editor import commands
from paint_gl.editor.events import Pointer
from paint_gl.editor.settings import Settings
from paint_gl.editor.workspace import Workspace


class User:
    def __init__(self, **settings):
        self.workspace, self.now = Workspace(Settings(canvas_size=(300, 200), **settings)), 0.0
        self.frame()

    @property
    def tab(self):
        return self.workspace.tab

    @property
    def canvas(self):
        return self.tab.canvas

    @property
    def shapes(self):
        return [self.canvas.drawing.shapes[key] for key in self.canvas.shapes()]

    @property
    def kinds(self):
        return [shape.kind() for shape in self.shapes]

    @property
    def selected(self):
        return {self.canvas.position(point) for point in self.tab.desk.selection.points}

    def places(self, index=-1):
        return [self.canvas.position(point) for point in self.shapes[index].points]

    def frame(self, seconds=0.02):
        """What the window does between events."""
        self.now += seconds
        self.tab.resize(400, 300, 1)
        self.workspace.tick(self.now, dragging=False)
        self.tab.sheets()
        self.overlay = list(self.tab.overlay())
        return self

    def event(self, name, place, **modifiers):
        x, y = self.tab.view.to_screen(np.array(place, float)).tolist()
        with self.workspace.guard():
            getattr(self.tab, name)(Pointer(x, y, **modifiers))
        return self.frame()

    def click(self, *places, **modifiers):
        for place in places:
            self.hold(place, **modifiers).event("release", place, **modifiers)
        return self

    def hold(self, start, *places, **modifiers):
        self.event("move", start, **modifiers).event("press", start, **modifiers)
        for place in places:
            self.event("move", place, **modifiers)
        return self

    def drag(self, start, *places, **modifiers):
        return self.hold(start, *places, **modifiers).event("release", places[-1], **modifiers)

    def key(self, *chords):
        for chord in chords:
            commands.press_key(self.workspace, commands.Command("", chord, print).keys[0])
            self.frame()
        return self

    def type(self, text):
        self.tab.write(text)
        return self.frame()

    def answer(self, choice):
        self.workspace.answer(self.workspace.dialogs[0].choices[choice])
        return self.frame()

    def choose(self, path):
        dialog = self.workspace.dialogs[0]
        self.workspace.answer(lambda: dialog.then(path))
        return self.frame()
