"""Writes a Windows library with no code, whose one function is another library's. The layout is the PE format's."""

import struct

_HEADERS, _SECTION = 0x200, 0x1000  # the size of each part in the file, and where the one section lies in memory


def forwarding_dll(name: str, function: str, target: str) -> bytes:
    """`target` is spelt "library.function". An export whose address lies among the exports is such a name."""
    texts = [f"{text}\0".encode() for text in (name, function, target)]
    tables = _SECTION + 40  # after the directory: one address, one name and one ordinal
    name_at, function_at, target_at = (tables + 10 + len(b"".join(texts[:count])) for count in range(3))
    exports = struct.pack("<12x7I", name_at, 1, 1, 1, tables, tables + 4, tables + 8)
    exports += struct.pack("<IIH", target_at, function_at, 0) + b"".join(texts)

    dos = b"MZ" + bytes(58) + struct.pack("<I", 64)
    coff = b"PE\0\0" + struct.pack("<HH12xHH", 0x8664, 1, 240, 0x2022)  # x86-64, one section, a library
    optional = struct.pack("<H22xQII", 0x20B, 0x180000000, _SECTION, _HEADERS)  # 64 bits, its base, its alignments
    optional += struct.pack("<H6xH6xII4xHH32x4xI", 6, 6, 2 * _SECTION, _HEADERS, 3, 0x140, 16)  # versions and sizes
    optional += struct.pack("<II120x", _SECTION, len(exports))  # the first of 16 directories
    section = struct.pack("<8s4I12xI", b".edata", len(exports), _SECTION, _HEADERS, _HEADERS, 0x40000040)
    return (dos + coff + optional + section).ljust(_HEADERS, b"\0") + exports.ljust(_HEADERS, b"\0")
