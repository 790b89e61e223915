"""The report: one HTML page with a picture of each failure, and a CSV table with a row for each file."""

import csv
import io
import re
from collections.abc import Iterator, Mapping
from html import escape
from itertools import groupby
from pathlib import Path

from paint_gl.check.calls import printable
from paint_gl.check.exhibit import Exhibit
from paint_gl.check.grid_picture import pictures
from paint_gl.check.results import Result, tally
from paint_gl.formats.files import write_atomically
from paint_gl.support.errors import PaintError, blame

PAGE, TABLE = "index.html", "results.csv"
Results = Mapping[Path, list[Result]]

_HEAD = """<!doctype html>
<html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>Paint GL check</title>
<style>
body { font: 15px/1.5 system-ui, sans-serif; color: #22262e; max-width: 1080px; margin: 2em auto; padding: 0 1em }
h2 { font-size: 1.2em; margin: 2em 0 0.5em; overflow-wrap: anywhere }
h2 small, .quiet { color: #6b7280; font-weight: normal }
h3 { font-size: 1em; margin: 0 } p { margin: 0.3em 0; overflow-wrap: anywhere } a { color: inherit }
code { background: #eef0f4; padding: 1px 4px; border-radius: 4px; font-size: 0.92em }
table { border-collapse: collapse; font-size: 13px; width: 100% } .wide { overflow-x: auto }
th, td { padding: 4px 6px; border: 1px solid #d9dce2; text-align: center } th[scope=row] { text-align: left }
section { border-top: 1px solid #e3e6eb; padding: 0.5em 0 } section > svg { margin: 0.5em 1em 0 0; vertical-align: top }
h3 span { display: inline-block; width: 3.2em; text-align: center; border-radius: 4px; margin-right: 0.5em }
.pass { background: #dcf5e5; color: #116b39 } .FAIL { background: #fde3e1; color: #b42318 }
.skip { background: #eef0f4; color: #6b7280 }
svg text { font-size: 11px; fill: #6b7280 } polyline, .grid, .ring { fill: none } .paper { fill: #fff; stroke: #c3c7cf }
.grid { stroke: #8c94a255 } .pixels, .ends.dot { fill: #2c3444 } .ends { stroke: #2c3444; stroke-width: 4 }
.guide { stroke: #8c94a2; stroke-dasharray: 4 3 } .guide.dot { fill: #8c94a2 }
.ring { stroke: #e2820a; stroke-width: 3 }
.ideal { stroke: #e83e62; stroke-width: 2 } .ideal.dot { fill: #e83e62 } .dot { stroke: none }
</style>
<h1>Paint GL check</h1>
<p class="quiet">In the pictures, what the function returned is dark, the ideal is red, the arguments are grey,
and the fault has an orange ring.</p>"""


def make_folder(folder: Path) -> None:
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise PaintError(f"{folder}: the report's folder cannot be made: {error.strerror}") from error


def write_report(folder: Path, results: Results, flip_y: bool = False) -> None:
    make_folder(folder)
    # Spreadsheets need the byte order mark to take a CSV file for UTF-8.
    for name, data in ((PAGE, page(results, flip_y).encode()), (TABLE, table(results).encode("utf-8-sig"))):
        with blame(folder / name):
            write_atomically(folder / name, data)


def table(results: Results) -> str:
    file = io.StringIO()
    writer = csv.writer(file)
    names = [result.subject.name for result in next(iter(results.values()))]
    writer.writerow(["file", *names, "passed", "failed", "skipped", "reasons"])
    for path, found in results.items():
        verdicts: list[str] = [result.verdict for result in found]
        reasons = {result.reason: result.subject.name for result in found if result.verdict == "FAIL"}
        summary = "; ".join(f"{name}: {reason}" for reason, name in reasons.items())
        counts = map(verdicts.count, ("pass", "FAIL", "skip"))
        writer.writerow([_cell(str(path)), *verdicts, *counts, _cell(summary)])
    return file.getvalue()


def page(results: Results, flip_y: bool = False) -> str:
    parts = [_HEAD, *(_overview(results) if len(results) > 1 else ())]
    for number, (path, found) in enumerate(results.items()):
        parts.append(f'<h2 id="file-{number}">{_text(str(path))} <small>{tally(found)}</small></h2>')
        if len({result.reason for result in found}) == 1:  # it does not load, or has none of the functions
            parts.append(f"<section><p>{_sentence(found[0].reason)}</p></section>")
        else:
            parts += (_section(f"file-{number}-{i}", result, flip_y) for i, result in enumerate(found))
    return "\n".join([*parts, "</html>\n"])


def _overview(results: Results) -> Iterator[str]:
    subjects = [result.subject for result in next(iter(results.values()))]
    yield '<div class="wide"><table><tr><th rowspan="2">File</th>'
    for function, group in groupby(subjects, lambda subject: subject.function):
        yield (
            f'<th colspan="{count}">{function}</th>'
            if (count := len(list(group))) > 1
            else f'<th rowspan="2">{function}</th>'
        )
    yield "</tr><tr>" + "".join(f"<th>{subject.algorithm}</th>" for subject in subjects if subject.algorithm) + "</tr>"
    for number, (path, found) in enumerate(results.items()):
        yield f'<tr><th scope="row"><a href="#file-{number}">{_text(str(path))}</a></th>'
        for i, result in enumerate(found):
            target = f"file-{number}-{i}" if result.finding else f"file-{number}"
            yield f'<td class="{result.verdict}"><a href="#{target}">{result.verdict}</a></td>'
        yield "</tr>"
    yield "</table></div>"


def _section(anchor: str, result: Result, flip_y: bool) -> str:
    heading = f'<span class="{result.verdict}">{result.verdict}</span>{result.subject.name}'
    if result.verdict != "FAIL":
        body = "".join(f'<p class="quiet">Remark: {_sentence(remark)}</p>' for remark in result.remarks)
        heading += f' <small class="quiet">{_text(result.reason)}</small>'
    else:
        body = "".join(f"<p>{_sentence(words)}</p>" for words in (result.reason, result.hint) if words)
        body += pictures(Exhibit.of(result.subject, result.finding), flip_y) if result.finding else ""
    return f'<section id="{anchor}"><h3>{heading}</h3>{body}</section>'


def _text(text: str) -> str:
    return escape(printable(text))


def _sentence(text: str) -> str:
    return re.sub(r"`([^`]+)`", r"<code>\1</code>", _text(text))


def _cell(text: str) -> str:
    """A spreadsheet would run a cell that starts like a formula."""
    text = printable(text)
    return f"'{text}" if text.lstrip().startswith(("=", "+", "-", "@")) else text
