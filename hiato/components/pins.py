"""What can be done with scenarios on any page: load, pin, remove, open, save, export."""

from dataclasses import replace

from hiato.components import exports
from hiato.components.language import tr
from hiato.components.page import File
from hiato.components.screen import Screen
from hiato.components.view import LONGEST_NAME, SLOTS, View
from hiato.data.scenario_file import parse_scenario, written_scenario
from hiato.messages import Message, Refusal, quoted
from hiato.models.scenario import BASELINE, PRESETS, Scenario, examples


def _slot(view: View, key: str) -> int:
    if key not in map(str, view.pins):
        raise Refusal(Message("There is no pinned scenario {given}.", given=quoted(key)))
    return int(key)


def pinning(view: View, scenario: Scenario, name: str) -> View:
    slot = next((slot for slot in SLOTS if slot not in view.pins), None)
    if slot is None:
        raise Refusal(Message("{n} scenarios are pinned already; remove one first.", n=len(SLOTS)))
    taken = {tr(BASELINE.name), *(pin.name for pin in view.pins.values())}
    name = name[:LONGEST_NAME].strip()
    numbered = (f"{name[: LONGEST_NAME - 4]} ({n})" for n in range(2, len(SLOTS) + 2))
    names = [name or tr("Scenario {n}", n=slot), *numbered]
    pinned = Scenario(scenario.assumptions, next(name for name in names if name not in taken))
    return replace(view, pins={**view.pins, slot: pinned})


def load(screen: Screen, key: str) -> View:
    """Put a preset, an example or a pin on the sliders."""
    view, shipped = screen.view, PRESETS | examples(screen.model.last_year + 1)
    return replace(view, scenario=shipped.get(key) or view.pins[_slot(view, key)])


def pin(screen: Screen, _: str) -> View:
    own = screen.lineup.own
    if own.key != "own":
        template = "{name} is on the charts already. Move a slider, then pin the result."
        raise Refusal(Message(template, name=own.name))
    return pinning(screen.view, own.scenario, "" if own.name == tr("Your scenario") else own.name)


def overwrite(screen: Screen, key: str) -> View:
    view, slot = screen.view, _slot(screen.view, key)
    changed = Scenario(view.scenario.assumptions, view.pins[slot].name)
    return replace(view, pins={**view.pins, slot: changed})


def duplicate(screen: Screen, key: str) -> View:
    original = screen.view.pins[_slot(screen.view, key)]
    return replace(pinning(screen.view, original, original.name), scenario=original)


def remove(screen: Screen, key: str) -> View:
    view, slot = screen.view, _slot(screen.view, key)
    if view.choices.get("against") == key:
        view = view.choosing({"against": None})
    return replace(view, pins={n: pin for n, pin in view.pins.items() if n != slot})


def open_file(screen: Screen, file: File) -> View:
    scenario = parse_scenario(file.content, file.name)
    screen.results(scenario)  # refuses one that the model cannot run
    return replace(pinning(screen.view, scenario, scenario.name), scenario=scenario)


def save_file(screen: Screen) -> File:
    own = screen.lineup.own
    return File(f"{own.name}.json", written_scenario(Scenario(own.scenario.assumptions, own.name)))


ACTIONS = {
    "load": load,
    "pin": pin,
    "overwrite": overwrite,
    "duplicate": duplicate,
    "remove": remove,
}
UPLOADS = {"scenario": open_file}
DOWNLOADS = {"scenario": save_file, **exports.DOWNLOADS}
