"""Write a system's equations out as one Python function that steps through time.

The same source runs on floats for one scenario and on arrays for a batch. It is made from declared
equations alone; nothing that a user types reaches it.
"""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from hiato.models.engine import broyden
from hiato.models.engine.arithmetic import Writer, local
from hiato.models.engine.expressions import Expression
from hiato.models.engine.newton import settle
from hiato.models.engine.ordering import Block

Stepper = Callable[[dict[str, list], int, int], tuple[str, int] | None]
"""Fills rows `start` to `stop` in place; returns the variable and row that did not settle."""

_ON_FLOATS = {
    "log": math.log,
    "exp": math.exp,
    "power": math.pow,
    "maximum": max,
    "minimum": min,
    "held": lambda path, free: free if path != path else path,
    "some": bool,
}
_ON_ARRAYS = {
    "log": np.log,
    "exp": np.exp,
    "power": np.power,
    "maximum": np.maximum,
    "minimum": np.minimum,
    "held": lambda path, free: np.where(np.isnan(path), free, path),
    "some": np.any,
}


@dataclass(frozen=True)
class Program:
    on_floats: Stepper
    on_arrays: Stepper


def compile_program(
    values: Mapping[str, Expression], blocks: Sequence[Block], tolerant: bool = False
) -> Program:
    """A `tolerant` program gives NaN for a run that does not settle, and goes on."""
    code = compile(_source(values, blocks, tolerant), "<equations>", "exec")

    def build(functions: Mapping[str, object]) -> Stepper:
        namespace: dict = dict(functions, settle=settle)
        exec(code, namespace)
        return namespace["step"]

    return Program(build(_ON_FLOATS), build(_ON_ARRAYS))


def _source(values: Mapping[str, Expression], blocks: Sequence[Block], tolerant: bool) -> str:
    read = dict.fromkeys(variable for value in values.values() for variable in value.variables())
    body = [
        f"{local(variable)} = rows_{variable.name}[t - {variable.periods_back}]"
        for variable in read
        if variable.periods_back or variable.name not in values
    ]
    writer = Writer()
    for block in blocks:
        loop = block.names if block.feedback else ()
        lines = [f"{name}_0 = {writer.code(values[name], loop)}" for name in block.names]
        if loop:
            lines = (_newton if tolerant else broyden.loop)(block, [f"    {x}" for x in lines])
        body += [*writer.preparation(), *lines]
        body += [f"rows_{name}[t] = {name}_0" for name in block.names]
    names = dict.fromkeys([*values, *(variable.name for variable in read)])
    return "\n".join(
        [
            "def step(rows, start, stop):",
            *(f"    rows_{name} = rows[{name!r}]" for name in names),
            *(f"    {line}" for block in blocks if not tolerant for line in broyden.opening(block)),
            "    for t in range(start, stop):",
            *(f"        {line}" for line in body),
        ]
    )


def _newton(block: Block, equations: list[str]) -> list[str]:
    results = "".join(f"{name}_0, " for name in dict.fromkeys([*block.feedback, *block.names]))
    guesses = ", ".join(f"rows_{name}[t - 1]" for name in block.feedback)
    return [
        f"def one_pass({', '.join(f'{name}_0' for name in block.feedback)}):",
        *equations,
        f"    return {results}",
        f"{results} = settle(one_pass, [{guesses}])",
    ]
