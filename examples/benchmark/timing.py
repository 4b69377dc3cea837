"""Times a whole process, with all its children, on one core."""

import os
import signal
import subprocess
import threading
import time
from dataclasses import dataclass
from pathlib import Path


@dataclass(frozen=True)
class Command:
    label: str
    arguments: list[str]


@dataclass(frozen=True)
class Timing:
    label: str
    seconds: float
    output: str


def use_one_core() -> None:
    os.sched_setaffinity(0, {max(os.sched_getaffinity(0))})


def _stop(process: subprocess.Popen[bytes]) -> None:
    if process.poll() is None:
        os.killpg(process.pid, signal.SIGKILL)


def measure(command: Command, directory: Path, limit: float) -> Timing | None:
    """Nothing if the limit is passed."""
    output = directory / "output"
    with output.open("wb") as sink:
        start = time.perf_counter()
        process = subprocess.Popen(
            command.arguments, cwd=directory, stdin=subprocess.DEVNULL, stdout=sink, start_new_session=True
        )
        # A wait with a timeout polls, which would add to short times.
        alarm = threading.Timer(limit, _stop, [process])
        alarm.start()
        try:
            code = process.wait()
            seconds = time.perf_counter() - start
        finally:
            alarm.cancel()
            _stop(process)
    if seconds >= limit:
        return None
    if code != 0:
        raise RuntimeError(f"{command.label} ended with code {code}")
    return Timing(command.label, seconds, output.read_text())


def fastest(commands: list[Command], directory: Path, limit: float, repeats: int) -> Timing | None:
    """Each command is stopped once it has lost, and only the winner is repeated."""
    best: Timing | None = None

    def challenge(command: Command) -> None:
        nonlocal best
        best = measure(command, directory, best.seconds if best else limit) or best

    for command in commands:
        challenge(command)
    for command in commands * (repeats - 1):
        if best and command.label == best.label:
            challenge(command)
    return best
