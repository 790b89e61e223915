"""What the scripts beside this one share: the requirements in `setup.cfg`, and pip."""

import subprocess
import sys
from configparser import ConfigParser
from pathlib import Path

from packaging.requirements import Requirement

ROOT = Path(__file__).resolve().parents[1]


def declared(extra: str | None = None, **system: str) -> list[Requirement]:
    """The program's requirements or those of an extra, on this system or one with these environment markers."""
    setup = ConfigParser()
    setup.read(ROOT / "setup.cfg", encoding="utf-8")
    lines = setup["options.extras_require"][extra] if extra else setup["options"]["install_requires"]
    listed = [Requirement(line) for line in lines.splitlines() if line]
    wanted = [each for each in listed if not each.marker or each.marker.evaluate(system)]
    for each in wanted:
        each.marker = None
    return wanted


def for_tests(**system: str) -> list[Requirement]:
    return [each for each in declared("test", **system) if each.name not in ("import-linter", "mypy", "ruff")]


def pip(*arguments: object, python: object = sys.executable) -> None:
    command = [python, "-m", "pip", "--quiet", "--disable-pip-version-check", *arguments]
    subprocess.run(list(map(str, command)), check=True)
