"""X11's clipboard, with xclip as the other program."""

import signal
import subprocess
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager

import numpy as np

from paint_gl.editor.clipboard import TEXT
from paint_gl.support import imaging
from tests.window.driver import wait_for
from tests.window.test_drawing import saved_shapes

SVG = b'<svg xmlns="http://www.w3.org/2000/svg"><circle r="20" fill="red"/></svg>'


def pasted(display, kind):
    command = ["xclip", "-display", display, "-selection", "clipboard", "-o", "-t", kind]
    return subprocess.run(command, capture_output=True, timeout=20).stdout


@contextmanager
def copied(display, kind, data):
    command = ["xclip", "-display", display, "-quiet", "-selection", "clipboard", "-t", kind]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stderr=subprocess.DEVNULL) as owner:
        try:
            owner.stdin.write(data)
            owner.stdin.close()
            wait_for(lambda: pasted(display, kind) == data, "xclip")
            yield owner
        finally:
            owner.kill()


def test_pictures_files_and_svg_go_in_and_out(display, start, tmp_path):
    noise = np.random.default_rng(1).integers(0, 256, (680, 960, 4), np.uint8) | np.uint8([0, 0, 0, 255])
    (tmp_path / "a b.jpg").write_bytes(photo := imaging.encode(noise[:40, :40], ".jpg"))
    with start("a.paint") as program:
        program.wait_for_title("a.paint")
        with copied(display, "image/png", imaging.encode(noise, ".png")):  # so large that it comes in parts
            program.key("ctrl+v")
            program.wait_for_title("*a.paint")
        program.key("Escape", "ctrl+shift+c")
        assert np.array_equal(imaging.decode(wait_for(lambda: pasted(display, "image/png"), "the picture")), noise)
        for kind, data in (("text/uri-list", (tmp_path / "a b.jpg").as_uri().encode()), ("image/svg+xml", SVG)):
            with copied(display, kind, data):
                program.settle()
                program.key("ctrl+v")
                program.settle()
        shapes = [shape for shape, _ in saved_shapes(program, "a.paint")]
    assert [shape.kind() for shape in shapes] == ["picture", "picture", "circle"] and shapes[1].data == photo


def test_shapes_pass_between_two_programs_and_a_silent_owner_stalls_neither(display, start):
    with start("a.paint") as first:
        first.wait_for_title("a.paint")
        first.key("l")
        first.drag((200, 200), (400, 300))
        first.key("ctrl+a", "ctrl+c")
        original = saved_shapes(first, "a.paint")
        with start("b.paint") as second:
            second.wait_for_title("b.paint")
            first.process.send_signal(signal.SIGSTOP)
            second.key("ctrl+v")
            time.sleep(1)
            second.key("Escape")  # which cancels
            first.process.send_signal(signal.SIGCONT)
            second.settle()
            assert second.title.startswith("b.paint")
            second.key("ctrl+v")
            second.wait_for_title("*b.paint")
            assert saved_shapes(second, "b.paint") == original


def test_a_clipboard_manager_is_handed_our_copy_as_we_leave(display):
    """The stand-in asks for its targets all at once, as Xfce's manager does."""
    from paint_gl.window.clipboards import x11

    ours, manager = x11.X11Clipboard(display), x11._Client(display)
    manager.core.SetSelectionOwnerChecked(manager.window, manager.atom("CLIPBOARD_MANAGER"), 0).check()
    ours.put(TEXT, "图".encode())
    with ThreadPoolExecutor(1) as pool:
        leaving = pool.submit(ours.close)
        request = manager._wait_for(lambda event: hasattr(event, "owner"))
        pair = [manager.atom("UTF8_STRING"), manager.atom("KEPT")]
        manager.core.ChangeProperty(0, manager.window, manager.atom("PAINT_GL"), manager.atom("ATOM_PAIR"), 32, 2, pair)
        manager.ask("CLIPBOARD", "MULTIPLE")
        assert request.target == manager.atom("SAVE_TARGETS") and not leaving.done()
        assert manager.take(manager.window, pair[1])[1].decode() == "图"
        notice = x11.xproto.SelectionNotifyEvent.synthetic(0, request.requestor, request.selection, request.target, 0)
        manager.core.SendEventChecked(False, request.requestor, 0, notice.pack()).check()
        leaving.result(3)
    manager.close()
