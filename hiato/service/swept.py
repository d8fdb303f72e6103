"""The slow questions for a drag: run at a few of the slider's values, and read between them.

Attribution, sensitivities and targets ask for many scenarios that differ little. All of them are
solved along the slider in one batch, which costs about as much as they do at one value.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from hiato.models.quarterly.model import Model
from hiato.models.questions.risk import Fans
from hiato.models.scenario import Scenario, given_for
from hiato.models.settings import Assumption
from hiato.service import results
from hiato.service.interpolation import Sample, Samples, interpolated, sampled
from hiato.service.jobs import WAITING, Pending

FANS = 5  # along the range; with more, the polynomial only follows the runs' sampling noise


@dataclass(frozen=True, eq=False, repr=False)
class SweptModel(Model):
    """Interpolates the outcomes of scenarios that have moved the `slider`."""

    slider: Assumption

    def outcomes_ahead(self, scenarios: Sequence[Scenario], name: str) -> np.ndarray:
        if len(scenarios) == 1:
            return super().outcomes_ahead(scenarios, name)
        slider = self.slider
        found: dict[Scenario, np.ndarray] = {}
        moved = {
            scenario: (scenario.but({slider.name: slider.baseline}), value)
            for scenario in scenarios
            if isinstance(value := scenario.assumptions[slider.name], float)
            and value != slider.baseline
        }
        if unmoved := tuple(scenario for scenario in scenarios if scenario not in moved):
            found |= zip(unmoved, _solved(self, unmoved, name).T, strict=True)
        if rest := tuple(dict.fromkeys(others for others, _ in moved.values())):
            steps, (samples,) = _along(self, rest, name)
            values = {value for _, value in moved.values()}
            at = {x: interpolated(steps, samples, (x - slider.low) / slider.step) for x in values}
            found |= {key: at[x][:, rest.index(others)] for key, (others, x) in moved.items()}
        return np.column_stack([found[scenario] for scenario in scenarios])


@lru_cache(maxsize=16)
def swept_model(model: Model, slider: Assumption) -> SweptModel:
    return SweptModel(**vars(model), slider=slider)


_solved = lru_cache(maxsize=8)(Model.outcomes_ahead)


@lru_cache(maxsize=8)
def _along(model: SweptModel, rest: tuple[Scenario, ...], name: str) -> Samples:
    def sample(values: list[float]) -> list[list[Sample]]:
        scenarios = [others.but({model.slider.name: x}) for x in values for others in rest]
        found = Model.outcomes_ahead(model, scenarios, name)
        return [[Sample(None, part)] for part in np.hsplit(found, len(values))]

    return sampled(model.slider, sample)


def swept_fans(
    model: Model, slider: Assumption, scenario: Scenario, read: Callable[[Fans], np.ndarray | float]
) -> np.ndarray:
    """What `read` would find in the scenario's fans. Those that it needs are run one a request,
    so that no release waits long, and the work ends once the slider is left."""
    values, samples = np.linspace(slider.low, slider.high, FANS).tolist(), []
    before = results.fans.cache_info().misses
    for value in values:
        fans = results.fans(model, scenario.but({slider.name: value}))
        if results.fans.cache_info().misses > before and value != values[-1]:
            raise Pending(WAITING)
        samples.append(Sample(None, np.asarray(read(fans))))
    return interpolated(values, samples, given_for(scenario, slider.name, model.last_year))
