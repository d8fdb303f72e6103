"""The scorecard, the choices of the view, and Present."""

import csv
import io
import re
from urllib.parse import parse_qsl, urlencode

import numpy as np
import pytest

from hiato.components import translations
from hiato.components.briefing.captions import CHARTABLE
from hiato.components.live.link_state import LONGEST_LINK, read_link
from hiato.models import Scenario, project
from hiato.models.assumptions import ASSUMPTIONS
from tests.dates import YEARS

PINS = "1.name=Tight&1.primary_balance=3&2.name=Loose&2.primary_balance=-2"


@pytest.fixture
def quick(post):
    return lambda page, link: post(f"live/{page}", link).json["fragments"]


def ends(part):
    return {end["name"]: end for end in part["figure"]["layout"]["meta"]["ends"]}


def traces(part):
    return {trace["name"]: trace for trace in part["figure"]["data"]}


def test_the_scorecard_agrees_with_the_projection_and_with_how_sure(post, model):
    year = YEARS[6]
    link = f"{PINS}&hide=2&year={year}&debt_level=95"
    saved = post("download/scenarios", link, fragment="scorecard").data.decode("utf-8-sig")
    card = {row[0]: row[1:] for row in csv.reader(io.StringIO(saved)) if row}
    tight = project(model, Scenario({"primary_balance": 3}))
    debt, gdp = tight["gross_debt"][str(YEARS[0] - 1) :], tight["real_gdp"]
    growth = 100 * ((gdp[str(year)] / gdp[str(YEARS[0] - 1)]) ** (1 / 7) - 1)
    assert card["Result"] == ["Baseline", "Tight"]
    assert card[f"Gross debt in {year} % of GDP"][1] == f"{debt[str(year)]:.1f}"
    assert card[f"Peak of debt, to {YEARS[-1]} % of GDP"][1] == f"{debt.max():.1f}"
    assert card["Year of the peak"] == ["still rising", str(debt.idxmax())]
    assert card[f"Average growth, {YEARS[0]}–{year} % a year"][1] == f"{growth:.1f}"
    assert card["Structural primary balance % of GDP"] == ["0", "3"]
    chance = card[f"Chance of debt above 95% in {year} %"][1]
    said = post("live/risk", f"primary_balance=3&risk.debt=95&risk.year={year}", mode="later")
    assert re.search(r"(\d+)%", said.json["fragments"]["chances"]["html"])[1] == chance


def test_tiles_name_their_scenario_and_follow_the_chosen_years(quick, baseline):
    shown = quick("scenarios", f"{PINS}&primary_balance=3&year={YEARS[3]}&until={YEARS[5]}")
    assert shown["ipca-whose"]["text"] == "Tight"
    assert shown["ipca-label"]["text"] == f"IPCA {YEARS[3]}"
    last = baseline["gross_debt"][str(YEARS[5])]
    assert ends(shown["debt"])["Baseline"]["text"] == f"{last:.1f}"
    assert traces(shown["debt"])["Loose"]["x"][-1] == YEARS[5]
    label = quick("scenarios", f"until={YEARS[5]}")["gross_debt-label"]["text"]
    assert label.endswith(str(YEARS[5]))


def test_debt_falls_just_where_a_scenario_is_above_its_own_dotted_line(quick, model):
    drawn = traces(quick("fiscal", PINS)["primary_balance-chart"])
    for name, balance in (("Tight", 3), ("Loose", -2)):
        above = np.subtract(drawn[name]["y"], drawn[f"Debt-stabilising balance, {name}"]["y"])
        results = project(model, Scenario({"primary_balance": balance})).iloc[-len(above) :]
        fall = results["debt_from_other"] - results["debt_change"]
        assert above == pytest.approx(fall.to_numpy(), abs=1e-3)


def test_any_result_can_be_drawn_and_dragged_in_portuguese(post):
    translations.untranslated.clear()
    for name in CHARTABLE:
        link = f"lang=pt&by=quarter&tfp_growth=1&scenarios.chart1={name}"
        figure = post("live/scenarios", link, mode="drag").json["fragments"]["gap"]["figure"]
        ends = figure["layout"]["meta"]["ends"]
        assert [end["name"] for end in ends] == ["Base", "Seu cenário"], name
    assert translations.untranslated == set()


def test_the_band_is_the_councils_and_the_level_is_in_view(quick):
    shown = quick("scenarios", "scenarios.show=ipca&since=2015&debt_level=250")
    band = shown["inputs"]["figure"]["layout"]["shapes"][1]["path"]
    edges = [tuple(map(float, pair)) for pair in re.findall(r"([\d.]+),([\d.]+)", band)]
    # The Council's limits: 2.5 to 6.5 in 2015, 3 to 6 in 2017, 1.5 to 4.5 in 2025.
    assert {(2014.5, 2.5), (2014.5, 6.5), (2017.5, 3), (2017.5, 6), (2025.5, 4.5)} <= set(edges)
    debt = shown["debt"]["figure"]["layout"]
    assert debt["shapes"][1]["y0"] == 250 < debt["yaxis"]["range"][1]


def test_a_hidden_pin_leaves_the_sliders_and_is_forgotten_with_its_pin(post, quick):
    link = f"{PINS}&primary_balance=3&against=1&highlight=1"
    link = post("do/scenarios", link, action="hide", argument="1").json["link"]
    assert list(ends(quick("scenarios", link)["debt"])) == ["Baseline", "Loose"]
    link = post("do/scenarios", link, action="remove", argument="1").json["link"]
    assert read_link(link)[0].choices == {}


@pytest.mark.parametrize(
    "pair", ["until=1999", "year=soon", "hide=9", "highlight=x", "debt_level=-1", "sliders=a,b"]
)
def test_a_faulty_choice_of_the_view_is_named(post, pair):
    assert list(post("live/scenarios", pair).json["problems"]) == [pair.split("=")[0]]


def test_a_link_under_the_limit_works_as_the_browser_sends_it_back(post):
    settings = [
        f"{prefix}{a.name}=" + ";".join(f"{year}:{a.baseline:g}" for year in YEARS)
        for prefix in ("", *(f"{n}." for n in range(1, 7)))
        for a in ASSUMPTIONS.values()
    ]
    link = "&".join(settings)[:13_500].rpartition("&")[0]
    sent = urlencode(parse_qsl(post("live/scenarios", link).json["link"][1:]))
    assert len(link) < LONGEST_LINK < len(sent)
    assert "figure" in post("live/scenarios", sent).json["fragments"]["debt"]


def test_present_shows_what_defines_the_scenario_and_dims_the_rest(quick):
    shown = quick("present", f"{PINS}&primary_balance=3&present.also=budget_room")
    assert 'data-field="primary_balance"' in shown["sliders"]["html"]
    assert shown["changed"]["text"] == "Structural primary balance 0 → 3"
    for name in ("gross_debt-chart", "budget_room-chart"):
        dimmed = {scenario: end["dimmed"] for scenario, end in ends(shown[name]).items()}
        assert name in shown["cards"]["html"]
        assert dimmed == {"Baseline": True, "Tight": False, "Loose": True}


def test_present_reveals_one_pin_a_step_and_keeps_the_floors_what_if(post, quick):
    link = f"{PINS}&3.name=Hidden&3.tfp_growth=2&hide=3"

    def after(action, argument="", more=""):
        nonlocal link
        link = post("do/present", link + more, action=action, argument=argument).json["link"]
        return list(ends(quick("present", link)["gross_debt-chart"]))

    assert after("reveal") == after("step", "previous") == ["Baseline"]
    assert after("step", "next") == ["Baseline", "Tight"]
    assert after("pin", more="&tfp_growth=1") == ["Baseline", "Tight", "Scenario 4"]
    assert after("step", "next") == ["Baseline", "Tight", "Loose", "Scenario 4"]
    assert "unrevealed" not in link


def test_a_waterfalls_values_stand_right_of_their_bars_away_from_the_names(post):
    link = "primary_balance=3&tfp_growth=0&present.also=why"
    figure = post("live/present", link, mode="later").json["fragments"]["why-chart"]["figure"]
    bars, values = figure["data"]
    rights = np.maximum(bars["base"], np.add(bars["base"], bars["x"]))
    assert min(bars["x"]) < 0 < max(bars["x"])
    assert values["x"] == pytest.approx(rights, abs=1e-3)
    assert values["textposition"] == "middle right"
