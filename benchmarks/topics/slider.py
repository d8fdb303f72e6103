"""From a slider to painted charts, on the Scenarios page with two pinned scenarios."""

import http.client
import os
from collections.abc import Iterator
from contextlib import contextmanager
from multiprocessing import Process
from pathlib import Path
from threading import Event, Thread
from urllib.parse import urlencode

import numpy as np
import psutil
import waitress
from playwright.sync_api import Browser, sync_playwright

from benchmarks.crowd import UNSEEN
from benchmarks.ordinary_dash import ordinary_app
from benchmarks.pointer import holding
from benchmarks.timing import median_ms, report
from scripts.chromium import MISSING, find_chromium
from scripts.local_server import free_port, local_server

PINS = "?1.name=Reform&1.tfp_growth=1.5&2.name=Slump&2.world_growth=1&2.primary_balance=-1"
ROUNDS = 3  # in turns, since the machine's speed drifts
OUR_THUMB = "input[type=range][data-param=investment_rate]"
OTHER_PAGES = {
    "fiscal": "fiscal.sliders=investment_rate",
    "budget": "",
    "paths": "",
    "outside": "",
    "why": "tfp_growth=1",
    "risk": "tfp_growth=1",  # or the fans would be those of the scorecard, and cached
    "target": "",
    "sectors": "tfp_growth=1",
    "present": "present.sliders=investment_rate",
}
THEIR_THUMB = "#investment_rate [role=slider]"


def _ask(connection: http.client.HTTPConnection, page: str, tfp: float, mode: str = "") -> None:
    """Without a `mode`, for the sweep."""
    link = f"{PINS}&tfp_growth={tfp}"
    form = urlencode({"link": link, "mode": mode, "slider": "investment_rate", "unseen": UNSEEN})
    kind = {"Content-Type": "application/x-www-form-urlencoded"}
    connection.request("POST", f"/_{'live' if mode else 'sweep'}/{page}", form, kind)
    if b'"fragments"' not in (reply := connection.getresponse().read()):
        raise RuntimeError(f"The server answered {reply[:200]!r}.")


def _server(url: str) -> None:
    dragging, other = (http.client.HTTPConnection(url.removeprefix("http://")) for _ in "ab")
    alone = median_ms(lambda tfp: _ask(dragging, "scenarios", tfp, "quick"), 300)
    report("Answer a release over HTTP, uncached", alone, target="at most 25")
    report("  its sweep, uncached", median_ms(lambda tfp: _ask(dragging, "scenarios", tfp), 20))
    budget = median_ms(lambda tfp: _ask(dragging, "budget", tfp + 0.001, "quick"), 100)
    report("  a release on the Budget page", budget, target="at most 25")
    done = Event()

    def fans() -> None:
        for count in range(200):
            if not done.is_set():
                _ask(other, "risk", count / 100, "later")

    (thread := Thread(target=fans)).start()
    busy = median_ms(lambda tfp: _ask(dragging, "scenarios", tfp - 1, "quick"), 100)
    done.set()
    thread.join()
    report("  a release while fans are being computed", busy)


@contextmanager
def _ordinary_server() -> Iterator[str]:
    port = free_port()
    process = Process(target=_serve, args=[ordinary_app(PINS).server, port], daemon=True)
    process.start()
    yield f"http://127.0.0.1:{port}/"
    process.terminate()


def _serve(server: object, port: int) -> None:
    waitress.serve(server, host="127.0.0.1", port=port, threads=8, _quiet=True)


def _round(browser: Browser, url: str, ordinary: str) -> list[float]:
    with holding(browser, ordinary, THEIR_THUMB) as drag:
        theirs, their_rate = drag.milliseconds_to_paint(), drag.updates_a_second()
    with holding(browser, url, OUR_THUMB) as drag:
        ours, rate = drag.milliseconds_to_paint(), drag.updates_a_second()
        first, keyed = drag.page.evaluate("delays[0]"), drag.milliseconds_by_key()
    with holding(browser, url, OUR_THUMB, delay=150) as drag:
        distant_rate = drag.updates_a_second()
    return [ours, theirs, ours / theirs, rate, distant_rate, their_rate, first, keyed]


def _other_view(browser: Browser, url: str, scrolled: int = 0) -> list[float]:
    with holding(browser, url, OUR_THUMB, scrolled=scrolled) as drag:
        return [drag.milliseconds_to_paint(), drag.updates_a_second(), drag.swept_ms]


def run() -> None:
    with local_server(Path(os.environ["HIATO_HOME"])) as url, _ordinary_server() as ordinary:
        _server(url)
        psutil.cpu_times_percent()
        if not (chromium := find_chromium()):
            print(MISSING)
            return
        with sync_playwright() as playwright:
            browser = playwright.chromium.launch(executable_path=chromium)
            rounds = [_round(browser, f"{url}/{PINS}", ordinary) for _ in range(ROUNDS)]
            others = {"With the scorecard in sight": _other_view(browser, f"{url}/{PINS}", 550)}
            for name, link in OTHER_PAGES.items():
                others[f"On /{name}"] = _other_view(browser, f"{url}/{name}{PINS}&{link}")
        ours, theirs, ratio, rate, distant_rate, their_rate, first, keyed = np.median(rounds, 0)
        report("Slider to painted charts", ours)
        report("  the first move, a second after taking hold", first, target="at most 60")
        report("  by an arrow key", keyed)
        report("  the ordinary Dash way", theirs)
        report("  ours over theirs", 100 * ratio, "%", "at most 15")
        report("Chart updates in a two-second drag", rate, "a second", "at least 50")
        report("  with 150 ms of network delay", distant_rate, "a second", "at least 50")
        report("  the ordinary Dash way, no delay", their_rate, "a second")
        for name, (paint, updates, swept) in others.items():
            report(f"{name}: to painted charts", paint)
            report("  updates", updates, "a second", "at least 50")
            report("  the wait for all its sweeps", swept)
        stolen = getattr(psutil.cpu_times_percent(), "steal", 0)
        report("Processor time that the host gave to other machines", stolen, "%")
