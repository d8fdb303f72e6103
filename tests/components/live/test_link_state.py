from urllib.parse import parse_qsl

import pytest
from hypothesis import given
from hypothesis import strategies as st

from hiato.components.live.link_state import SLOTS, LinkState, read_link
from hiato.data.scenario_file import SavedScenario, parse_scenario, written_scenario
from hiato.messages import UserError
from hiato.models import Scenario, project
from hiato.models.assumptions import SETTINGS
from hiato.models.quarterly.projection.start import Start
from hiato.models.settings import Date, Judgement, Switch
from tests.dates import YEARS


def settings_of(declared):
    if isinstance(declared, Date):
        return st.integers(4 * YEARS[0], 4 * YEARS[-1]).map(lambda quarters: quarters / 4)
    value = (
        st.sampled_from([0, 1])
        if isinstance(declared, Switch)
        else st.floats(declared.low, declared.high)
    )
    path = st.dictionaries(st.integers(YEARS[0], YEARS[-1]), value, min_size=1, max_size=3)
    return path if isinstance(declared, Judgement) else value | path


names = st.text(min_size=1, max_size=60).filter(lambda name: Scenario(name=name).name)
scenarios = st.builds(
    Scenario,
    st.fixed_dictionaries({}, optional={n: settings_of(a) for n, a in SETTINGS.items()}),
    names,
)


def test_the_frozen_format_1_link_opens_whole(root, post):
    link = (root / "tests/samples/link_v1.txt").read_text().strip()
    state, problems = read_link(link)
    assert problems == {}
    assert dict(parse_qsl(state.link())) == dict(parse_qsl(link))
    assert state.scenario.assumptions["inflation_target"] == {2028: 3.5, 2031: 2}
    assert {n: pin.name for n, pin in state.pins.items()} == {2: 'Reforma "já"/2027', 6: "Plain"}
    assert state.start == Start("hp", nowcast=False)
    assert "fragments" in post("live/scenarios", link).json


@given(scenarios, st.dictionaries(st.sampled_from(SLOTS), scenarios, max_size=2))
def test_any_view_survives_its_link(scenario, pins):
    state = LinkState(scenario, pins, {"by": "quarter", "gap": "-0.5", "why.year": "2030"})
    again, problems = read_link(state.link())
    assert (again, problems) == (state, {})
    assert [again.pins[n].name for n in pins] == [pin.name for pin in pins.values()]


@given(scenarios)
@pytest.mark.slow
def test_a_link_and_a_file_give_identical_numbers(model, scenario):
    from_file = parse_scenario(written_scenario(SavedScenario(scenario)), "saved.json")
    from_link = read_link(LinkState(scenario).link())[0].scenario
    assert from_file.name == scenario.name

    def outcome(read):
        try:
            return project(model, read).to_numpy().tobytes()
        except UserError as error:  # holds at their ends can contradict each other
            return str(error)

    assert outcome(from_file) == outcome(from_link) == outcome(scenario)


def test_an_edited_link_keeps_what_is_valid_and_names_what_is_not():
    link = "?v=1&tfp_growth=1&investment_rate=99&by=week&7.name=x&1.fed_funds=4&against=2&world_gro"
    state, problems = read_link(link)
    assert state == LinkState(Scenario({"tfp_growth": 1}), {1: Scenario({"fed_funds": 4})})
    assert list(problems) == ["investment_rate", "by", "7.name", "world_gro", "against"]


def test_a_link_cut_off_anywhere_still_opens(root, post):
    link = (root / "tests/samples/link_v1.txt").read_text().strip()
    whole = dict(parse_qsl(link))
    for end in range(len(link)):
        state, problems = read_link(link[:end])
        complete = dict(parse_qsl(link[: link.rfind("&", 0, end) + 1 or 0]))
        kept = dict(parse_qsl(state.link()))
        assert all(kept.get(key) == whole[key] or key in problems for key in complete)


@pytest.mark.parametrize("version", ["2", ""])
def test_a_link_in_another_format_is_not_guessed_at(version):
    state, problems = read_link(f"?v={version}&tfp_growth=1")
    assert state == LinkState()
    assert f"format '{version}'" in problems["v"]
