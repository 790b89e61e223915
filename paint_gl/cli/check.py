"""`paint-gl check`: tries the functions of students' `cg_algorithms.py` files, and says what is wrong."""

import argparse
import sys
from pathlib import Path

from paint_gl.check import report
from paint_gl.check.calls import printable
from paint_gl.check.checker import check_file
from paint_gl.check.folders import hand_ins
from paint_gl.check.results import Result, has_failure, tally

_REASON_COLUMN = 28


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("files", nargs="+", type=Path, metavar="FILE", help="a Python file, or a folder to search")
    parser.add_argument("--report", type=Path, metavar="DIR", help=f"write {report.PAGE} and {report.TABLE} there")
    parser.add_argument("--flip-y", action="store_true", help="y points up, so clockwise is the other way round")
    parser.epilog = (
        "This runs each file with your own rights. Its time and memory are limited, but this is no sandbox:"
        " check only files that you would run yourself. The exit status is 0 when nothing fails, 1 when"
        " something does and 2 for bad input."
    )


def run(arguments: argparse.Namespace) -> int:
    paths = list(dict.fromkeys(path for name in arguments.files for path in hand_ins(name)))
    if arguments.report:
        report.make_folder(arguments.report)  # before the work, in case it cannot be made
    results: dict[Path, list[Result]] = {}
    for number, path in enumerate(paths, 1):
        if len(paths) > 1:
            _announce(f"[{number}/{len(paths)}] {printable(str(path))}")
        results[path] = []
        for result in check_file(path, arguments.flip_y):
            results[path].append(result)
            print(_lines(result), flush=True)
        print(tally(results[path]) + "\n" * (len(paths) > 1))
    failed = sum(map(has_failure, results.values()))
    if len(paths) > 1:
        print(f"{failed} of {len(paths)} files have a failure.")
    if arguments.report:
        report.write_report(arguments.report, results, arguments.flip_y)
        print(f"Wrote {report.PAGE} and {report.TABLE} in {printable(str(arguments.report))}.")
    return 1 if failed else 0


def _announce(heading: str) -> None:
    """Someone who sends the results to a file still sees the progress."""
    print(heading, flush=True)
    if sys.stderr.isatty() and not sys.stdout.isatty():
        print(heading, file=sys.stderr)


def _lines(result: Result) -> str:
    lines = [f"{f'{result.verdict} {result.subject.name}':<{_REASON_COLUMN}} {result.reason}"]
    lines += [f"     hint: {result.hint}"] if result.hint else []
    return "\n".join(lines + [f"     remark: {remark}" for remark in result.remarks])
