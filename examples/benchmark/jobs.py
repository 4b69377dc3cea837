"""What is timed, said without regard to any program."""

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from enum import Enum, auto

from inputs import Ring, System, dense_surface, sparse_polynomials, standard_system

PRIME = 32003  # Singular's arithmetic is at its fastest with a small prime
QQ = 0


class Task(Enum):
    LEX_BASIS = auto()
    IMPLICITIZE = auto()  # the polynomials of the system are the coordinates
    NORMAL_FORMS = auto()
    COFACTORS = auto()  # of one query, which is a member


@dataclass(frozen=True)
class Job:
    task: Task
    system: System
    answer_ring: Ring
    queries: list[str] = field(default_factory=list)


def lex_basis(system: System) -> Job:
    return Job(Task.LEX_BASIS, system, replace(system.ring, order="lex"))


def implicitize(surface: System) -> Job:
    return Job(Task.IMPLICITIZE, surface, replace(surface.ring, variables=("x", "y", "z")))


def normal_forms(system: System, degree: int) -> Job:
    return Job(Task.NORMAL_FORMS, system, system.ring, sparse_polynomials(system.ring, 1000, 10, degree))


def nullstellensatz(system: System) -> Job:
    """One more equation leaves no solution, so that 1 is a member."""
    extra = sparse_polynomials(system.ring, 1, 10, 2)[0] + "+1"
    return Job(Task.COFACTORS, System(system.ring, [*system.polynomials, extra]), system.ring, ["1"])


JOBS: dict[str, Callable[[], Job]] = {
    "lex-katsura10-p": lambda: lex_basis(standard_system("katsura", 10, PRIME)),
    "lex-cyclic7-p": lambda: lex_basis(standard_system("cyclic", 7, PRIME)),
    "lex-katsura7-qq": lambda: lex_basis(standard_system("katsura", 7, QQ)),
    "implicitize-degree5-p": lambda: implicitize(dense_surface(5, PRIME)),
    "implicitize-degree3-qq": lambda: implicitize(dense_surface(3, QQ)),
    "reduce-katsura7-p": lambda: normal_forms(standard_system("katsura", 7, PRIME), 9),
    "reduce-katsura5-qq": lambda: normal_forms(standard_system("katsura", 5, QQ), 8),
    "cofactors-katsura9-p": lambda: nullstellensatz(standard_system("katsura", 9, PRIME)),
    "cofactors-katsura7-qq": lambda: nullstellensatz(standard_system("katsura", 7, QQ)),
}
