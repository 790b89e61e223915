"""Installs the lowest version of every library that `setup.cfg` allows, and tries the program with them.

It opens the window, draws, saves and exports, and runs the tests of reading and writing files.
Arguments go to pytest in their place.
"""

import subprocess
import sys
import venv
from pathlib import Path

from requirements import ROOT, declared, for_tests, pip

HOME = Path(sys.prefix, "lowest")
USUAL = ("tests/window/test_drawing.py", "tests/window/test_clipboard.py", "tests/files", "tests/test_examples.py")


def main(arguments: list[str]) -> int:
    lowest = []
    for library in declared():
        bounds = [bound.version for bound in library.specifier if bound.operator in (">=", "==")]
        if not bounds:
            sys.exit(f"setup.cfg gives {library.name} no lowest version")
        library.specifier &= f"=={bounds[0]}"
        lowest.append(library)
    print("Installing the lowest versions.", flush=True)
    venv.create(HOME, with_pip=True)
    python = HOME / ("Scripts" if sys.platform == "win32" else "bin") / "python"
    judges = for_tests()
    pip("install", *lowest, *judges, python=python)
    return subprocess.run([python, "-m", "pytest", "-q", *(arguments or USUAL)], cwd=ROOT, check=False).returncode


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
