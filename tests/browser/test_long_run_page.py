from playwright.sync_api import expect

from tests.browser.driving import chart, drag, go_to, press, slot, type_in


def test_an_experiment_is_run_dragged_and_carried_to_scenarios(visit, url):
    page = visit(url + "/long-run")
    expect(slot(page, "effect-gdp-label")).to_have_text("GDP in 2042")
    expect(slot(page, "stop")).to_be_empty()
    page.get_by_label("Shock begins in").select_option("2010")
    type_in(page, "long_run.debt", "69")
    expect(slot(page, "stop")).to_contain_text("The path stops before")
    plot = chart(page, "gdp").locator(".js-plotly-plot")

    def years_drawn():
        return plot.evaluate("plot => (plot.dragged || plot).data[0].y.length")

    stopped = years_drawn()
    drag(page, "long_run.world_percent", 0.71, 0.52)
    assert years_drawn() > stopped  # while the button is still down
    page.mouse.up()

    type_in(page, "long_run.debt", "55")
    page.get_by_label("Shock begins in").select_option("2004")
    press(page, "Human capital")
    expect(slot(page, "effect-gdp")).to_contain_text("+8.9")
    press(page, "Carry the shock to Scenarios")
    expect(page.locator('[data-region="carried"]')).to_contain_text("Long-run shock 1")
    press(page, "Carry the shock to Scenarios")
    expect(page.locator("#trouble")).to_contain_text("pinned already")
    go_to(page, "Scenarios")
    assert "1.name=Long-run%20shock%201&1.tfp_growth=" in page.url
