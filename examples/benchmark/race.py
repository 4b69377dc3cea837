#!/usr/bin/env python3
"""Times gbtools beside a peer's best command for each job, checks that they agree, and prints a Markdown table.

Each time is the least wall time of a whole process on one core, reading and writing included.
"""

import argparse
import os
import shutil
import sys
import tempfile
from pathlib import Path

import gbtools
import singular as peer
from jobs import JOBS
from timing import Timing, fastest, use_one_core


def parse_options() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__, epilog="jobs: " + ", ".join(JOBS))
    parser.add_argument("--only", action="append", metavar="TEXT", help="jobs whose name has this; may be repeated")
    parser.add_argument("--bin", type=Path, default=Path(__file__).resolve().parents[2] / "build/bin", help="the tools")
    parser.add_argument("--limit", type=float, default=60, metavar="SECONDS", help="for one run (default: 60)")
    parser.add_argument("--repeats", type=int, default=3, metavar="N", help="runs of each winner (default: 3)")
    options = parser.parse_args()
    options.jobs = [name for name in JOBS if any(text in name for text in options.only or [""])]
    if not options.jobs:
        parser.error("no job has such a name; the jobs are " + ", ".join(JOBS))
    for program in (str(options.bin / "gb-gen"), peer.PROGRAM):
        if not shutil.which(program):
            parser.error(f"{program} was not found")
    return options


def print_row(*cells: str) -> None:
    print("| " + " | ".join(cells) + " |", flush=True)


def race(name: str, directory: Path, limit: float, repeats: int) -> bool:
    """Prints the row of a job. False if the answers differ."""
    job = JOBS[name]()
    ours = fastest([gbtools.command(job, directory)], directory, limit, repeats)
    proved = fastest([gbtools.command(job, directory, "--prove")], directory, limit, repeats)
    theirs = fastest(peer.commands(job, directory), directory, limit, repeats)

    def seconds(timing: Timing | None) -> str:
        return f"{timing.seconds:.3f}" if timing else f"> {limit:g}"

    def ratio(timing: Timing | None) -> str:
        if not ours:
            return ""
        return f"{timing.seconds / ours.seconds:.1f}" if timing else f"> {limit / ours.seconds:.1f}"

    checks = [gbtools.agrees(job, own.output, peer.answer(theirs.output)) for own in (ours, proved) if own and theirs]
    verdict = "not compared" if not checks else "agree" if all(checks) else "DIFFER"
    way = theirs.label if theirs else ""
    print_row(name, way, seconds(theirs), seconds(ours), ratio(theirs), seconds(proved), ratio(proved), verdict)
    return all(checks)


def main() -> int:
    options = parse_options()
    os.environ["PATH"] = f"{options.bin.resolve()}{os.pathsep}{os.environ['PATH']}"
    use_one_core()
    columns = ["Job", "Best command", f"{peer.NAME}, s", "gbtools, s", "Ratio", "`--prove`, s", "Its cost", "Answers"]
    print_row(*columns)
    print_row("---", "---", *["---:"] * 5, "---")
    with tempfile.TemporaryDirectory() as directory:
        outcomes = [race(name, Path(directory), options.limit, options.repeats) for name in options.jobs]
    return 0 if all(outcomes) else 1


if __name__ == "__main__":
    sys.exit(main())
