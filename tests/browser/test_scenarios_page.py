import re

import numpy as np
import pytest
from playwright.sync_api import expect

from hiato.models import Scenario, project
from hiato.models.assumptions import MACRO
from hiato.models.scenario import PRESETS
from scripts.local_server import free_port, local_server
from tests.browser.driving import (
    assert_shows,
    box_of,
    chart,
    drag,
    go_to,
    line_end,
    press,
    slot,
    type_in,
)
from tests.dates import ROWS, YEARS

LINES = """() => [...document.querySelectorAll(".js-plotly-plot")]
  .flatMap(plot => [...(plot.layer ?? plot).querySelectorAll(".js-line")])
  .map(line => line.getBBox().height)"""


def test_each_slider_moves_the_charts_while_it_is_still_held(visit, url, model):
    page, values = visit(url), {}
    page.get_by_text("More assumptions").click()
    for name in (declared.name for declared in MACRO):
        before = page.evaluate(LINES)
        values[name] = drag(page, name, 0.5, 0.8)
        assert np.abs(np.subtract(page.evaluate(LINES), before)).max() > 0.2, name
        assert_shows(page, project(model, Scenario(values)))
        page.mouse.up()
        assert_shows(page, project(model, Scenario(values)))


def test_presets_reset_and_a_reload(visit, url, model, baseline):
    page = visit(url)
    press(page, "Pessimistic")
    assert_shows(page, project(model, PRESETS["pessimistic"]))
    expect(page.locator(".presets [aria-pressed=true]")).to_have_text("Pessimistic")
    expect(box_of(page, "investment_rate")).to_have_value("17")

    type_in(page, "tfp_growth", "-0,85")  # between the slider's steps, and beyond two axes
    typed = project(model, PRESETS["pessimistic"].but({"tfp_growth": -0.85}))
    assert_shows(page, typed)
    go_to(page, "Glossary")
    page.go_back()
    expect(box_of(page, "tfp_growth")).to_have_value("−0.85")
    assert_shows(visit(page.url), typed)

    press(page, "Reset")
    assert_shows(page, baseline)
    assert "tfp_growth" not in page.url


def test_the_switches_and_the_keyboard(visit, url, model):
    page = visit(url)
    press(page, "Quarterly")
    press(page, "Selic")
    page.get_by_role("slider", name="Inflation target").press("ArrowRight")
    expect(page).to_have_url(re.compile(r"by=quarter&scenarios.show=selic&inflation_target=3.25$"))
    expected = project(model, Scenario({"inflation_target": 3.25}), quarterly=True)
    assert line_end(page, "inputs") == pytest.approx(expected["selic"].iloc[-1], abs=0.01)
    expect(chart(page, "inputs")).to_contain_text("not the Copom target")


@pytest.mark.parametrize("text", ["<b>much</b>", "99", ""])
def test_a_bad_typed_value_is_explained_and_changes_nothing(visit, url, model, text):
    page = visit(f"{url}/?tfp_growth=1")
    type_in(page, "tfp_growth", text)
    problem = page.locator("[data-field=tfp_growth] .problem")
    expect(problem).to_contain_text("from −1 to 3 (% a year), not")
    expect(problem).to_contain_text(text)
    assert_shows(page, project(model, Scenario({"tfp_growth": 1})))
    expect(box_of(page, "tfp_growth")).to_have_value(text)
    type_in(page, "tfp_growth", "2")
    expect(problem).to_be_empty()


def test_a_faulty_link_loads_the_rest_and_its_text_stays_text(visit, url, model):
    page = visit(f"{url}/?v=1&tfp_growth=1&world_growth=<img src=x>&as_of=2025-03.abcdef")
    expect(page.get_by_text("Part of the link")).to_contain_text("not '<img src=x>'")
    expect(page.get_by_text("made on other data")).to_contain_text("to March 2025")
    assert_shows(page, project(model, Scenario({"tfp_growth": 1})))
    assert "world_growth" in page.url


@pytest.mark.parametrize("lang", ["en", "pt"])
def test_the_first_screen_fits_without_scrolling(visit, url, lang):
    page = visit(f"{url}/?lang={lang}")
    parts = page.locator(".chart, .headline, .front > .field").all()
    assert len(parts) == 4 + 5 + 4
    for box in (part.bounding_box() for part in parts):
        assert box["x"] + box["width"] <= 1440
        assert box["y"] + box["height"] <= 900
    assert page.locator(".modebar-btn").count() == 0


def test_the_page_says_when_the_server_is_away_and_recovers(visit, home, model, baseline, errors):
    port = free_port()
    with local_server(home, port=port) as address:
        page = visit(address)
    type_in(page, "tfp_growth", "2")
    expect(page.locator("#trouble")).to_contain_text("The server is not answering")
    expect(slot(page, "gross_debt")).to_have_text(f"{baseline['gross_debt'].iloc[-1]:.1f}%")
    with local_server(home, port=port):
        assert_shows(page, project(model, Scenario({"tfp_growth": 2})))
        expect(page.locator("#trouble")).to_be_hidden()
    errors[:] = [error for error in errors if not re.search("net::ERR_", error)]


@pytest.mark.parametrize(
    ("link", "last"),
    [("", ROWS[-1]), ("by=quarter", f"{YEARS[-1]}Q4"), ("by=quarter&lang=pt", f"{YEARS[-1]}T4")],
)
def test_pointing_at_a_chart_names_the_period(visit, url, link, last):
    page = visit(f"{url}/?{link}")
    area = chart(page, "debt").locator(".nsewdrag").bounding_box()
    page.mouse.move(area["x"] + area["width"] - 3, area["y"] + area["height"] / 2, steps=2)
    expect(chart(page, "debt").locator(".hoverlayer .legendtitletext")).to_have_text(last)
