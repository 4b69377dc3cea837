"""Inputs that are the same on every run: the systems of gb-gen, and seeded random polynomials."""

import itertools
import json
import random
import subprocess
from collections.abc import Sequence
from dataclasses import dataclass


@dataclass(frozen=True)
class Ring:
    characteristic: int
    variables: tuple[str, ...]
    order: str = "grevlex"

    def text(self, polynomials: Sequence[str]) -> str:
        header = [f"field: {self.characteristic}", f"vars: {', '.join(self.variables)}", f"order: {self.order}"]
        return "\n".join([*header, *polynomials, ""])


@dataclass(frozen=True)
class System:
    ring: Ring
    polynomials: list[str]


def standard_system(family: str, size: int, characteristic: int) -> System:
    command = ["gb-gen", family, str(size), "--field", str(characteristic), "--to", "json"]
    ideal = json.loads(subprocess.run(command, check=True, capture_output=True).stdout)
    return System(Ring(characteristic, tuple(ideal["vars"])), ideal["polys"])


def _random_term(factors: Sequence[str], chance: random.Random) -> str:
    coefficient = chance.choice([-1, 1]) * chance.randint(1, 99)
    return "*".join([f"{coefficient:+d}", *(f"{name}^{len(list(run))}" for name, run in itertools.groupby(factors))])


def dense_surface(degree: int, characteristic: int) -> System:
    """Three polynomials in s and t, each with every monomial up to that degree."""
    chance = random.Random(1)
    monomials = [m for d in range(degree + 1) for m in itertools.combinations_with_replacement("st", d)]
    polynomials = ["".join(_random_term(m, chance) for m in monomials).lstrip("+") for _ in range(3)]
    return System(Ring(characteristic, ("s", "t")), polynomials)


def sparse_polynomials(ring: Ring, count: int, terms: int, degree: int) -> list[str]:
    chance = random.Random(2)

    def term() -> str:
        return _random_term(sorted(chance.choices(ring.variables, k=degree)), chance)

    return ["".join(term() for _ in range(terms)).lstrip("+") for _ in range(count)]
