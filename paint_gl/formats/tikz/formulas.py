"""Lets a formula out as TeX only if all of it is known to be plain maths.

Our typesetter takes more than that: macros, comments, chemistry, and spellings that TeX refuses. So the source is read
once more, against a short vocabulary, and written anew from what was understood.
"""

import re
from contextlib import suppress

from paint_gl.formats.tikz import vocabulary as known
from paint_gl.formats.tikz.plain_text import escaped

_TOKEN = re.compile(r"\\[A-Za-z]+|\\.|\s+|.", re.DOTALL)
_ORDINARY = re.compile(r"[A-Za-z0-9+\-*/=<>()\[\]|,.;:!?@~]")
_COMMAND_AT_END = re.compile(r"\\[A-Za-z]+\Z")
_NEXT_ROW, _NEXT_CELL, _END = "\\\\", "&", "\\end"
_DEEPEST = 30


class _Unknown(Exception):
    pass


def plain_maths(tex: str) -> str | None:
    with suppress(_Unknown):
        return _Reader(tex).row("").strip(" ")
    return None


class _Reader:
    def __init__(self, tex: str) -> None:
        self._tokens = [" " if token.isspace() else token for token in reversed(_TOKEN.findall(tex))]
        self._depth = 0

    def row(self, *stops: str) -> str:
        """Up to one of the stops, which is left unread. "" stands for the end."""
        spelt, scripts, base, has_bar = "", "", "", False
        while (token := self._next) not in stops:
            if token == " ":
                part = self._tokens.pop()
            elif token in ("^", "_", "'"):
                _check(token not in scripts.replace("'", "") and not (token == "'" and "^" in scripts))
                _check(token == "_" or "'" not in scripts or spelt.endswith("'"))
                scripts += self._take()
                part = token + ("" if token == "'" else self._argument(bare=True))
            elif token in ("\\limits", "\\nolimits"):
                _check(base in known.OPERATORS)
                part = self._take()
            elif token in ("\\over", "\\choose", "\\atop"):
                _check(not has_bar)
                part, has_bar, scripts, base = self._take(), True, "", ""
            else:
                part, scripts, base = self._atom(), "", token
            spelt += " " + part if part[:1].isalpha() and _COMMAND_AT_END.search(spelt[-40:]) else part
        return spelt

    @property
    def _next(self) -> str:
        return self._tokens[-1] if self._tokens else ""

    def _take(self) -> str:
        self._skip_space()
        _check(self._tokens)
        return self._tokens.pop()

    def _skip_space(self) -> None:
        if self._next == " ":
            self._tokens.pop()

    def _atom(self) -> str:
        self._depth += 1
        _check(self._depth <= _DEEPEST)
        spelt = self._spelt(self._take())
        self._depth -= 1
        return spelt

    def _spelt(self, token: str) -> str:
        if _ORDINARY.fullmatch(token) or token in known.SYMBOLS:
            return token
        if token == "\\ ":
            return "\\ {}"
        if token in known.CHARACTERS:
            return own if (own := known.CHARACTERS[token]) in known.SYMBOLS or own == "-" else f"{{{own}}}"
        if token == "{":
            return token + self.row("}") + self._take()
        if token in known.ARGUMENTS:
            option = self._option() if token in known.WITH_OPTION else ""
            return token + option + "".join(self._argument() for _ in range(known.ARGUMENTS[token]))
        if token == "\\operatorname":
            _check(re.fullmatch(r"(?:[A-Za-z0-9 -]|\\,)+", name := self._verbatim()))
            return f"{token}{{{name}}}"
        if token in known.SIZES:
            return token + self._delimiter()
        if token in known.TEXTS:
            return f"{token}{{{self._text()}}}"
        if token in ("\\color", "\\textcolor"):
            _check((name := self._verbatim()) in known.COLORS)
            return f"{token}{{{name}}}" + (self._argument() if token == "\\textcolor" else "")
        _check(token in ("\\left", "\\begin"))
        return self._fenced() if token == "\\left" else self._environment()

    def _argument(self, bare: bool = False) -> str:
        """In braces, unless it may be `bare` and is one letter."""
        self._skip_space()
        token, spelt = self._next, self._atom()
        is_letter = (len(spelt) == 1 and spelt.isalnum()) or spelt in known.LETTERS
        return spelt if token == "{" or (bare and is_letter) else f"{{{spelt}}}"

    def _option(self) -> str:
        self._skip_space()
        if self._next != "[":
            return ""
        self._take()
        spelt = self.row("]")
        return f"[{{{spelt}}}{self._take()}" if "]" in spelt else f"[{spelt}{self._take()}"

    def _delimiter(self) -> str:
        _check((token := self._take()) in known.DELIMITERS)
        return token + " " * bool(_COMMAND_AT_END.search(token) and self._next != " ")

    def _fenced(self) -> str:
        spelt, token = "", "\\left"
        while token != "\\right":
            spelt += token + self._delimiter() + self.row("\\middle", "\\right")
            token = self._take()
        return spelt + token + self._delimiter()

    def _verbatim(self) -> str:
        _check(self._take() == "{")
        text = ""
        while self._next not in ("}", ""):
            text += self._tokens.pop()
        self._take()
        return text

    def _text(self) -> str:
        text = self._verbatim()
        _check(not re.search(r"\\[^%&#_$ ]|(?<!\\)[${~]|\\\Z", text))
        spelt = escaped(text.replace("\\", ""))
        _check(spelt is not None)
        return spelt or ""

    def _environment(self) -> str:
        _check((name := self._verbatim()) in known.ENVIRONMENTS)
        spelt, most = f"\\begin{{{name}}}", known.ENVIRONMENTS[name]
        if name == "array":
            _check(re.fullmatch(r"[lcr| ]+", columns := self._verbatim()))
            spelt, most = f"{spelt}{{{columns}}}", len(re.findall("[lcr]", columns))
        token, column = "", 0
        while token != _END:
            self._skip_space()
            if name == "array" and not column and self._next == "\\hline":
                spelt += self._take() + " "
                continue
            _check(column < most and self._next not in ("[", "*"))  # TeX would take those as options
            spelt += self.row(_NEXT_CELL, _NEXT_ROW, _END)
            token = self._take()
            spelt, column = spelt + token + " " * (token != _END), column + 1 if token == _NEXT_CELL else 0
        _check(self._verbatim() == name)
        return f"{spelt}{{{name}}}"


def _check(condition: object) -> None:
    if not condition:
        raise _Unknown
