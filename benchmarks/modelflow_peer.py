"""ModelFlow's side of `topics/modelflow.py`. It runs in ModelFlow's own environment, in a folder
that holds `case.npz` and `hiato.frm`, and imports nothing of Hiato's. It writes what each solver
can do, then times a solver whenever its input names one. Each answer is a line of JSON."""

import json
import statistics
import sys
import time
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
from modelclass import model  # type: ignore[import-not-found]

SOLVERS = ["sim", "sim1d", "sim_ng", "sim1d_ng", "newton_fbmin_ng"]
TOLERANCES = [10.0**-power for power in range(6, 13)]
AGREEMENT = 1e-6

case = np.load("case.npz")
periods, columns, past = case["periods"].tolist(), case["columns"].tolist(), int(case["past"])


def solve_all(peer: Any, group: str, **options: object) -> dict[str, Any]:
    """Only ModelFlow's own call is timed."""
    times, solutions = [], []
    for bank in case[group]:
        frame = pd.DataFrame(bank, periods, columns)
        start = time.process_time()
        solved = peer(frame, periods[past], periods[-1], **options)
        times.append(1000 * (time.process_time() - start))
        solutions.append(solved[columns].to_numpy()[past:])
    ours = case[f"{group}_solved"][:, past:]
    distance = np.nan_to_num(np.abs(np.array(solutions) - ours), nan=np.inf)
    return {
        "ms": statistics.median(times),
        "absolute": float(distance.max()),
        "relative": float((distance / np.maximum(np.abs(ours), 1)).max()),
    }


def settings(solver: str, compiled: bool, tolerance: float) -> dict[str, object]:
    """It tests for convergence from the first pass, and keeps no copies of its results."""
    lean = {"first_test": 1, "save": False, "silent": True, "max_iterations": 500}
    loose = {"relconv": tolerance, "absconv": 1e-4}
    return {"solver": solver, "ljit": compiled, "stringjit": True, **loose, **lean}


def tuned(peer: Any, solver: str, compiled: bool) -> dict[str, Any]:
    """At the loosest tolerance that gives Hiato's paths, once its code is generated."""
    options = partial(settings, solver, compiled)
    start = time.process_time()
    peer(
        pd.DataFrame(case["scenarios"][0], periods, columns),
        periods[past],
        periods[-1],
        **options(1e-6),
    )
    found: dict[str, Any] = {
        "solver": solver,
        "compiled": compiled,
        "first_s": time.process_time() - start,
    }
    for tolerance in TOLERANCES:
        if solve_all(peer, "scenarios", **options(tolerance))["relative"] > AGREEMENT:
            continue
        runs = solve_all(peer, "runs", **options(tolerance))
        if runs["relative"] <= AGREEMENT:
            one = solve_all(peer, "scenarios", **options(tolerance))
            tight = solve_all(peer, "scenarios", **options(1e-12))
            return found | {"tolerance": tolerance, "one": one, "runs": runs, "tight": tight}
    return found


def answer(value: object) -> None:
    print(json.dumps(value), file=sys.__stdout__, flush=True)


sys.stdout = sys.stderr  # ModelFlow prints as it goes
kinds = [(solver, compiled) for compiled in (False, True) for solver in SOLVERS]
peers = {kind: model(Path("hiato.frm").read_text("utf-8")) for kind in kinds}
answer([tuned(peer, *kind) for kind, peer in peers.items()])
for line in sys.stdin:
    asked = json.loads(line)
    kind = asked["solver"], asked["compiled"]
    answer(solve_all(peers[kind], asked["group"], **settings(*kind, asked["tolerance"]))["ms"])
