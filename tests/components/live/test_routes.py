"""The routes behind the pages, on the scenario pages."""

import io
import json

import numpy as np
import pytest

from hiato.components.live.link_state import read_link
from hiato.components.pages.scenarios import FISCAL_INPUT
from hiato.models import Scenario, project
from tests.dates import ROWS, YEARS


def traces(part):
    return {trace["name"]: trace for trace in part["figure"]["data"]}


@pytest.mark.parametrize("by", ["year", "quarter"])
@pytest.mark.parametrize("show", FISCAL_INPUT.options)
def test_each_chart_draws_the_projection_within_its_axis(post, model, by, show):
    link = f"tfp_growth=3&inflation_target=8&by={by}&scenarios.show={show}"
    parts = post("live/scenarios", link).json["fragments"]
    scenario = Scenario({"tfp_growth": 3, "inflation_target": 8})
    expected = project(model, scenario, quarterly=by == "quarter")
    shown = {"gap": "output_gap", "potential": "potential_growth", "debt": "gross_debt"}
    for chart, column in (shown | {"inputs": show}).items():
        low, high = parts[chart]["figure"]["layout"]["yaxis"]["range"]
        drawn, names = traces(parts[chart]), parts[chart]["figure"]["layout"]["xaxis"]["labelalias"]
        for trace in (drawn["History"], drawn["Your scenario"]):
            periods = [names[f"{x:.2f}"] for x in trace["x"]]
            assert trace["y"] == pytest.approx(expected[column][periods], abs=1e-4)
        assert all(low < y < high for trace in drawn.values() for y in trace["y"])


@pytest.mark.parametrize("measure", ["levels", "differences"])
@pytest.mark.parametrize(
    ("page", "chart", "line"),
    [("scenarios", "potential", "Your scenario"), ("fiscal", "change-chart", "Change in debt")],
)
def test_stacked_bars_sum_to_their_line(parts, page, chart, line, measure):
    drawn = traces(parts(page, f"tfp_growth=3&as={measure}")[chart])
    bars = np.sum([trace["y"] for trace in drawn.values() if trace["type"] == "bar"], axis=0)
    assert bars[-len(drawn[line]["y"]) :] == pytest.approx(drawn[line]["y"], abs=4e-4)


def test_everything_is_measured_from_the_chosen_scenario(parts, model):
    shown = parts(
        "scenarios", "primary_balance=2&4.name=Half&4.primary_balance=1&against=4&as=differences"
    )
    own, half = (project(model, Scenario({"primary_balance": x}))["gross_debt"] for x in (2, 1))
    distance = round(half[ROWS[-1]], 1) - round(own[ROWS[-1]], 1)
    assert shown["gross_debt"]["text"] == f"{own[ROWS[-1]]:.1f}%"
    assert shown["gross_debt-detail"]["text"] == f"▼ {distance:.1f} from Half"
    assert traces(shown["debt"])["Your scenario"]["y"][-1] == pytest.approx(
        (own - half)[ROWS[-1]], abs=1e-4
    )
    assert f">−{(half - own)[ROWS[4]]:.1f}<" in shown["by-year"]["html"]
    assert shown["changed"]["text"] == "Structural primary balance 0 → 2"
    assert shown["scorecard"]["html"].count("Structural primary balance") == 1


def test_a_drag_gets_numbers_and_leaves_slow_parts_for_later(post):
    parts = post("live/scenarios", "tfp_growth=1", mode="drag").json["fragments"]
    assert all("figure" in parts[name] for name in ("gap", "potential", "inputs", "debt"))
    assert parts["by-year"] == {"later": True}


def test_an_unusual_setting_gets_a_note_not_a_refusal(parts):
    assert "TFP growth: 3 is unusual" in parts("scenarios", "tfp_growth=3")["notes"]["text"]
    assert parts("scenarios", "tfp_growth=1")["notes"]["text"] == ""


@pytest.mark.parametrize(
    ("pair", "message"),
    [
        ("tfp_growth=40", "TFP growth must be from −1 to 3"),
        ("1.tfp_growth=2050:1", f"the projection ends in {YEARS[-1]}"),
        ("why.year=1999", f"Year must be one of {YEARS[0]}"),
        ("why.colour=red", "is not part of a link"),
        ("data=nothing", "'nothing'"),
    ],
)
def test_the_server_checks_every_value(post, pair, message):
    assert message in post("live/why", pair).json["problems"][pair.split("=")[0]]


def test_six_scenarios_can_be_pinned_and_each_keeps_its_place(post):
    link = "tfp_growth=1"
    for action in ["pin", *["duplicate"] * 5]:
        link = post("do/scenarios", link, action=action, argument="1").json["link"]
    assert (
        "remove one first" in post("do/why", link, action="duplicate", argument="1").json["error"]
    )
    state, _ = read_link(
        post("do/why", link + "&against=2", action="remove", argument="2").json["link"]
    )
    assert {n: pin.name for n, pin in state.pins.items()} == {
        1: "Scenario 1",
        **{n: f"Scenario 1 ({n})" for n in (3, 4, 5, 6)},
    }
    assert state.choices == {}


def test_a_saved_scenario_opens_again_under_its_name(post):
    saved = post(
        "download/scenarios",
        f"hold_selic={YEARS[1]}:9&1.name=Ação/1&1.hold_selic={YEARS[1]}:9",
        name="scenario",
    )
    assert "A%C3%A7%C3%A3o_1.json" in saved.headers["Content-Disposition"]
    assert json.loads(saved.data)["format"] == 2
    opened = post("do/scenarios", action="scenario", file=(io.BytesIO(saved.data), "any.json"))
    state, _ = read_link(opened.json["link"])
    assert (state.scenario, state.pins[1].name) == (
        Scenario({"hold_selic": {YEARS[1]: 9}}),
        "Ação/1",
    )


def test_a_faulty_file_is_refused_in_the_visitors_language(post):
    file = (io.BytesIO(b'{"format": 3}'), "novo.json")
    error = post("do/scenarios", "lang=pt", action="scenario", file=file).json["error"]
    assert error.startswith("novo.json: este Hiato lê o formato 2")


def test_a_switch_that_differs_is_shown_in_words(parts):
    shown = parts("fiscal", "fiscal_framework=1")["scorecard"]["html"]
    assert ">on<" in shown and "0 or 1" not in shown
