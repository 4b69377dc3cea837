"""Our command for each job, and the check that a peer's answer agrees with ours."""

import json
import subprocess
from pathlib import Path

from jobs import Job, Task
from timing import Command

_TOOLS = {
    Task.LEX_BASIS: ["gb-basis", "--order", "lex"],
    Task.IMPLICITIZE: ["gb-eliminate", "--implicitize"],
    Task.NORMAL_FORMS: ["gb-reduce", "--polys", "queries.gb"],
    Task.COFACTORS: ["gb-member", "--polys", "queries.gb", "--certificate"],
}


def command(job: Job, directory: Path, *options: str) -> Command:
    lines = job.system.polynomials
    if job.task is Task.IMPLICITIZE:
        lines = [f"{name} = {value}" for name, value in zip(job.answer_ring.variables, lines, strict=True)]
    (directory / "input.gb").write_text(job.system.ring.text(lines))
    (directory / "queries.gb").write_text("\n".join(job.queries))
    tool = _TOOLS[job.task]
    return Command(tool[0], [*tool, "input.gb", "-j", "1", "--to", "json", *options])


def _canonical(job: Job, polynomials: list[str]) -> list[str]:
    is_basis = job.task is not Task.NORMAL_FORMS
    arguments = ["gb-convert", "--to", "json", *(["--integer"] if is_basis else [])]
    text = job.answer_ring.text(polynomials)
    result = subprocess.run(arguments, input=text, text=True, check=True, stdout=subprocess.PIPE)
    canonical: list[str] = json.loads(result.stdout)["polys"]
    return sorted(canonical) if is_basis else canonical


def _is_certificate(text: str) -> bool:
    return subprocess.run(["gb-check", "-q"], input=text, text=True, check=False).returncode == 0


def agrees(job: Job, output: str, polynomials: list[str]) -> bool:
    """Cofactors are not unique, so both sets must multiply out. All other answers must be equal."""
    ours = json.loads(output)
    if job.task is not Task.COFACTORS:
        return _canonical(job, ours["polys"]) == _canonical(job, polynomials)
    ours["results"][0]["cofactors"] = polynomials
    return _is_certificate(output) and _is_certificate(json.dumps(ours))
