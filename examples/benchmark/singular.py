"""The ways in which Singular can do each job, the likeliest winner first."""

from pathlib import Path

from jobs import QQ, Job, Task
from timing import Command

NAME = "Singular"
PROGRAM = "Singular"

# Each way starts in the ring R with the ideal I and the queries Q, and leaves its answer in the ideal A.
# modStd gets exactness 0, since our answer is timed without a proof too.
_MODULAR = 'LIB "modstd.lib"; setcores(1);'


def _in_order(order: str) -> str:
    return f'execute("ring S = " + string(char(R)) + ",(" + varstr(R) + "),{order};"); ideal I = imap(R, I);'


def _lex_ways(is_rational: bool) -> dict[str, str]:
    lex = _in_order("lp")
    ways = {
        "stdfglm": f"{lex} ideal A = stdfglm(I);",
        "stdfglm, slimgb": f'{lex} ideal A = stdfglm(I, "slimgb");',
    }
    if is_rational:
        return {
            "modStd": f"{_MODULAR} {lex} ideal A = modStd(I, 0);",
            "modStd, fglm": f"{_MODULAR} ideal G = modStd(I, 0); {lex} ideal A = fglm(R, G);",
        } | ways
    return ways | {"groebner": f"{lex} ideal A = groebner(I);"}


def _implicit_ways(is_rational: bool) -> dict[str, str]:
    def in_blocks(basis: str) -> str:
        return f'LIB "elim.lib"; {_in_order("(dp(2),dp(3))")} ideal A = nselect({basis}, 1..2);'

    hilbert = (
        'execute("ring S = " + string(char(R)) + ",(s,t,x,y,z,h),dp;"); ideal H = homog(std(imap(R, I)), h);'
        "ideal A = subst(eliminate(H, s*t, hilb(std(H), 1)), h, 1);"
    )
    ways = {
        "elim": 'LIB "elim.lib"; ideal A = elim(I, s*t);',
        "eliminate, hilb": hilbert,
        "eliminate": "ideal A = eliminate(I, s*t);",
        "slimgb": in_blocks("slimgb(I)"),
    }
    return ways | ({"modStd": _MODULAR + in_blocks("modStd(I, 0)")} if is_rational else {})


def _ways(job: Job) -> dict[str, str]:
    is_rational = job.system.ring.characteristic == QQ
    match job.task:
        case Task.LEX_BASIS:
            return _lex_ways(is_rational)
        case Task.IMPLICITIZE:
            return _implicit_ways(is_rational)
        case Task.NORMAL_FORMS:
            return {"reduce": "ideal A = reduce(Q, std(I));"}
        case Task.COFACTORS:
            return {
                "liftstd": "matrix T; ideal G = liftstd(I, T); ideal A = ideal(T * lift(G, Q));",
                "lift": "ideal A = ideal(lift(I, Q));",
                "lift, slimgb": 'matrix U; ideal A = ideal(lift(I, Q, U, "slimgb"));',
            }


def _script(job: Job, way: str) -> str:
    variables, generators = job.system.ring.variables, job.system.polynomials
    if job.task is Task.IMPLICITIZE:
        generators = [f"{name}-({value})" for name, value in zip(job.answer_ring.variables, generators, strict=True)]
        variables += job.answer_ring.variables
    is_basis = job.task in (Task.LEX_BASIS, Task.IMPLICITIZE)
    lines = [
        f"ring R = {job.system.ring.characteristic},({','.join(variables)}),dp;",
        "" if job.task is Task.COFACTORS else "option(redSB);",
        f"ideal I = {','.join(generators)};",
        f"ideal Q = {','.join(job.queries) or '0'};",
        way,
        "if (char(R) > 0) { A = simplify(A, 3); }" if is_basis else "",
        "short = 0; string(A); quit;",
    ]
    return "\n".join(lines) + "\n"


def commands(job: Job, directory: Path) -> list[Command]:
    result = []
    for number, (label, way) in enumerate(_ways(job).items()):
        script = directory / f"{number}.sing"
        script.write_text(_script(job, way))
        result.append(Command(label, [PROGRAM, "-q", "--no-rc", "--no-warn", "--cpus=1", script.name]))
    return result


def answer(output: str) -> list[str]:
    # Singular goes on after an error, and exits with 0.
    if "?" in output:
        raise RuntimeError(f"Singular failed:\n{output[:1000]}")
    return output.strip().splitlines()[-1].split(",")
