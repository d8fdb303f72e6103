"""What a visitor does to a page."""

import pytest
from playwright.sync_api import expect

# The value at which a chart's thickest line ends, read off the pixels as a viewer would.
_LINE_END = """card => {
  const plot = card.querySelector("[role=img]");
  const width = (line) => parseFloat(getComputedStyle(line).strokeWidth);
  const lines = [...(plot.layer ?? plot).querySelectorAll(".js-line")];
  const path = lines.toSorted((a, b) => width(b) - width(a))[0];
  const [low, high] = plot.layer ? plot.frame.y : plot.layout.yaxis.range;
  const area = plot.querySelector(".nsewdrag");
  const down = path.getPointAtLength(path.getTotalLength()).y - (plot.layer ? plot.frame.top : 0);
  return high - down / area.getAttribute("height") * (high - low);
}"""
CHARTS = {
    "gap": "output_gap",
    "potential": "potential_growth",
    "inputs": "gdp_growth",
    "debt": "gross_debt",
}


def settled(page):
    page.evaluate("new Promise(requestAnimationFrame)")  # for a drag's last move
    expect(page.locator("main")).to_have_attribute("aria-busy", "false")


def slot(page, name):
    return page.locator(f'[data-slot="{name}"]')


def chart(page, name):
    return page.locator(f'[data-chart="{name}"]')


def line_end(page, name):
    settled(page)
    return chart(page, name).evaluate(_LINE_END)


def assert_shows(page, expected):
    """The Scenarios page has this projection."""
    for name, column in CHARTS.items():
        assert line_end(page, name) == pytest.approx(expected[column].iloc[-1], abs=0.02)
    expect(slot(page, "gross_debt")).to_have_text(f"{expected['gross_debt'].iloc[-1]:.1f}%")


def box_of(page, name):
    return page.locator(f'input[type=text][data-param="{name}"]')


def type_in(page, name, text):
    box_of(page, name).fill(text)
    box_of(page, name).press("Enter")


def press(page, name):
    page.get_by_role("button", name=name, exact=True).click()
    settled(page)


def go_to(page, title):
    page.get_by_role("link", name=title, exact=True).click()
    expect(page.get_by_role("link", name=title, exact=True)).to_have_attribute(
        "aria-current", "page"
    )
    settled(page)


def take_hold(page, name):
    """Points at a slider, and waits for its sweeps."""
    slider = page.locator(f'input[type=range][data-param="{name}"]')
    slider.hover()
    page.wait_for_function("slider => hiato.swept(slider)?.whole", arg=slider.element_handle())
    return slider


def drag(page, name, start, end):
    """Leaves the button down. `start` and `end` are shares of the track."""
    slider = page.locator(f'input[type=range][data-param="{name}"]')
    slider.scroll_into_view_if_needed()
    track = slider.bounding_box()
    middle = track["y"] + track["height"] / 2
    page.mouse.move(track["x"] + start * track["width"], middle)
    page.mouse.down()
    page.mouse.move(track["x"] + end * track["width"], middle, steps=8)
    settled(page)
    return float(slider.input_value())


def downloaded(page, button):
    """The name and content of the file that the button saves."""
    with page.expect_download(timeout=60_000) as waiting:
        button.click()
    return waiting.value.suggested_filename, waiting.value.path().read_bytes()
