"""What a drag draws, against what Plotly draws of the same figure and what the release shows."""

import io
import re

import numpy as np
import pytest
from PIL import Image
from playwright.sync_api import expect
from scipy.ndimage import maximum_filter, minimum_filter

from hiato.models import Scenario, project
from tests.browser.driving import assert_shows, chart, drag, line_end, settled, slot, take_hold
from tests.dates import YEARS

FIGURES = """() => [...document.querySelectorAll(
  ".headline [data-slot], [data-region=scorecard] tr:nth-child(-n+6) td"
)].map(place => place.textContent)"""
BY_PLOTLY = """async plot => {
  const { data, layout } = structuredClone(plot.dragged), { x, y } = plot.frame;
  const [xaxis, yaxis] = [x, y].map((range, i) => ({
    ...layout[i ? "yaxis" : "xaxis"], range, automargin: false, dtick: undefined,
  }));
  const { left: l, top: t, width, height } = plot.frame, was = plot.layout;
  const margin = { l, t, r: was.width - l - width, b: was.height - t - height };
  if (!data[0].orientation) Object.assign(xaxis, was.xaxis);
  hiato.clearLayer(plot);
  const title = was.yaxis.title;
  await Plotly.react(plot, data, { ...was, shapes: layout.shapes, xaxis, yaxis: { ...yaxis, title }, margin });
}"""  # noqa: E501


def stray_pixels(one, other):
    """Those of either picture whose colour the other has nowhere within two pixels."""
    pictures = [np.asarray(Image.open(io.BytesIO(x)).convert("RGB"), int) for x in (one, other)]

    def stray(ours, theirs):
        low, high = (extreme(theirs, (5, 5, 1)) for extreme in (minimum_filter, maximum_filter))
        return int(((ours < low - 45) | (ours > high + 45)).any(axis=2).sum())

    return stray(*pictures) + stray(*reversed(pictures))


@pytest.mark.parametrize(
    ("link", "charts"),
    [
        ("?by=quarter&scenarios.show=ipca&debt_level=100", "gap potential inputs debt"),
        ("fiscal?fiscal.sliders=tfp_growth&lang=pt", "change-chart primary_balance-chart"),
        ("why?world_growth=2", "waterfall tornado"),
        ("risk?theme=dark", "ipca-fan gross_debt-fan"),
        ("target", "curve result"),
        ("sectors?investment_rate=20", "gains strains"),
    ],
)
def test_a_drag_asks_nothing_and_draws_what_plotly_would(visit, url, link, charts):
    page, asked = visit(f"{url}/{link}"), []
    take_hold(page, "tfp_growth")
    page.on("request", lambda request: asked.append(request.url))
    drag(page, "tfp_growth", 0.4, 0.95)
    assert asked == []
    for name in charts.split():
        plot = chart(page, name).locator("[role=img]")
        ours = plot.screenshot()
        plot.evaluate(BY_PLOTLY)
        assert stray_pixels(ours, plot.screenshot()) < 30, name


def test_an_axis_holds_still_until_a_line_would_leave_it(visit, url):
    page = visit(url)
    plot = chart(page, "debt").locator("[role=img]")
    low, high = plot.evaluate("plot => plot.layout.yaxis.range")
    drag(page, "tfp_growth", 0.375, 0.55)
    assert plot.evaluate("plot => plot.frame.y") == [low, high]
    page.mouse.move(0, page.locator("[type=range]").first.bounding_box()["y"], steps=8)
    assert high < line_end(page, "debt") < plot.evaluate("plot => plot.frame.y[1]")


@pytest.mark.parametrize("lang", ["en", "pt"])
def test_a_drag_shows_the_figures_that_its_release_will(visit, url, model, lang):
    page = visit(f"{url}/?lang={lang}&1.name=Slump&1.world_growth=1")
    page.evaluate("scrollTo(0, 150)")  # to the top of the scorecard
    take_hold(page, "investment_rate")
    value = drag(page, "investment_rate", 0.43, 0.71)
    expected = project(model, Scenario({"investment_rate": value}))
    assert line_end(page, "debt") == pytest.approx(expected["gross_debt"].iloc[-1], abs=0.05)
    dragged = page.evaluate(FIGURES)
    page.mouse.up()
    expect(page).to_have_url(re.compile("investment_rate"))
    settled(page)
    released = page.evaluate(FIGURES)
    assert len(released) > 15
    assert [re.sub(r"\d", "0", x) for x in dragged] == [re.sub(r"\d", "0", x) for x in released]
    assert sum(a != b for a, b in zip(dragged, released, strict=True)) <= 1  # on a rounding's edge


def test_the_answer_in_words_follows_the_thumb(visit, url):
    page = visit(f"{url}/target?lang=pt")
    verdict = page.locator("[data-region=verdict] p")
    before = verdict.inner_text()
    take_hold(page, "tfp_growth")
    drag(page, "tfp_growth", 0.4, 0.8)
    dragged = verdict.inner_text()
    page.mouse.up()
    expect(page).to_have_url(re.compile("tfp_growth"))
    settled(page)
    assert before != dragged == verdict.inner_text()


@pytest.mark.parametrize(("scrolled", "follows"), [(600, False), (1100, True)])
def test_a_long_table_follows_a_drag_once_no_chart_is_in_sight(visit, url, scrolled, follows):
    page = visit(f"{url}/?tfp_growth=1")
    table = page.locator("[data-region=by-year]")
    page.evaluate("down => scrollTo(0, down)", scrolled)
    expect(table).to_be_in_viewport()
    before = table.text_content()
    take_hold(page, "investment_rate")
    drag(page, "investment_rate", 0.43, 0.8)
    assert (table.text_content() != before) == follows
    assert ("stale" in table.get_attribute("class")) != follows


def test_the_grid_of_paths_follows_in_its_place_and_can_be_typed_in_afterwards(visit, url):
    page = visit(f"{url}/paths")
    table = page.locator(".path-grid table")
    place = table.bounding_box()
    take_hold(page, "investment_rate")
    value = drag(page, "investment_rate", 0.43, 0.8)
    expect(slot(page, f"investment_rate-{YEARS[-1]}")).to_have_text(f"{value:g}")
    assert table.bounding_box() == place
    page.mouse.move(700, 300)
    page.mouse.up()
    expect(page.get_by_label(f"TFP growth, {YEARS[3]}")).to_be_visible()


def test_a_key_held_down_is_a_drag(visit, url, model):
    page, asked = visit(url), []
    take_hold(page, "inflation_target").focus()
    page.on("request", lambda request: asked.append(request.url))
    for _ in range(4):
        page.keyboard.down("ArrowRight")
    assert_shows(page, project(model, Scenario({"inflation_target": 4})))
    assert asked == []
    page.keyboard.up("ArrowRight")
    expect(page).to_have_url(re.compile("inflation_target=4"))


def test_a_slider_without_a_sweep_asks_at_every_move(visit, url, model):
    page = visit(url)
    page.route("**/_sweep/*", lambda route: route.fulfill(body="null"))
    value = drag(page, "investment_rate", 0.43, 0.8)
    assert_shows(page, project(model, Scenario({"investment_rate": value})))


def test_on_a_crowded_server_a_drag_catches_up_once_its_sweep_comes(visit, url, model):
    page = visit(url)
    page.route("**/_sweep/*", lambda route: route.fulfill(json={"pending": "Wait"}))
    page.route("**/_live/*", lambda route: route.fulfill(json={"crowded": True}))
    slider = page.locator("[type=range][data-param=investment_rate]")
    slider.hover()
    page.mouse.down()
    page.unroute("**/_sweep/*")
    assert_shows(page, project(model, Scenario({"investment_rate": float(slider.input_value())})))
    expect(page.locator("#trouble")).to_be_hidden()
