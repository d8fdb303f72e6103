"""Comparing, editing paths, solving, presenting and sharing."""

import json
import re
from xml.etree import ElementTree

import pytest
from playwright.sync_api import expect

from hiato.models import Scenario, project
from tests.browser.driving import (
    box_of,
    chart,
    downloaded,
    drag,
    go_to,
    line_end,
    press,
    settled,
    slot,
    take_hold,
    type_in,
)
from tests.dates import ROWS, YEARS

AWKWARD = ["=1+1", "<b>A&B</b>", 'Reforma "já"/2027']
PASTE = """(cell, text) => {
  const clipboardData = new DataTransfer();
  clipboardData.setData("text", text);
  const options = { clipboardData, bubbles: true, cancelable: true };
  cell.dispatchEvent(new ClipboardEvent("paste", options));
}"""


def debt(model, **changes):
    return project(model, Scenario(changes))["gross_debt"][ROWS[-1]]


def test_pin_rename_compare_remove_undo_and_reload(visit, url, model):
    page = visit(url)
    for slot_number, tfp_growth in enumerate(["1", "2"], start=1):
        type_in(page, "tfp_growth", tfp_growth)
        press(page, "Pin")
        type_in(page, f"{slot_number}.name", f"TFP {tfp_growth}")
    page.get_by_label("Compare with").select_option(label="TFP 1")
    press(page, "Differences")
    difference = debt(model, tfp_growth=2) - debt(model, tfp_growth=1)
    assert line_end(page, "debt") == pytest.approx(difference, abs=0.02)

    press(page, "Duplicate TFP 2")
    press(page, "Remove TFP 1")
    expect(page.locator(".pin input")).to_have_count(2)
    press(page, "Undo")
    assert line_end(visit(page.url), "debt") == pytest.approx(difference, abs=0.02)
    legend = page.locator("[data-region=legend] .as-is")
    expect(legend).to_have_text(["Baseline", "TFP 1", "TFP 2", "TFP 2 (2)"])


def test_a_path_is_typed_or_pasted_and_survives_a_reload(visit, url, model):
    page = visit(f"{url}/paths")
    page.get_by_label(f"Hold the Selic, {YEARS[1]}").fill("12")
    page.keyboard.press("Tab")
    page.get_by_label(f"TFP growth, {YEARS[2]}").evaluate(PASTE, "1,0\t1,5\r\n19\t20\r\n")
    expected = debt(
        model,
        hold_selic={YEARS[1]: 12},
        tfp_growth={YEARS[2]: 1, YEARS[3]: 1.5},
        investment_rate={YEARS[2]: 19, YEARS[3]: 20},
    )
    assert line_end(page, "gross_debt") == pytest.approx(expected, abs=0.02)

    page.get_by_label(f"TFP growth, {YEARS[-1]}").evaluate(PASTE, "1\t2")
    expect(page.locator("#trouble")).to_contain_text("does not fit")
    page.get_by_label(f"TFP growth, {YEARS[5]}").fill("7")
    page.keyboard.press("Enter")
    expect(page.locator("tr[data-path=tfp_growth] .problem")).to_contain_text(
        f"In {YEARS[5]}, TFP growth"
    )

    dated = f"Ano\t{YEARS[0] - 1}\t{YEARS[4]}\t{YEARS[5]}\nPIB\t9\t\t2,5\n"
    growth = page.get_by_label(f"Hold GDP growth, {YEARS[1]}")
    growth.evaluate(PASTE, dated)
    expect(page).to_have_url(re.compile(f"hold_gdp_growth={YEARS[5]}:2.5$"))
    press(page, "Undo")

    assert line_end(visit(page.url), "gross_debt") == pytest.approx(expected, abs=0.02)
    expect(page.get_by_label(f"TFP growth, {YEARS[3]}")).to_have_value("1.5")
    expect(slot(page, f"tfp_growth-{YEARS[7]}")).to_have_text("1.5")
    press(page, "World recession")
    expect(page.get_by_label(f"World GDP growth, {YEARS[1]}")).to_have_value("−1")


def test_a_target_is_solved_applied_and_explained(visit, url):
    page = visit(f"{url}/target")
    type_in(page, "target.gross_debt", "10")
    expect(page.locator(".verdict")).to_contain_text("The nearest is 5.00")
    type_in(page, "target.gross_debt", "95")
    press(page, "Apply to the sliders")
    expect(slot(page, "gross_debt")).to_have_text("95.0%")
    page.locator('select[data-param="target.result"]').select_option("ipca")
    expect(box_of(page, "target.ipca")).to_have_value("3")
    page.locator('select[data-param="target.for"]').select_option("debt_term")
    expect(page.locator(".verdict")).to_contain_text("hardly moves IPCA")
    go_to(page, "Why")
    expect(chart(page, "waterfall")).to_contain_text("to 95.00 in Your scenario")


def test_fans_and_chances_follow_the_thumb(visit, url):
    page = visit(f"{url}/risk")

    def chances():
        return [int(x) for x in re.findall(r"(\d+)%", region.inner_text())]

    region = page.locator("[data-region=chances]")
    before = chances()
    take_hold(page, "tfp_growth")
    drag(page, "tfp_growth", 0.4, 0.95)
    expect(page.locator(".chart.stale")).to_have_count(0)
    dragged = chances()
    page.mouse.up()
    expect(page).to_have_url(re.compile("tfp_growth"))
    settled(page)
    assert dragged != pytest.approx(before, abs=10)
    assert dragged == pytest.approx(chances(), abs=2)  # the sampling error of 2,000 runs


def test_the_arrow_keys_step_through_the_pins(visit, url, model):
    page = visit(
        f"{url}/present?1.name=One&1.tfp_growth=1&2.name=Two&2.tfp_growth=2&present.sliders="
    )
    expect(page.get_by_role("slider")).to_have_count(0)
    for key, name in [("Right", "One"), ("Right", "Two"), ("Right", "Baseline"), ("Left", "Two")]:
        page.keyboard.press(f"Arrow{key}")
        expect(page.locator(".scenario-name")).to_have_text(name)
    assert line_end(page, "gross_debt-chart") == pytest.approx(debt(model, tfp_growth=2), abs=0.02)


def test_a_shared_link_restores_everything_in_a_fresh_browser(visit, url, browser):
    page = visit(f"{url}/fiscal?gap=hp&tfp_growth={YEARS[2]}:1.5&1.name=Um&1.primary_balance=2")
    page.context.grant_permissions(["clipboard-read", "clipboard-write"])
    page.get_by_role("button", name="PT", exact=True).click()
    expect(page.get_by_role("link", name="Cenários")).to_be_visible()
    type_in(page, "neutral_rate", "4,5")
    press(page, "Claro ou escuro")
    press(page, "Link")
    expect(page.locator("#trouble")).to_contain_text("copiado")

    fresh = browser.new_page(viewport=page.viewport_size, locale="en-US")
    fresh.goto(page.evaluate("navigator.clipboard.readText()"))
    settled(fresh)
    assert fresh.locator("main").inner_text() == page.locator("main").inner_text()
    expect(box_of(fresh, "neutral_rate")).to_have_value("4,5")
    expect(fresh.locator("html")).to_have_attribute("data-theme", "dark")
    fresh.close()


def test_awkward_names_stay_text_in_the_page_and_in_what_is_saved(visit, url):
    page = visit(f"{url}/?1.tfp_growth=1&2.tfp_growth=2&3.tfp_growth=3&tfp_growth=3")
    for number, name in enumerate(AWKWARD, start=1):
        type_in(page, f"{number}.name", name)
        expect(page.locator("[data-region=legend]")).to_contain_text(name)
    expect(page.locator("[data-region=legend] .as-is")).to_have_text(["Baseline", *AWKWARD])
    expect(page.locator("[data-region=scorecard] thead")).to_contain_text(AWKWARD[1])

    saved = {}
    for kind in ("PNG", "SVG", "CSV"):
        chart(page, "debt").locator("summary").click()
        name, saved[kind] = downloaded(page, chart(page, "debt").get_by_text(kind))
        assert name == f"Gross debt.{kind.lower()}"
    assert saved["PNG"].startswith(b"\x89PNG")
    assert set(AWKWARD) <= set(ElementTree.fromstring(saved["SVG"]).itertext())
    assert b"Banco Central do Brasil" in saved["SVG"]
    assert b"'=1+1" in saved["CSV"]

    page.get_by_text("Export", exact=True).click()
    name, content = downloaded(page, page.get_by_text("Save the scenario file"))
    assert (name, json.loads(content)["name"]) == ("Reforma _já__2027.json", AWKWARD[2])
    visit(url).get_by_text("Export", exact=True).click()
    with page.expect_file_chooser() as chooser:
        page.get_by_text("Open a scenario file").click()
    chooser.value.set_files({"name": name, "mimeType": "application/json", "buffer": content})
    expect(box_of(page, "1.name")).to_have_value(AWKWARD[2])
    expect(box_of(page, "tfp_growth")).to_have_value("3")


def test_a_name_being_typed_survives_a_redraw_of_the_pins(visit, url):
    page = visit(f"{url}/?1.tfp_growth=1&2.tfp_growth=2")
    box_of(page, "2.name").fill("Half a na")
    page.evaluate("hiato.set('1.name', 'First')")
    expect(page.locator("[data-region=legend]")).to_contain_text("First")
    page.keyboard.type("me")
    page.keyboard.press("Enter")
    expect(page.locator("[data-region=legend] .as-is").last).to_have_text("Half a name")


def test_stepping_through_the_scenarios_keeps_the_one_without_a_pin(visit, url):
    page = visit(
        f"{url}/present?tfp_growth=1&hold_selic={YEARS[1]}:12&1.name=Reform&1.tfp_growth=2"
    )
    for key, name in [("ArrowRight", "Baseline"), ("PageDown", "Reform"), ("PageDown", "Your")]:
        page.keyboard.press(key)
        expect(page.locator(".scenario-name")).to_contain_text(name)
    page.keyboard.press("Escape")
    expect(slot(page, "changed")).to_contain_text(f"{YEARS[1]}: 12")
    expect(box_of(page, "tfp_growth")).to_have_value("1")
