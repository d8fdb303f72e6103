"""Other forecasters: reading a projection, its markers, its replay, and why we differ."""

import io
from urllib.parse import unquote

import pandas as pd
import pytest

from hiato.components.live.link_state import read_link
from hiato.data.outside_file import read_figures
from hiato.messages import UserError
from hiato.models import Scenario, project
from hiato.models.questions.outside import REST, Outside, debt_difference, replay
from tests.dates import ROWS, YEARS

A, B = YEARS[1:3]
PASTED = (
    f"\t{A}\t{B}\r\nPIB (%)\t2,5\t3\r\nSelic, fim de ano\t12\t10\r\nDívida bruta\t86\t88,5\r\n"
    "Brent\t80\t75\r\n"
)
FIGURES = {"gdp_growth": {A: 2.5, B: 3}, "selic": {A: 12, B: 10}, "gross_debt": {A: 86, B: 88.5}}


@pytest.fixture(scope="module")
def ifi(outside):
    file = outside / "published/ifi_2026-06_macro.csv"
    return Outside("IFI", "2026-06", read_figures(file.name, file.read_bytes()))


@pytest.fixture
def link(post):
    file = (io.BytesIO(PASTED.encode()), "<b>Banco, A.tsv")
    return post("do/outside", action="projection", file=file).json["link"]


def test_a_projection_is_read_with_years_across_or_down():
    down = f"year,gdp_growth,selic_end,gross_debt\n{A},2.5,12,86\n{B},3,10,88.5\n"
    assert read_figures("a", PASTED.encode()) == read_figures("b", down.encode()) == FIGURES


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("year,debt\n2027,0.86\n2028,0.9", "debt is 0.86 in 2027"),
        ("year,ipca\n2027,0.04\n2028,0.035", "Check its unit"),
        ("year,brent\n2027,80\n2028,75", "no figure that Hiato knows"),
        ("year,debt,divida\n2027,80,81\n2028,82,83", "are the same figure"),
        ("period,ipca\n2027Q1,4\n2027Q2,4.2", "by year"),
    ],
)
def test_a_doubtful_projection_is_refused(text, message):
    with pytest.raises(UserError, match=message):
        read_figures("x.csv", text.encode())


def markers(chart):
    traces = [trace for trace in chart["figure"]["data"] if trace.get("mode") == "markers"]
    return {t["name"]: {x: y for x, y in zip(t["x"], t["y"], strict=True) if y} for t in traces}


def test_the_cited_figures_are_markers_on_every_page_and_do_not_slow_a_drag(parts, post, data):
    shown = "outside.show=ifi,treasury,focus&scenarios.show=ipca"
    page = parts("scenarios", shown)
    assert list(markers(page["debt"]).values()) == [
        {2026: 82.5, 2030: 95.7, 2036: 115.0},
        {2026: 83.5, 2030: 87.4, 2036: 83.1},
    ]
    ((focus,),) = [list(found.values()) for found in markers(page["inputs"]).values()]
    assert focus == pytest.approx(data["focus_ipca"].iloc[-1], abs=1e-3)
    dragged = post("live/scenarios", shown, mode="drag").json["fragments"]["debt"]["figure"]
    assert dragged["data"][-1]["mode"] == "markers"
    assert markers(parts("scenarios")["debt"]) == {}


def test_an_imported_projection_is_shown_replayed_explained_and_removed(link, post, parts, model):
    ((name, points),) = markers(parts("outside", link)["gross_debt"]).items()
    assert name.startswith("&lt;b&gt;Banco, A (") and points == FIGURES["gross_debt"]

    state, _ = read_link(post("do/outside", link, action="replay", argument="1").json["link"])
    f = project(model, state.pins[1]).loc[ROWS[1:3]]
    assert f[["gdp_growth", "selic"]].to_numpy().ravel() == pytest.approx([2.5, 11.9, 3, 9.9])

    why = parts("why", f"{link}&why.year={B}")["outside-1"]
    assert "From 88.50 in" in why["source"]
    assert "outside" not in unquote(
        post("do/outside", link, action="forget", argument="1").json["link"]
    )


def test_a_damaged_projection_is_named_on_its_page_and_harms_no_other(post, parts):
    link = "outside.show=1&outside.figures1=gross_debt=2030:x"
    assert "outside.figures1" in post("live/outside", link).json["problems"]
    assert markers(parts("scenarios", link)["debt"]) == {}


def test_replaying_ifi_gives_its_rise_in_debt_within_four_points(model, ifi, record_property):
    f, theirs = project(model, replay(model, ifi)), pd.Series(ifi.figures["gross_debt"])
    rise = f["gross_debt"]["2036"] - f["gross_debt"]["2026"]
    record_property("rise", str(rise))
    assert rise == pytest.approx(theirs[2036] - theirs[2026], abs=4)
    for name in ("gdp_growth", "ipca", "primary_balance"):
        given = pd.Series(ifi.figures[name]).loc[YEARS[0] :]
        assert f[name][ROWS].to_numpy() == pytest.approx(given.to_numpy(), abs=1e-3)


def test_the_difference_from_ifi_is_split_by_cause(model, baseline, ifi):
    """IFI has faster growth, lower inflation and rates, and a larger deficit than the baseline."""
    parts = debt_difference(model, Scenario(), ifi, 2036)
    assert parts.sum() == pytest.approx(baseline["gross_debt"]["2036"] - 115)
    assert (parts.drop(REST) > 0).tolist() == [True, False, True, False]
    replayed = project(model, replay(model, ifi))["gross_debt"]["2036"]
    assert parts[REST] == pytest.approx(replayed - 115, abs=0.3)
