"""Visitors who drag sliders at once, on a loopback server, and a check of what each was shown."""

import json
import time
from concurrent.futures import ThreadPoolExecutor, wait
from contextlib import closing, suppress
from dataclasses import dataclass, field
from http.client import HTTPConnection, HTTPException
from urllib.parse import urlencode, urlsplit

import numpy as np

from hiato.components.live.link_state import read_link
from hiato.models import Scenario
from hiato.models.assumptions import ASSUMPTIONS
from hiato.models.quarterly.model import Model
from hiato.models.settings import Assumption

SLIDERS = ["tfp_growth", "inflation_target", "world_growth"]
HELD = 2 / 5  # of a visitor's round
UNSEEN = "scorecard by-year"  # below the first screen
RETRY, POLL = 0.25, 0.5  # seconds, as in sweep.js and live.js
TIMEOUT_SECONDS = 60


@dataclass(frozen=True)
class Move:
    """A release. `debt` has the last value of each line in the debt chart."""

    settings: dict[str, float]
    milliseconds: float
    link: str
    debt: list[float]


@dataclass
class Crowd:
    """`sweeps` has the wait for each in ms, which is infinite if the slider was let go first.
    `completed` says of each release whether its slow parts came before the next drag."""

    moves: list[Move] = field(default_factory=list)
    sweeps: list[float] = field(default_factory=list)
    completed: list[bool] = field(default_factory=list)
    errors: list[str] = field(default_factory=list)

    def wrong(self, model: Model) -> list[Move]:
        """The moves whose reply is not what the model gives here for that visitor's settings."""

        def right(move: Move) -> bool:
            paths = model.solve(Scenario(move.settings))
            debt = model.results(paths, False, ["gross_debt"])["gross_debt"][-1]
            named = read_link(move.link)[0].scenario == Scenario(move.settings)
            return named and any(abs(drawn - debt) < 1e-4 for drawn in move.debt)

        return [move for move in self.moves if not right(move)]


@dataclass
class _Connections:
    """One visitor's, kept open between requests as a browser keeps them."""

    port: int | None
    idle: list[HTTPConnection] = field(default_factory=list)

    def ask(self, route: str, **form: str) -> dict:
        with suppress(IndexError, ConnectionError):  # none is idle, or the server has closed it
            return self._post(self.idle.pop(), route, form)
        fresh = HTTPConnection("127.0.0.1", self.port, timeout=TIMEOUT_SECONDS)
        return self._post(fresh, route, form)

    def _post(self, connection: HTTPConnection, route: str, form: dict[str, str]) -> dict:
        kind = {"Content-Type": "application/x-www-form-urlencoded"}
        try:
            connection.request("POST", f"/_{route}/scenarios", urlencode(form), kind)
            response = connection.getresponse()
            content = response.read()
        except (OSError, HTTPException):
            connection.close()
            raise
        self.idle.append(connection)
        reply = json.loads(content) if response.status == 200 else None
        if not reply or not reply.keys() & {"fragments", "pending", "crowded"}:
            raise HTTPException(f"{response.status}: {content[:200]!r}")
        return reply

    def close(self) -> None:
        for connection in self.idle:
            connection.close()


def drag_together(url: str, visitors: int, seconds: float, every: float = 0.2) -> Crowd:
    """Each takes one of three sliders at random, `every` so many seconds. No two visitors have the
    same scenario, so that no cache serves two."""
    crowd, end = Crowd(), time.monotonic() + seconds

    def visit(visitor: int) -> None:
        time.sleep(every * visitor / visitors)
        with closing(_Connections(urlsplit(url).port)) as server:
            _visit(server, visitor, end, every, crowd)

    with ThreadPoolExecutor(visitors) as pool:
        list(pool.map(visit, range(visitors)))
    return crowd


def _visit(server: _Connections, visitor: int, end: float, every: float, crowd: Crowd) -> None:
    """Asks all that a browser would. It drags from the moment that it reaches the slider."""
    random, swept = np.random.default_rng(visitor), None
    settings = {"investment_rate": round(14.01 + visitor / 20, 2)}

    def ask(route: str, **form: str) -> dict:
        link = f"{urlencode(settings)}&lang={('en', 'pt')[visitor % 2]}"
        return server.ask(route, link=link, **form)

    def move(slider: Assumption) -> dict[str, float]:
        return settings | {slider.name: round(slider.baseline + float(random.uniform(-1, 1)), 4)}

    def insist(until: float, pause: float, route: str, **form: str) -> float:
        """Until the server has time for it. Gives the wait in ms."""
        start = time.monotonic()
        while "pending" in ask(route, **form):
            if time.monotonic() + pause > until:
                return np.inf
            time.sleep(pause)
        return 1000 * (time.monotonic() - start)

    while len(settings) == 1 or time.monotonic() < end:
        slider, start = ASSUMPTIONS[str(random.choice(SLIDERS))], time.monotonic()
        held, form = start + HELD * every, {"slider": slider.name, "unseen": UNSEEN}
        try:
            if slider.name != swept:  # or else the browser has it still
                with ThreadPoolExecutor(1) as pool:
                    sweep = pool.submit(insist, held, RETRY, "sweep", mode="quick", **form)
                    while not sweep.done():  # meanwhile it asks at every move
                        settings = move(slider)
                        wait([sweep], POLL if "crowded" in ask("live", mode="drag", **form) else 0)
                crowd.sweeps.append(sweep.result())
                swept = slider.name if sweep.result() < np.inf else None
            time.sleep(max(0, held - time.monotonic()))
            settings, released = move(slider), time.monotonic()
            reply, took = ask("live", mode="quick"), 1000 * (time.monotonic() - released)
            ends = [trace["y"][-1] for trace in reply["fragments"]["debt"]["figure"]["data"]]
            crowd.moves.append(Move(settings, took, reply["link"], ends))
            crowd.completed.append(insist(start + every, POLL, "live", mode="later") < np.inf)
        except (OSError, HTTPException, KeyError) as error:
            crowd.errors.append(repr(error))
            if time.monotonic() > end:
                break
        time.sleep(max(0, min(start + every, end) - time.monotonic()))
