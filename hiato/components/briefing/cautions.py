"""What a presenter should know of a scenario that is legal but hard to defend."""

from collections.abc import Iterator, Mapping

from hiato.components.formatting import exact
from hiato.components.language import tr
from hiato.components.screen import Screen
from hiato.models.assumptions import SETTINGS
from hiato.models.scenario import Scenario

CREDIBLE_HOLD = 2  # points of Selic from the rule: about its typical error a year ahead


def cautions(screen: Screen, scenario: Scenario) -> Iterator[str]:
    changes = scenario.changes()
    for name, value in changes.items():
        low, high = SETTINGS[name].usual
        if isinstance(value, float) and not low <= value <= high:
            yield tr(
                "{label}: {value} is unusual for ten years running; {low} to {high} is easier "
                "to defend.",
                label=tr(SETTINGS[name].label),
                value=exact(value),
                low=exact(low),
                high=exact(high),
            )
    yield from map(tr, screen.model.opening.drivers.overtaken(scenario))
    if changes.get("fiscal_framework") == 1 and "primary_balance" in changes:
        yield tr("Under the fiscal framework, the primary balance slider has no effect.")
    if isinstance(held := changes.pop("hold_selic", None), Mapping):
        years, free = screen.model.years, screen.results(Scenario(changes))["selic"]
        by_rule = dict(zip(years.labels[years.observed :], free[years.observed :], strict=True))
        distance = max(abs(rate - by_rule.get(str(year), rate)) for year, rate in held.items())
        if distance > CREDIBLE_HOLD:
            yield tr(
                "The Selic is held up to {distance:.1f} points from its rule. The model keeps the "
                "target credible and risk as assumed, so it understates what would follow.",
                distance=distance,
            )
