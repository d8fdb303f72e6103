import pytest
from playwright.sync_api import expect

from tests.browser.driving import chart, drag, press, settled, slot
from tests.matrix_workbook import matrix_sheets, workbook


def drawn(page, name):
    return chart(page, name).locator("[role=img]").evaluate("plot => plot.data")


def first_row(page, name):
    """Its label, and its bar's length read off the pixels."""
    label, length = chart(page, name).evaluate("""card => {
      const plot = card.querySelector("[role=img]"), drawn = plot.layer ?? plot;
      const [left, right] = plot.layer ? plot.frame.x : plot.layout.xaxis.range;
      const bar = drawn.querySelector(".bars:is(path), .barlayer .point path").getAttribute("d");
      const [from, to] = [/M([\\d.]+)/, /H([\\d.]+)/].map((edge) => bar.match(edge)[1]);
      const share = (to - from) / plot.querySelector(".nsewdrag").getAttribute("width");
      return [drawn.querySelector(".beside, .ytick text").textContent, share * (right - left)];
    }""")
    return label, length


def test_the_rankings_move_during_a_drag_and_the_pickers_work(visit, url):
    page = visit(url + "/sectors?lang=en")
    assert drag(page, "investment_rate", 0.43, 0.75) > 21
    for name in ("gains", "strains"):
        label, length = first_row(page, name)
        assert float(label.split()[-1]) == pytest.approx(length, abs=0.2)
        assert label.startswith("Construction") and length > 15
    expect(slot(page, "strained-detail")).to_have_text("Construction")
    page.mouse.up()
    settled(page)
    assert first_row(page, "strains") == (label, pytest.approx(length, abs=0.2))

    page.locator('select[data-param="sectors.to"]').select_option("2014")
    page.get_by_role("button", name="42 sectors").first.click()
    settled(page)
    totals = drawn(page, "decomposition")[-1]["x"]
    assert (len(totals), sum(totals)) == (42, pytest.approx(3.06, abs=0.01))
    assert chart(page, "decomposition").bounding_box()["height"] > 900


def test_a_matrix_is_imported_and_undone_as_any_data_are(page, visit, own_url):
    visit(own_url + "/sectors?lang=en")

    def choose(content):
        with page.expect_file_chooser() as chooser:
            page.get_by_text("Import IBGE's matrix").click()
        chooser.value.set_files({"name": "m.xlsx", "mimeType": "", "buffer": content})

    choose(workbook({"Notes": [["nothing"]]}))
    expect(page.locator("#trouble")).to_contain_text("m.xlsx has no sheet headed")
    choose(workbook(matrix_sheets()))
    expect(page.get_by_text("imported matrix (2015)").first).to_be_visible(timeout=120_000)
    visit(own_url + "/data?lang=en")
    press(page, "Undo the last change")
    expect(visit(own_url + "/sectors").get_by_text("Estimated without").first).to_be_visible()
