import os
import random

import pytest

from recommender.model.errors import InputError
from recommender.readers.files import decode_text, read_bytes, read_settings

GERMAN = "Pos;Benennung;Temp. [°C]\n1;Schrägkugellager Ø40;65\n"
RUSSIAN = "Поз;Наименование;Fr, кН\n1;Подшипник 7208;2\n"


def settings(tmp_path, content, name="settings.toml"):
    path = tmp_path / name
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    return read_settings(path)


@pytest.mark.parametrize(
    ("content", "message"), [(None, "no such file"), (b"", "empty"), (b"x" * 11, "larger")]
)
def test_a_file_that_is_missing_empty_or_too_large_is_named(tmp_path, content, message):
    path = tmp_path / "list.csv"
    if content is not None:
        path.write_bytes(content)
    with pytest.raises(InputError, match=rf"list\.csv: .*{message}"):
        read_bytes(path, 10)


def test_a_folder_is_not_a_file(tmp_path):
    with pytest.raises(InputError, match="folder"):
        read_bytes(tmp_path, 10)


@pytest.mark.parametrize("name", ["a\0b", "x" * 5000])
def test_an_impossible_name_is_bad_input(name):
    with pytest.raises(InputError):
        read_bytes(name, 10)


@pytest.mark.skipif(not os.path.exists("/dev/fd"), reason="needs /dev/fd")  # noqa: PTH110
def test_a_pipe_is_read_although_it_has_no_size_or_suffix():
    reading, writing = os.pipe()
    os.write(writing, b'{"speed": 1450}')
    os.close(writing)
    assert read_settings(f"/dev/fd/{reading}") == {"speed": 1450}
    os.close(reading)


@pytest.mark.parametrize("text", [GERMAN, RUSSIAN])
@pytest.mark.parametrize("mark", ["", "\ufeff"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-16-le", "utf-16-be", "utf-32-le", "utf-32-be"])
def test_unicode_is_read_with_or_without_its_mark(text, mark, encoding):
    assert decode_text((mark + text).encode(encoding), "f") == text


@pytest.mark.parametrize("text", [GERMAN, GERMAN.upper(), "Ø40 k6", "65 °C", "Gehäuse"])
@pytest.mark.parametrize("encoding", ["cp1252", "mac-roman", "cp850"])
def test_western_code_pages_are_told_apart(text, encoding):
    assert decode_text(text.encode(encoding), "f") == text


@pytest.mark.parametrize("text", [RUSSIAN, RUSSIAN.upper(), "Наименование", 'load = "2 кН"'])
@pytest.mark.parametrize("encoding", ["cp1251", "cp866", "koi8-r", "mac-cyrillic"])
def test_russian_code_pages_are_told_apart(text, encoding):
    assert decode_text(text.encode(encoding), "f") == text


def test_every_line_ending_becomes_a_line_feed():
    assert decode_text(b"a\r\nb\rc\n\x1a", "f") == "a\nb\nc\n"


def test_one_damaged_byte_in_utf_8_names_its_line():
    with pytest.raises(InputError, match="line 3 is not valid utf-8"):
        decode_text(RUSSIAN.encode() + b"2;\xff\n", "f")


@pytest.mark.parametrize("seed", range(10))
def test_binary_data_is_refused(seed):
    with pytest.raises(InputError, match="not a text file"):
        decode_text(random.Random(seed).randbytes(2000), "f")


def test_settings_are_read_as_windows_saves_them(tmp_path):
    assert settings(tmp_path, 't = "65 °C"\r\n'.encode("utf-16")) == {"t": "65 °C"}
    assert settings(tmp_path, '{"t": 65}'.encode("utf-8-sig"), "s.json") == {"t": 65}


@pytest.mark.parametrize(
    ("name", "content", "message"),
    [
        ("s.toml", "a = 1\nb = 2 kN\n", "line 2 is not valid TOML"),
        ("s.toml", 'a = 1\nb = "cut', "line 2 is not valid TOML"),
        ("s.toml", "a = 1\na = 2\n", "line 2 is not valid TOML"),
        ("s.json", '{\n"a": 1,\n}', "line [23] is not valid JSON"),
        ("s.json", '{"a": {"b": 1, "b": 2}}', "b: is given twice"),
        ("s.json", "[1]", "a table of names"),
        ("s.json", " \n", "empty"),
        ("s.json", "[" * 100_000, "nested"),
        ("s.json", '{"a":' * 60 + "1" + "}" * 60, "nested"),
        ("s.toml", "a = " + "[" * 100_000, "nested"),
        ("s.toml", "a." * 100_000 + "a = 1", "nested"),
        ("s.toml", "a = " + "9" * 5000, "too long"),
    ],
    ids=lambda value: value[:20],
)
def test_bad_settings_say_what_is_wrong(tmp_path, name, content, message):
    with pytest.raises(InputError, match=f"{name}: .*{message}"):
        settings(tmp_path, content, name)
