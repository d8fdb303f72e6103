"""A stand-in for the model around a scenario, for where the model cannot run.

Each result in each year is a sum of products of Chebyshev polynomials, one for each slider, fitted
to the model's solutions by least squares. It is then checked on settings that it has not seen. The
model has kinks, which no polynomial follows, so the sliders' ranges are narrowed until it passes.
Where that would leave too little, the sliders get a few stops, and every combination is solved.
"""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from itertools import compress, product

import numpy as np
from numpy.polynomial.chebyshev import chebvander

from hiato.messages import UserError
from hiato.models.assumptions import ASSUMPTIONS
from hiato.models.quarterly.model import Model
from hiato.models.quarterly.projection import held_paths
from hiato.models.scenario import Scenario

AVERAGE_GROWTH = "average_growth"  # of real GDP, from the first projected year to each
RESULTS = [
    *("output_gap", "potential_growth", "gross_debt", "primary_balance", "ipca", "selic"),
    *("stabilising_balance", "gdp_growth"),
]
TOLERANCE = 0.05  # so that a figure is within 0.1 once it is rounded to one decimal
DECIMALS = 5  # of a coefficient
BATCH = 1000  # scenarios solved at once, which bounds the memory
LEAST_SHARE = 0.5  # of a usual range, to which a slider may be narrowed
STRIDES = np.array([1, 2, 5, 10, 15, 20, 25, 50, 100, 200])  # steps from one stop to the next


@dataclass(frozen=True)
class Effort:
    """The polynomial's degree, the solutions fitted for each coefficient and those checked; and
    the most solutions in a table."""

    degree: int
    points_a_term: float
    checks: int
    tabulated: int


USUAL = Effort(degree=5, points_a_term=2.5, checks=500, tabulated=8000)
# An annual hold is solved a run at a time.
HELD = Effort(degree=3, points_a_term=2, checks=60, tabulated=250)


@dataclass(frozen=True)
class Range:
    """A slider that goes `below` steps down from the scenario's `value`, and `above` steps up.
    Each is `stride` of the dashboard's."""

    name: str
    value: float
    below: int
    above: int
    stride: int = 1

    @property
    def step(self) -> float:
        return self.stride * ASSUMPTIONS[self.name].step

    def at(self, steps: float) -> float:
        return round(self.value + steps * self.step, 9)


@dataclass(frozen=True, eq=False)
class Polynomial:
    """`degrees` has a row a term and a column a slider; `coefficients` is, for each result, a row
    a projected year and a column a term. `error` is the largest found at `checked` fresh points."""

    ranges: Sequence[Range]
    degrees: np.ndarray
    coefficients: Mapping[str, np.ndarray]
    error: float = np.inf
    checked: int = 0

    def terms(self, steps: np.ndarray) -> np.ndarray:
        """`steps` has a row a setting: each slider's steps from the scenario's value."""
        terms = np.ones((len(steps), len(self.degrees)))
        for place, degrees in zip(_places(self.ranges, steps).T, self.degrees.T, strict=True):
            terms *= chebvander(place, degrees.max())[:, degrees]
        return terms

    def results(self, steps: np.ndarray) -> dict[str, np.ndarray]:
        """A row a projected year and a column a setting."""
        terms = self.terms(steps).T
        return {name: table @ terms for name, table in self.coefficients.items()}


@dataclass(frozen=True, eq=False)
class Table:
    """The model's own results: a row a projected year, and a column for each combination of the
    sliders' stops, the last slider's changing fastest."""

    ranges: Sequence[Range]
    values: Mapping[str, np.ndarray]


def approximate(
    model: Model, scenario: Scenario, names: Sequence[str]
) -> Polynomial | Table | None:
    """Within `TOLERANCE` of the model, or None if no slider can move.

    A slider is left out if the scenario gives it a path, or if it moves no result.
    """
    effort = USUAL if held_paths.NAMES.isdisjoint(scenario.assumptions) else HELD
    values = {name: scenario.assumptions[name] for name in names}
    with suppress(UserError):  # even the usual values have no solution
        ranges = [whole_range(name, x) for name, x in values.items() if not isinstance(x, Mapping)]
        if ranges := ranges and _moving(model, scenario, ranges):
            found = _polynomial(model, scenario, ranges, effort)
            return found or _table(model, scenario, ranges, effort.tabulated)
    return None


def _polynomial(
    model: Model, scenario: Scenario, ranges: Sequence[Range], effort: Effort
) -> Polynomial | None:
    """The ends that large errors lean to are drawn in, all to one share of their usual reach.

    The kink is mostly in a corner, where the sliders push together. Cutting only the strongest
    would save the others' unlikely values at the cost of the one that matters most.
    """
    random, share = np.random.default_rng(0), np.inf
    blamed = np.zeros((2, len(ranges)), dtype=bool)
    while share >= LEAST_SHARE:
        usual = np.transpose([_usual_reach(one) for one in ranges])
        ends = np.minimum(abs(_ends(ranges)), np.where(blamed, share * usual + 1e-9, np.inf))
        narrowed = zip(ranges, ends.T.astype(int).tolist(), strict=True)
        ranges = [Range(one.name, one.value, *steps) for one, steps in narrowed]
        steps = _fresh(ranges, effort.checks, random)
        try:
            found = _fitted(model, scenario, ranges, effort, random)
            exact = solved(model, scenario, ranges, steps)
        except UserError:  # some corner has no solution
            blamed[:], share = True, min(1, share / 2)
            continue
        misses = [abs(x - exact[name]) for name, x in found.results(steps).items()]
        errors = np.max(misses, axis=(0, 1))
        if errors.max() <= TOLERANCE:
            return replace(found, error=float(errors.max()), checked=len(steps))
        lean = np.average(_places(ranges, steps), axis=0, weights=errors**2)
        blamed |= np.array([-lean, lean]) > abs(lean).max() / 3
        share = min(1, share * min((TOLERANCE / errors.max()) ** 0.25, 0.85))
    return None


def _table(model: Model, scenario: Scenario, ranges: Sequence[Range], most: int) -> Table:
    """The stops are shared evenly, and any to spare go to the last sliders."""
    counts = np.full(len(ranges), min(int(most ** (1 / len(ranges))), 21))
    for at in reversed(range(len(ranges))):
        counts[at] += counts.prod() // counts[at] * (counts[at] + 1) <= most
    ranges = [_in_stops(one, count) for one, count in zip(ranges, counts.tolist(), strict=True)]
    steps = np.array(list(product(*(range(-one.below, one.above + 1) for one in ranges))))
    return Table(ranges, solved(model, scenario, ranges, steps))


def _in_stops(whole: Range, count: int) -> Range:
    """Round steps over about the usual range, and out to the scenario's value."""
    usual = (np.array(ASSUMPTIONS[whole.name].usual) - whole.value) / whole.step
    below, above = np.clip([-usual[0], usual[1]], 0, [whole.below, whole.above]).tolist()
    stride = int(STRIDES[abs(np.log(STRIDES * (count - 1) / (below + above))).argmin()])
    left = min(round((count - 1) * below / (below + above)), whole.below // stride)
    return Range(
        whole.name, whole.value, left, min(count - 1 - left, whole.above // stride), stride
    )


def solved(
    model: Model, scenario: Scenario, ranges: Sequence[Range], steps: np.ndarray
) -> dict[str, np.ndarray]:
    """The model's own results, as `Polynomial.results` gives them."""
    scenarios = [
        scenario.but({one.name: one.at(n) for one, n in zip(ranges, row, strict=True)})
        for row in steps.tolist()
    ]
    batches = [
        model.batch_results(scenarios[first : first + BATCH], RESULTS)
        for first in range(0, len(scenarios), BATCH)
    ]
    years = len(model.years.labels) - model.years.observed
    found = {name: np.hstack([batch[name][-years:] for batch in batches]) for name in RESULTS}
    return {AVERAGE_GROWTH: average_growth(found.pop("gdp_growth")), **found}


def average_growth(growth: np.ndarray) -> np.ndarray:
    """The compound rate from the first row to each, in per cent."""
    logs = np.log1p(growth / 100).cumsum(axis=0)
    return 100 * np.expm1(logs.T / np.arange(1, len(growth) + 1)).T


def whole_range(name: str, value: float) -> Range:
    declared = ASSUMPTIONS[name]
    ends = (value - declared.low, declared.high - value)
    return Range(name, value, *(int(distance / declared.step + 1e-9) for distance in ends))


def _moving(model: Model, scenario: Scenario, ranges: Sequence[Range]) -> list[Range]:
    """Those that change some result, from two steps down to two steps up."""
    near = np.vstack([np.diag(ends) for ends in _ends(ranges).clip(-2, 2)])
    down, up = np.hsplit(np.vstack(list(solved(model, scenario, ranges, near).values())), 2)
    return list(compress(ranges, abs(up - down).max(axis=0) > 1e-6))


def _ends(ranges: Sequence[Range]) -> np.ndarray:
    return np.array([[-one.below, one.above] for one in ranges]).T


def _places(ranges: Sequence[Range], steps: np.ndarray) -> np.ndarray:
    """From −1 at each slider's left end to 1 at its right."""
    low, high = _ends(ranges)
    return 2 * (steps - low) / (high - low) - 1


def _drawn(ranges: Sequence[Range], count: int, random: np.random.Generator) -> np.ndarray:
    """Denser towards the ends, where a polynomial errs most."""
    low, high = _ends(ranges)
    return low + (high - low) * random.beta(0.5, 0.5, (count, len(ranges)))


def _fresh(ranges: Sequence[Range], count: int, random: np.random.Generator) -> np.ndarray:
    """Every corner, and settings at which the sliders can stop."""
    return np.vstack([list(product(*_ends(ranges).T)), _drawn(ranges, count, random).round()])


def _fitted(
    model: Model,
    scenario: Scenario,
    ranges: Sequence[Range],
    effort: Effort,
    random: np.random.Generator,
) -> Polynomial:
    every = product(range(effort.degree + 1), repeat=len(ranges))
    blank = Polynomial(ranges, np.array([d for d in every if sum(d) <= effort.degree]), {})
    steps = _drawn(ranges, 20 + int(effort.points_a_term * len(blank.degrees)), random)
    weights = np.ones(len(steps))
    steps[0], weights[0] = 0, 1e6  # the scenario itself must come out as the model has it
    terms, exact = blank.terms(steps), solved(model, scenario, ranges, steps)
    weighted = terms.T * weights
    found = np.linalg.solve(weighted @ terms, weighted @ np.vstack(list(exact.values())).T)
    tables = np.split(found.T.round(DECIMALS), len(exact))
    return replace(blank, coefficients=dict(zip(exact, tables, strict=True)))


def _usual_reach(one: Range) -> np.ndarray:
    """The steps from the baseline to each end of the usual range, and at least half of it."""
    declared = ASSUMPTIONS[one.name]
    reach = abs(np.clip(declared.usual, declared.low, declared.high) - declared.baseline)
    return np.maximum(reach, reach.mean()) / one.step
