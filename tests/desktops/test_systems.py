"""File dialogs, screens, fonts and missing libraries, against stand-ins that behave as each system documents."""

import struct
import subprocess
import sys
from pathlib import Path

import pytest

from paint_gl.cli.reporting import reported
from paint_gl.editor.dialogs import FileChoice
from paint_gl.support.rect import Rect
from paint_gl.text import fonts
from paint_gl.window import glyphs, system, system_dialog

SAVE = FileChoice("Save as", Path("/home"), (".paint",), print, 'my "图".paint')


def answering(monkeypatch, platform, status, output=b"", errors=b"", programs=("zenity",)):
    commands = []

    def run(command, **options):
        commands.append(command)
        return subprocess.CompletedProcess(command, status, output, errors)

    monkeypatch.setattr(sys, "platform", platform)
    monkeypatch.setattr(subprocess, "run", run)
    monkeypatch.setattr("shutil.which", lambda name: name in programs)
    return commands


def test_cancel_on_a_mac_is_no_failure(monkeypatch):
    answering(monkeypatch, "darwin", 1, errors="0:38: execution error: 用户已取消。 (-128)\n".encode())
    assert system_dialog.ask(SAVE) is None
    answering(monkeypatch, "darwin", 1, errors=b"execution error: No user interaction allowed. (-1713)\n")
    with pytest.raises(OSError, match="-1713"):
        system_dialog.ask(SAVE)


def test_a_mac_is_given_the_name_as_an_argument(monkeypatch):
    commands = answering(monkeypatch, "darwin", 0, "/a/图.paint\n".encode())
    assert system_dialog.ask(SAVE) == Path("/a/图.paint")
    ((_, _, script, *arguments),) = commands
    assert "default name" in script and "图" not in script and arguments[-1] == SAVE.name


@pytest.mark.parametrize("program", ["zenity", "kdialog"])
def test_linux_dialogs_suggest_the_name_and_a_filter(monkeypatch, program):
    commands = answering(monkeypatch, "linux", 1, programs=(program,))
    assert system_dialog.ask(SAVE) is None
    assert commands[0][0] == program
    assert f"{SAVE.folder}/{SAVE.name}" in " ".join(commands[0]) and "*.paint" in " ".join(commands[0])


def test_the_window_and_its_frame_fit_the_middle_of_a_dense_screen():
    """1920×1080 at 150%, less Windows 11's taskbar."""
    room, frame = Rect(0, 0, 1920, 1008), (11, 45, 11, 11)
    assert system.placed((2010, 1260), frame, room) == Rect(11, 45, 1909, 997)
    assert system.placed((1000, 500), frame, room) == Rect(460, 271, 1460, 771)


def test_a_font_that_the_interface_cannot_read_is_passed_over(tmp_path, monkeypatch):
    tables = b"OTTO" + struct.pack(">4H", 2, 0, 0, 0) + b"CFF2" + bytes(12) + b"cmap" + bytes(12)
    (tmp_path / "one.otf").write_bytes(tables)
    (tmp_path / "many.ttc").write_bytes(b"ttcf" + struct.pack(">3I", 0x10000, 1, 16) + tables)
    monkeypatch.setattr(fonts, "fonts_with", lambda _: [*tmp_path.glob("*.??[fc]"), fonts.default_font()])
    assert glyphs.font_for("图") == fonts.default_font()


@pytest.mark.parametrize(
    "error",
    [
        ImportError("DLL load failed while importing slimgui_ext: The specified module could not be found."),
        OSError("Could not find/load shared object file 'llvmlite.dll'"),
    ],
)
def test_windows_without_its_cpp_runtime_is_told_what_to_install(monkeypatch, capsys, error):
    def start():
        raise error

    monkeypatch.setattr(sys, "platform", "win32")
    assert reported(start) == 2
    (line,) = capsys.readouterr().err.splitlines()
    assert "Visual C++ Redistributable" in line
