"""The desktop's own file dialog. On Linux and macOS it is a small program that prints the chosen path."""

import logging
import os
import shutil
import subprocess
import sys
import threading
from pathlib import Path

from paint_gl.editor.dialogs import FileChoice
from paint_gl.window import system

# Names reach AppleScript as arguments, never as part of its text.
_APPLESCRIPT = """on run {{thePrompt, theFolder, theName}}
    set thePlace to POSIX file theFolder
    activate
    return POSIX path of ({} with prompt thePrompt default location thePlace)
end run"""
_USER_CANCELLED = b"(-128)"  # AppleScript's error number, which is the same in every language


class SystemDialog:
    """Runs on a thread, so that the window keeps drawing. `failed` means that ours must take over."""

    def __init__(self, choice: FileChoice) -> None:
        self.done = False
        self.failed = sys.platform != "win32" and not command_for(choice)
        self.path: Path | None = None
        if not self.failed:
            threading.Thread(target=self._run, args=(choice,), daemon=True).start()

    def _run(self, choice: FileChoice) -> None:
        try:
            self.path, self.done = ask(choice), True
        except Exception:
            logging.getLogger(__name__).exception("The system's file dialog failed")
            self.failed = True
        system.wake()


def ask(choice: FileChoice) -> Path | None:
    """None when the user cancels."""
    command = command_for(choice)
    name = _output_of(command) if command else _ask_windows(choice)
    return Path(name) if name else None


def command_for(choice: FileChoice) -> list[str] | None:
    saving, start = choice.name is not None, f"{choice.folder}/{choice.name or ''}"
    if sys.platform == "darwin":
        verb = "choose file name default name theName" if saving else "choose file"
        return ["osascript", "-e", _APPLESCRIPT.format(verb), choice.title, str(choice.folder), choice.name or ""]
    if sys.platform == "win32":
        return None
    filters = {label: " ".join(patterns) for label, patterns in _filters(choice).items()}
    in_kde = "kde" in os.environ.get("XDG_CURRENT_DESKTOP", "").lower()
    if shutil.which("kdialog") and (in_kde or not shutil.which("zenity")):
        listing = "\n".join(f"{label} ({patterns})" for label, patterns in filters.items())
        return ["kdialog", "--title", choice.title, f"--get{'save' if saving else 'open'}filename", start, listing]
    if shutil.which("zenity"):
        options = [f"--file-filter={label} | {patterns}" for label, patterns in filters.items()]
        options += ["--save", "--confirm-overwrite"] if saving else []
        return ["zenity", "--file-selection", f"--title={choice.title}", f"--filename={start}", *options]
    return None


def _filters(choice: FileChoice) -> dict[str, list[str]]:
    suffixes = choice.suffixes if choice.name is None else choice.suffixes[:1]
    label = "Files that open here" if choice.name is None else f"{suffixes[0][1:].upper()} files"
    cases = (str.lower,) if sys.platform == "win32" else (str.lower, str.upper)
    return {label: [f"*{case(suffix)}" for suffix in suffixes for case in cases], "All files": ["*"]}


def _output_of(command: list[str]) -> str:
    """All three programs end with status 1 on Cancel, but osascript does on any other error too."""
    result = subprocess.run(command, capture_output=True, stdin=subprocess.DEVNULL, check=False)
    if result.returncode == 1 and (command[0] != "osascript" or _USER_CANCELLED in result.stderr):
        return ""
    if result.returncode:
        raise OSError(f"{command[0]} ended with status {result.returncode}: {os.fsdecode(result.stderr)}")
    return os.fsdecode(result.stdout).removesuffix("\n")


def _ask_windows(choice: FileChoice) -> str | None:
    import crossfiledialog

    if choice.name is None:
        return crossfiledialog.open_file(choice.title, str(choice.folder), _filters(choice))
    return crossfiledialog.save_file(choice.title, str(choice.folder), _filters(choice), choice.name)
