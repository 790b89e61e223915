import pytest

from paint_gl.formats.files import decode_text


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ("drawText a 0 0 9 Résumés", "cp1252"),
        ("Größe", "cp1252"),
        ("# 画一条直线", "gbk"),
        ("圆a形", "gbk"),
        ("# 圆", "utf-16-le"),
    ],
)
def test_unmarked_text_is_recognised(text, encoding):
    assert decode_text(f"{text}\r\n".encode(encoding)) == f"{text}\n"


def test_a_stray_byte_in_utf_8_is_read_as_windows_1252():
    assert decode_text("déjà vu 世界 ".encode() + b"\xe9!") == "déjà vu 世界 é!"
    assert decode_text("déjà vu 世界 ".encode() + b"\x81!") == "déjà vu 世界 \ufffd!"
