#!/usr/bin/env python3
"""Usage: tidy.py BUILD_DIRECTORY

Runs clang-tidy on every source of a configured build. Nearly all its time goes into library headers, so sources with
the same flags are joined into batches that include those headers once. A source whose private names clash with
another's waits for a later batch.
"""
import json
import os
import re
import shlex
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import NamedTuple

CONFIG = Path(__file__).resolve().parent.parent / ".clang-tidy"
BATCH_SIZE = 32
PARSE_ONLY = "--checks=-*,misc-misplaced-const"  # clang-tidy insists on one check


class Batch(NamedTuple):
    flags: tuple[str, ...]
    sources: list[str]


def batches_of(build: Path) -> list[Batch]:
    by_flags: dict[tuple[str, ...], list[str]] = {}
    for entry in json.loads((build / "compile_commands.json").read_text()):
        words = shlex.split(entry["command"])
        flags = tuple(word for word in words[1 : words.index("-o")] if not word.startswith(("-W", "-O")))
        by_flags.setdefault(flags, []).append(entry["file"])
    batches = [
        Batch(flags, sources[start : start + BATCH_SIZE])
        for flags, sources in by_flags.items()
        for start in range(0, len(sources), BATCH_SIZE)
    ]
    return sorted(batches, key=lambda batch: -len(batch.sources))


def clang_tidy(batch: Batch, *options: str) -> subprocess.CompletedProcess[str]:
    with tempfile.NamedTemporaryFile("w", suffix=".cpp") as joined:
        joined.writelines(f'#include "{source}"  // NOLINT(bugprone-suspicious-include)\n' for source in batch.sources)
        joined.flush()
        command = ["clang-tidy", "--quiet", f"--config-file={CONFIG}", *options, joined.name]
        command += ["--", *batch.flags, "-w", "-ferror-limit=0"]
        return subprocess.run(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True, check=False)


def compatible_part(batch: Batch) -> Batch:
    """Some of the sources that compile together, or else a single one."""
    while len(batch.sources) > 1 and (parse := clang_tidy(batch, PARSE_ONLY)).returncode != 0:
        blamed = set(re.findall(r"^(.+?):\d+:\d+: error:", parse.stdout, re.MULTILINE))
        kept = [source for source in batch.sources if source not in blamed]
        if not 0 < len(kept) < len(batch.sources):
            kept = batch.sources[: len(batch.sources) // 2]
        batch = Batch(batch.flags, kept)
    return batch


def is_clean(batch: Batch) -> bool:
    clean = True
    while batch.sources:
        part = compatible_part(batch)
        result = clang_tidy(part)
        if result.returncode != 0:
            print(result.stdout, flush=True)
            clean = False
        batch = Batch(batch.flags, [source for source in batch.sources if source not in part.sources])
    return clean


def main() -> int:
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    batches = batches_of(Path(sys.argv[1]))
    with ThreadPoolExecutor(len(os.sched_getaffinity(0))) as pool:
        clean = all(list(pool.map(is_clean, batches)))
    print(f"clang-tidy: {sum(len(batch.sources) for batch in batches)} sources, {'clean' if clean else 'with findings'}")
    return 0 if clean else 1


if __name__ == "__main__":
    sys.exit(main())
