"""Finds things by their names, in any letter case."""

from collections.abc import Iterable


class Names:
    """Most names have one bearer. Only the further bearers of a shared name take a set."""

    def __init__(self) -> None:
        self._first: dict[str, int] = {}
        self._further: dict[str, set[int]] = {}
        self._unfiled: list[Iterable[tuple[str | None, int]]] = []

    def bearers(self, name: str) -> set[int]:
        self._file()
        name = name.casefold()
        return {self._first[name], *self._further.get(name, ())} if name in self._first else set()

    def add(self, name: str, key: int) -> None:
        name = name.casefold()
        if self._first.setdefault(name, key) != key:
            self._further.setdefault(name, set()).add(key)

    def add_all(self, named: Iterable[tuple[str | None, int]]) -> None:
        """They wait until a name is asked for, which in most large drawings is never."""
        self._unfiled.append(named)

    def remove(self, name: str, key: int) -> None:
        self._file()
        name = name.casefold()
        further = self._further.get(name, set())
        further.discard(key)
        if self._first[name] == key and further:
            self._first[name] = further.pop()
        elif self._first[name] == key:
            del self._first[name]

    def _file(self) -> None:
        while self._unfiled:
            for name, key in self._unfiled.pop():
                if name:
                    self.add(name, key)
