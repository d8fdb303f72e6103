"""Drag a slider in Chromium with real pointer events, and watch the charts."""

import asyncio
import statistics
import time
from collections.abc import Coroutine, Iterator
from contextlib import contextmanager

import numpy as np
from playwright.async_api import CDPSession
from playwright.sync_api import Browser, Page

DRAG_SECONDS = 2
STEP_PIXELS = 5
BEAT = 1 / 125  # seconds between a common mouse's reports

# A chart has changed when its shapes have. A message posted from a frame arrives after its paint.
WATCH = """() => {
  const inSight = ({ top, bottom }) => top < innerHeight && bottom > 0;
  const all = [...document.querySelectorAll(".js-plotly-plot")];
  const plots = all.filter((plot) => inSight(plot.getBoundingClientRect()));
  const shapes = (plot) => plot.layer?.children ?? plot.getElementsByClassName("js-line");
  const lines = (plot) => Array.from(shapes(plot), (shape) => shape.getAttribute("d")).join();
  let [last, moved, waiting] = [plots.map(lines), 0, new Set()];
  Object.assign(window, { updates: 0, delays: [] });
  const begin = (event) => ([moved, waiting] = [event.timeStamp, new Set(plots)]);
  for (const type of ["pointermove", "keydown"]) addEventListener(type, begin, true);
  (function look() {
    const now = plots.map(lines);
    const changed = plots.filter((plot, i) => now[i] !== last[i]);
    last = now;
    if (changed.includes(plots.at(-1))) window.updates += 1;
    if (changed.filter((plot) => waiting.delete(plot)).length && !waiting.size) {
      const [since, channel] = [moved, new MessageChannel()];
      channel.port1.onmessage = () => delays.push(performance.now() - since);
      channel.port2.postMessage(0);
    }
    requestAnimationFrame(look);
  })();
}"""
# Until a drag would need no server. An ordinary Dash page has no sweep.
SWEPT = """async (thumb) => {
  const start = performance.now();
  while (window.hiato && !hiato.swept(document.querySelector(thumb))?.whole) await hiato.pause(10);
  return performance.now() - start;
}"""


@contextmanager
def holding(
    browser: Browser, url: str, thumb: str, delay: int = 0, scrolled: int = 0
) -> Iterator["Drag"]:
    """The page at `url`, with the button down on the middle of `thumb`."""
    page = browser.new_page(viewport={"width": 1440, "height": 900}, locale="en-GB")
    if delay:
        network = page.context.new_cdp_session(page)
        network.send("Network.enable")
        free = {"offline": False, "downloadThroughput": -1, "uploadThroughput": -1}
        network.send("Network.emulateNetworkConditions", {"latency": delay, **free})
    page.goto(url)
    page.wait_for_selector(".js-plotly-plot .trace", state="attached", timeout=120_000)
    page.wait_for_function("!document.querySelector('[aria-busy=true]')", timeout=120_000)
    page.evaluate("down => scrollTo(0, down)", scrolled)
    page.wait_for_timeout(2000)
    box = page.locator(thumb).bounding_box()
    assert box
    drag = Drag(page, box["x"] + box["width"] / 2, box["y"] + box["height"] / 2)
    drag.to(0)
    page.mouse.down()
    drag.swept_ms = page.evaluate(SWEPT, thumb)
    page.wait_for_timeout(max(1000 - drag.swept_ms, 0))
    page.evaluate(WATCH)
    yield drag
    page.close()


async def _started(move: Coroutine) -> None:
    await asyncio.gather(
        asyncio.wait([asyncio.ensure_future(move)], timeout=0), asyncio.sleep(BEAT)
    )


class Drag:
    def __init__(self, page: Page, x: float, y: float) -> None:
        self.page, self.x, self.y, self.swept_ms = page, x, y, 0.0

    def to(self, pixels: float) -> None:
        self.page.mouse.move(self.x + pixels, self.y)

    def milliseconds_to_paint(self) -> float:
        """The median from one move of the pointer to the paint in which every chart has changed.
        No value comes twice, so no cache answers."""
        for count, step in enumerate([*range(1, 16), *range(-1, -16, -1)], start=1):
            self.to(STEP_PIXELS * step)
            self._await_paint(count)
        return statistics.median(self.page.evaluate("delays"))

    def milliseconds_by_key(self) -> float:
        """The same, for the repeats of an arrow key that is held down."""
        self.page.mouse.up()
        self.page.wait_for_timeout(1000)
        self.page.evaluate("delays.length = 0")
        for count in range(1, 21):
            self.page.keyboard.down("ArrowRight")
            self._await_paint(count)
        return statistics.median(self.page.evaluate("delays"))

    def _await_paint(self, count: int) -> None:
        self.page.wait_for_function(f"delays.length >= {count}", polling=100)
        self.page.wait_for_timeout(150)

    def updates_a_second(self, drags: int = 3) -> float:
        """A mouse reports on its own beat. Playwright's waits for a frame at every move, which
        alone would cap the rate near 30, and it has no public way not to. The pace is even, so that
        the slider has a new value for every frame."""
        rates, session = [], self.page.context.new_cdp_session(self.page)
        held = {"type": "mouseMoved", "button": "left", "buttons": 1, "y": self.y}
        for _ in range(drags):
            before, start = self.page.evaluate("updates"), time.monotonic()
            while (elapsed := time.monotonic() - start) < DRAG_SECONDS:
                x = self.x + np.interp(elapsed / DRAG_SECONDS, [0, 0.25, 0.75, 1], [0, 80, -80, 0])
                move = CDPSession(session._impl_obj).send(
                    "Input.dispatchMouseEvent", held | {"x": x}
                )
                session._sync(_started(move))
            rates.append((self.page.evaluate("updates") - before) / (time.monotonic() - start))
            self.page.wait_for_timeout(1000)
        return statistics.median(rates)
