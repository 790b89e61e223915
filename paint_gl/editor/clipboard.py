"""What the editor needs of a clipboard. This one stays within the program; the window brings the system's."""

TEXT, SVG, PNG, FILES = "text/plain;charset=utf-8", "image/svg+xml", "image/png", "text/uri-list"
PICTURES = (PNG, "image/jpeg", "image/webp", "image/avif", "image/tiff", "image/bmp", "image/gif")


class Clipboard:
    """Content goes by its media type. Calls may wait for another program, so make them on a thread."""

    needs_main_thread = False

    def __init__(self) -> None:
        self._content: dict[str, bytes] = {}

    def put(self, kind: str, data: bytes) -> None:
        """Replace all that is there with TEXT, SVG or PNG. SVG is on offer as text too."""
        self._content = {kind: data, TEXT: data} if kind == SVG else {kind: data}

    def get(self, kind: str) -> bytes | None:
        return self._content.get(kind)

    def may_hold(self) -> set[str]:
        """The kinds that are worth asking for, where asking is slow."""
        return {TEXT, SVG, FILES, *PICTURES}

    def close(self) -> None:
        """Leave what was copied with the system, where it would otherwise go with the program."""

    def text(self) -> str:
        text = (self.get(TEXT) or b"").decode(errors="replace")
        return text.replace("\r\n", "\n").replace("\r", "\n").rstrip("\0")
