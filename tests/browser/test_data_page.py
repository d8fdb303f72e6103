import numpy as np
from playwright.sync_api import expect

from tests.browser.driving import chart, press


def test_a_file_is_previewed_mended_imported_and_undone(page, visit, own_url, data, tmp_path):
    per_cent = 1.5 + np.sqrt(data["selic"]) / 3
    per_cent.rename("EMBI+").to_csv(tmp_path / "risco.csv", sep=";", decimal=",")
    visit(f"{own_url}/data")
    row = page.locator(".holdings tr", has_text="Country risk")
    expect(row).to_contain_text("Stand-in")
    with page.expect_file_chooser() as chooser:
        page.get_by_role("button", name="Drop a file").click()
    chooser.value.set_files(tmp_path / "risco.csv")
    expect(page.locator(".doubt")).to_contain_text("a hundredth of the size")
    press(page, "Multiply by 100")
    expect(page.locator(".doubt")).to_have_count(0)
    expect(chart(page, "series").locator(".js-line")).to_have_count(1)
    page.get_by_role("button", name="Import and re-estimate").click()
    expect(page.locator("#trouble")).to_contain_text("Computing")
    moves = page.locator('[data-region="moves"]')
    expect(moves).to_contain_text("Exchange rate: risk", timeout=240_000)

    visit(f"{own_url}/data")
    expect(row).to_contain_text("Imported")
    press(page, "Undo the last change")
    expect(row).to_contain_text("Stand-in")
