import pytest

from grader.errors import GraderError
from grader.files.text import decode, read_bytes, read_text

WESTERN = "name,answer\nConceição Šimek-Größ,11.8 °C ± 2 W/m²·K kg/m³ 5 µm – “so” it’s ½\n"


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]
)
def test_usual_encodings_need_no_option(encoding):
    assert decode(WESTERN.encode(encoding), "a") == WESTERN


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ("Олена", "cp1251"),
        ("Νίκος", "cp1253"),
        ("Łukasz Wałęsa", "cp1250"),
        ("山田太郎 11.8°C", "shift_jis"),
        ("李明", "gbk"),
        ("11.8 °C", "mac_roman"),
        ("José", "mac_roman"),
        ("11.8 °C", "cp850"),
    ],
)
def test_other_code_pages_must_be_named(text, encoding):
    data = f"name\n{text}\n".encode(encoding)
    with pytest.raises(GraderError, match=r"a, line 2: .*--encoding"):
        decode(data, "a")
    assert decode(data, "a", encoding) == f"name\n{text}\n"


def test_a_named_encoding_does_not_spoil_a_unicode_file():
    assert decode("Олена".encode(), "a", "cp1251") == "Олена"


@pytest.mark.parametrize(
    ("data", "encoding", "expected"),
    [
        ("é\n".encode() + "é".encode("cp1252"), None, "line 2: .*mixed"),
        (b"abcdefgh\0\1\2", None, "binary"),
        (b"%PDF-1.4", None, "a PDF"),
        ("abc".encode("utf-16")[:-1], None, "cut short"),
        (b"a", "klingon", "no encoding called"),
        (b"a", "zlib", "no encoding called"),
    ],
)
def test_what_is_not_text(data, encoding, expected):
    with pytest.raises(GraderError, match=expected):
        decode(data, "a", encoding)


def test_paths_that_cannot_be_read(tmp_path):
    (tmp_path / "big").write_bytes(b"12345")
    assert read_bytes(tmp_path / "big", limit=5) == b"12345"
    for name, expected in [("none", "no such file"), ("", "folder"), ("big", "larger than the limit")]:
        with pytest.raises(GraderError, match=expected):
            read_text(tmp_path / name, limit=4)
