"""What a page is given: a link's state, checked and solved, with its data and model."""

from collections.abc import Callable, Iterable
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, TypeVar

from hiato.components.live.link_state import FREQUENCY, LinkState, Problems, year_choices
from hiato.components.live.scenario_set import ScenarioSet, scenario_set
from hiato.components.translations import language
from hiato.components.widgets.choices import Choice
from hiato.data.saved.provenance import Provenance, read_provenance
from hiato.messages import Message, UserError, quoted
from hiato.models.dataset import Dataset
from hiato.models.quarterly.model import Model, Results
from hiato.models.questions.risk import Fans
from hiato.models.scenario import Scenario
from hiato.models.settings import Assumption
from hiato.service.interface import Model as Interface
from hiato.service.jobs import Pending
from hiato.service.provenance import provenance
from hiato.service.results import fans, projected
from hiato.service.swept import swept_fans, swept_model
from hiato.service.workspace import Workspace

T = TypeVar("T")


@dataclass(frozen=True)
class PageContext:
    """In a sweep, `swept` is the slider that is being drawn along."""

    workspace: Workspace
    state: LinkState
    swept: Assumption | None = None

    def __getitem__(self, choice: Choice[T]) -> T:
        return choice.check(self.state.choices.get(choice.name, choice.baseline))

    @cached_property
    def data(self) -> Dataset:
        return self.workspace.data(self.state.choices.get("data", ""))

    @cached_property
    def model(self) -> Model:
        return self.workspace.model(self.data, self.state.start)

    @property
    def questioned(self) -> Model:
        """`model`, for a question that solves many scenarios. A sweep interpolates them."""
        return swept_model(self.model, self.swept) if self.swept else self.model

    @cached_property
    def interface(self) -> Interface:
        """`model` as a notebook has it, with labelled results. A drag reads `results` instead."""
        return Interface(self.workspace, self.data, self.state.start)

    @cached_property
    def scenario_set(self) -> ScenarioSet:
        return scenario_set(self.state, self.model.last_year + 1)

    @cached_property
    def provenance(self) -> Provenance:
        return provenance(self.workspace, self.data)

    @property
    def earlier(self) -> Provenance | None:
        """What the link was made with, where that is not what it is shown with."""
        was = self.state.choices.get("was")
        records = (self.state.made_with, read_provenance(was) if was else None)
        return next((x for x in records if x and x.differs_from(self.provenance)), None)

    @property
    def quarterly(self) -> bool:
        return self[FREQUENCY] == "quarter"

    @cached_property
    def until(self) -> int:
        """The last year shown."""
        return int(self[year_choices(self.model)[0]])

    @cached_property
    def year(self) -> int | None:
        """The year chosen for the headline numbers and the scorecard, if one is."""
        chosen = self[year_choices(self.model)[1]]
        return int(chosen) if chosen.isdigit() else None

    def results(self, scenario: Scenario, quarterly: bool = False) -> Results:
        return projected(self.model, scenario, quarterly)

    def from_fans(self, scenario: Scenario, read: Callable[[Fans], Any]) -> Any:
        """The numbers that `read` finds in the scenario's fans. A sweep interpolates them."""
        if self.swept and scenario == self.state.scenario:
            return swept_fans(self.model, self.swept, scenario, read)
        return read(fans(self.model, scenario))

    def computed(self, function: Callable[..., T], *arguments: str | float) -> T:
        """Slow work on this link's data: see `Workspace.computed`."""
        return self.workspace.computed(function, self.data, *arguments)

    def showing(self, state: LinkState) -> "PageContext":
        return replace(self, state=state)

    def without(self, choices: list[str]) -> "PageContext":
        return self.showing(self.state.choosing(dict.fromkeys(choices))) if choices else self


@dataclass(frozen=True)
class Former:
    """A choice that released links have and no control sets. `successor` takes its value, and
    gives the choices that now mean the same."""

    choice: Choice[float]
    successor: Callable[[PageContext, float], dict[str, str]]
    baseline = None

    @property
    def name(self) -> str:
        return self.choice.name

    def check(self, given: object) -> float | None:
        return None if given is None else self.choice.check(given)


def check_link(
    context: PageContext, page: str, choices_of: Callable[[PageContext], Iterable[Choice]]
) -> tuple[PageContext, Problems]:
    """Drop the choices that this server or page cannot show, and say why. Solves nothing."""
    problems: Problems = {}
    for key, needed in (("data", "data"), ("gap", "model"), ("data", "model")):
        try:
            if key in context.state.choices:
                with suppress(Pending):
                    getattr(context, needed)
        except UserError as error:
            problems[key], context = error.message, context.without([key])
    known, defaults = {choice.name: choice for choice in choices_of(context)}, []
    if context.state.choices.keys() & {"until", "year"}:
        with suppress(Pending, UserError):
            known |= {choice.name: choice for choice in year_choices(context.model)}
    for key in context.state.choices:
        try:
            if choice := known.get(key):
                if context[choice] == choice.check(choice.baseline):
                    defaults.append(key)
            elif key.startswith(f"{page}."):
                problems[key] = Message("{given} is not part of a link.", given=quoted(key))
        except UserError as error:
            problems[key] = error.message
    context = context.without([*defaults, *problems])
    for key, given in context.state.choices.items():
        if isinstance(former := known.get(key), Former):
            with suppress(Pending):
                now = former.successor(context, former.choice.check(given))
                context = context.showing(context.state.choosing({key: None, **now}))
    return context, problems


def solve_scenarios(context: PageContext) -> tuple[PageContext, Problems]:
    """Solve the sliders' scenario and the pins. One that fails keeps as many of its settings as
    can be solved together, and each of the others is a problem."""
    state, problems = context.state, Problems()

    def solved(scenario: Scenario, prefix: str) -> Scenario:
        with suppress(UserError):
            context.results(scenario)
            return scenario
        kept = Scenario(name=scenario.name)
        for name, value in scenario.changes().items():
            try:
                context.results(kept.but({name: value}))
                kept = kept.but({name: value})
            except UserError as error:
                problems[prefix + name] = error.message
        return kept

    with suppress(Pending):
        own = solved(state.scenario, "")
        pins = {slot: solved(pin, f"{slot}.") for slot, pin in state.pins.items()}
        if problems:
            context = context.showing(replace(state, scenario=own, pins=pins))
    return context, problems


def link_of(context: PageContext) -> str:
    """Its link, which records the language, the data and the model that it is shown with."""
    now, earlier = context.provenance, context.earlier
    record = {"as_of": now.data, "model": now.model, "was": str(earlier) if earlier else None}
    return context.state.choosing({"lang": language(), **record}).link()
