"""Fan charts and probabilities, from seeded stochastic runs of the full model.

Each run draws whole years of history's shocks, every equation's together, so that both their
correlation and their pattern within a year are kept. It also draws its own starting gap, trend
productivity growth, neutral rate and surprises in federal revenue. Policy is not drawn: a fan is
conditional on the scenario's.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

import numpy as np
import pandas as pd

from hiato.models.engine import Behavioural, Paths
from hiato.models.potential.filters import PANDEMIC
from hiato.models.potential.methods import IN_CENTRAL
from hiato.models.quarterly.equations.conventions import SURVEY_SAMPLE
from hiato.models.quarterly.history.trends import neutral_rate_revisions
from hiato.models.quarterly.model import Model, Results
from hiato.models.scenario import Scenario

RUNS = 2000
BATCH = 1000  # runs solved together: more would take memory, and fewer time
BLOCK_QUARTERS = 4
PERCENTILES = (10, 25, 75, 90)
FANS = ("output_gap", "gdp_growth", "ipca", "selic", "gross_debt")
TOGETHER = (*FANS, "room", "primary", "target_margin")  # from one set of runs
REVENUE_ERROR = 0.4  # % of GDP: the deviation that gives the revenue rules' mean error a year ahead
TOLERANCE_BAND = 1.5  # points either side of the inflation target: National Monetary Council

# Besides every estimated equation: rules whose residuals are shocks, and inputs from abroad.
SHOCKED_RULES = [
    "government",
    "inflation",
    "deflator",
    "real_exchange_rate",
    "gross_debt",
]
SHOCKED_INPUTS = ["world_growth", "commodity_growth"]


@dataclass(frozen=True)
class Sources:
    """`shocks` has a column an equation or input, and is missing in the quarters left out. The
    errors are standard deviations, in points."""

    shocks: pd.DataFrame
    gap_error: float
    tfp_error: float
    neutral_error: float


@lru_cache(maxsize=8)
def sources(model: Model) -> Sources:
    system, history = model.system, model.history
    estimated = [name for name, eq in system.equations.items() if isinstance(eq, Behavioural)]
    shocks = system.residuals(history, dict.fromkeys([*estimated, *SHOCKED_RULES]))
    shocks = shocks.join(history[SHOCKED_INPUTS]).loc[SURVEY_SAMPLE:]
    # The quarter after the pandemic goes too, as the equations' lags still reach into it.
    shocks = shocks.drop(PANDEMIC.union(PANDEMIC + 1), errors="ignore").reindex(shocks.index)
    return Sources(
        shocks=shocks,
        # How far the central estimate's methods disagree.
        gap_error=float(np.sqrt(model.fit.gaps.filter(IN_CENTRAL).var(axis=1).mean())),
        tfp_error=float(history["tfp_growth"].rolling(40).mean().std()),  # between decades
        neutral_error=float(np.sqrt((neutral_rate_revisions(history) ** 2).mean())),
    )


def simulate(
    model: Model,
    scenario: Scenario,
    runs: int,
    seed: int | np.random.Generator = 0,
    results: Sequence[str] | None = None,
) -> Paths:
    """Recent history and the projection of every variable, or of those that `results` read, a
    column a run."""
    random, known = np.random.default_rng(seed), sources(model)
    opening, drivers = model.opening, model.opening.drivers
    quarters = len(opening.periods) - opening.start
    shocks = _resample(known.shocks, quarters, runs, random)
    judged, held = model.judgement(scenario)
    holds, central = dict(held), model.solve(scenario)
    for name in opening.published:  # what is already known is not in doubt
        holds.setdefault(name, np.full(quarters, np.nan))
        holds[name][: drivers.begun] = central[name][opening.start :][: drivers.begun]

    paths = opening.paths | drivers.paths(scenario)
    drawn = {name: shocks.pop(name) for name in SHOCKED_INPUTS}
    drawn["tfp_growth"] = random.normal(0, known.tfp_error, runs)
    drawn["neutral_rate"] = random.normal(0, known.neutral_error, runs)
    for name, values in drawn.items():
        paths[name] = np.repeat(paths[name][:, None], runs, axis=1)
        paths[name][opening.start :] += values
    potential_factor = np.exp(random.normal(0, known.gap_error, runs) / 100)
    for name in ("trend_tfp", "potential", "trend_productivity"):
        paths[name] = paths[name][:, None] * potential_factor
    paths["output_gap"] = 100 * (paths["gdp"][:, None] / paths["potential"] - 1)
    years = opening.periods.year.to_numpy()[opening.start :] - model.last_year
    surprises = random.spawn(1)[0].normal(0, REVENUE_ERROR / 100, (years[-1] + 1, runs))[years]
    shocks["passing_revenue"] = surprises * central["nominal_gdp"][opening.start :, None]
    return model.solve_batch(paths, [judged, shocks], holds, results)


def _resample(
    shocks: pd.DataFrame, quarters: int, runs: int, random: np.random.Generator
) -> dict[str, np.ndarray]:
    """Moving blocks, centred so that the draws have no drift."""
    blocks = np.lib.stride_tricks.sliding_window_view(shocks.to_numpy(), BLOCK_QUARTERS, axis=0)
    blocks = blocks[np.isfinite(blocks).all(axis=(1, 2))]
    blocks = blocks - blocks.mean(axis=0)
    picks = random.integers(len(blocks), size=(quarters // BLOCK_QUARTERS + 1, runs))
    block, within = np.divmod(np.arange(quarters), BLOCK_QUARTERS)
    return {name: blocks[picks[block], at, within[:, None]] for at, name in enumerate(shocks)}


@dataclass(frozen=True)
class Fans:
    """`runs` has annual results, a column a run. `edges` has each result's `PERCENTILES`, by
    whether it is quarterly. Periods end with the model's timeline."""

    runs: Results
    edges: dict[bool, Results]

    def band(self, name: str, coverage: int, quarterly: bool) -> np.ndarray:
        """The lower and upper edge of the middle 50 or 80 per cent of runs."""
        tail = PERCENTILES.index((100 - coverage) // 2)
        return self.edges[quarterly][name][[tail, -1 - tail]]

    def debt_above(self, level: float, row: int) -> float:
        """A share of the runs, in the year at `row`."""
        return float((self.runs["gross_debt"][row] > level).mean())

    def below(self, name: str, level: float, row: int) -> float:
        """The share of runs in which a result is under `level`."""
        return float((self.runs[name][row] < level).mean())

    def inflation_off_target(self, row: int) -> tuple[float, float]:
        """The shares of runs in which December's IPCA is below the band, and above it."""
        miss = self.runs["ipca"][row] - self.runs["inflation_target"][row]
        return float((miss < -TOLERANCE_BAND).mean()), float((miss > TOLERANCE_BAND).mean())


def fans(
    model: Model, scenario: Scenario, runs: int = RUNS, seed: int = 0, of: Sequence[str] = TOGETHER
) -> Fans:
    random, names = np.random.default_rng(seed), [*of, "inflation_target"]

    def results(count: int) -> list[Results]:
        paths = dict(simulate(model, scenario, count, random, names))
        paths["inflation_target"] = paths["inflation_target"][:, None] * np.ones(count)
        return [model.results(paths, quarterly, names) for quarterly in (False, True)]

    batches = [results(min(BATCH, runs - done)) for done in range(0, runs, BATCH)]
    joined = {
        quarterly: {name: np.hstack([b[quarterly][name] for b in batches]) for name in names}
        for quarterly in (False, True)
    }
    edges = {
        quarterly: {name: np.percentile(np.sort(found[name]), PERCENTILES, axis=1) for name in of}
        for quarterly, found in joined.items()
    }
    return Fans(joined[False], edges)
