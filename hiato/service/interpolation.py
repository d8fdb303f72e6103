"""Interpolate between a few of a slider's steps, taking more where results bend.

Each step is left out in turn. Where the others do not foretell it, as at a kink, more are taken
beside it, down to every step. `sweep.js` interpolates by the same rule.
"""

import math
from bisect import bisect
from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from hiato.models.settings import Assumption

FIRST_STEPS = 5
MOST_STEPS = 160
STENCIL = 5  # the steps that a polynomial goes through
TOLERANCE = 0.01  # of a step left out. A kink near an end can leave twice that between steps.

# Just off the step, where the scenario is never a pinned one, with another name and colour.
NUDGE = 1e-7


@dataclass(frozen=True)
class Sample:
    """Numbers at one step. They are interpolated only with others of the same `shape`."""

    shape: Hashable
    values: np.ndarray


class Samples(NamedTuple):
    """`parts` has, for each thing that was sampled, a `Sample` at each of `steps`."""

    steps: list[int]
    parts: list[tuple[Sample, ...]]


class TooRough(Exception):
    """Interpolation would take over `MOST_STEPS` steps."""


def sampled(
    slider: Assumption, sample: Callable[[list[float]], Sequence[Sequence[Sample]]]
) -> Samples:
    """`sample` takes values of the slider, and gives the same number of parts for each."""
    last = round((slider.high - slider.low) / slider.step)
    known: dict[int, Sequence[Sample]] = {}
    wanted = {round(x) for x in np.linspace(0, last, FIRST_STEPS)}
    while wanted:
        if len(known) + len(wanted) > MOST_STEPS:
            raise TooRough
        new = sorted(wanted)
        values = [slider.low + x * slider.step + (NUDGE if x < last else -NUDGE) for x in new]
        known |= zip(new, sample(values), strict=True)
        steps, wanted = sorted(known), set()
        parts = list(zip(*(known[step] for step in steps), strict=True))
        for at in range(1, len(steps) - 1):
            halves = {(steps[at] + steps[at + side]) // 2 for side in (-1, 1)} - known.keys()
            if halves - wanted and not all(_foreseen(steps, part, at) for part in parts):
                wanted |= halves
    return Samples(steps, parts)


def interpolated(steps: Sequence[float], samples: Sequence[Sample], step: float) -> np.ndarray:
    """Lagrange's polynomial through the nearest steps that have the same shape as this one's
    neighbours, which must agree."""
    right = min(bisect(steps, step), len(steps) - 1)
    left, shape = right - 1, samples[right - 1].shape
    if step in (steps[left], steps[right]):
        return np.asarray(samples[steps.index(step)].values)
    for turn in range(2 * STENCIL):
        beyond = right + 1 if turn % 2 else left - 1
        if (
            right - left + 1 < STENCIL
            and 0 <= beyond < len(steps)
            and samples[beyond].shape == shape
        ):
            left, right = min(left, beyond), max(right, beyond)
    near = steps[left : right + 1]
    weights = [math.prod((step - b) / (a - b) for b in near if b != a) for a in near]
    return np.tensordot(weights, [sample.values for sample in samples[left : right + 1]], 1)


def _foreseen(steps: list[int], samples: tuple[Sample, ...], at: int) -> bool:
    """Whether the other steps would have given this one."""
    before, this, after = samples[at - 1 : at + 2]
    if not before.shape == this.shape == after.shape:
        return False
    if before.values.tobytes() == this.values.tobytes() == after.values.tobytes():
        return True
    guess = interpolated(steps[:at] + steps[at + 1 :], samples[:at] + samples[at + 1 :], steps[at])
    return not (np.abs(guess - this.values) > TOLERANCE).any()
