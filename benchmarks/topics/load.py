"""A hundred visitors dragging for a minute: on waitress, and on gunicorn with Redis."""

import os
from pathlib import Path

import numpy as np
import psutil

from benchmarks.crowd import drag_together
from benchmarks.timing import report
from hiato.models.quarterly.model import Model
from hiato.service.workspace import Workspace
from scripts.local_server import Served, gunicorn, waitress
from scripts.redis_server import MISSING, find_redis, redis_server

VISITORS = 100
EVERY = 5  # seconds
SECONDS = 60


def run() -> None:
    home, model = Path(os.environ["HIATO_HOME"]), Workspace().model()
    with waitress(home) as served:
        _measure("waitress", served, model)
    if not find_redis():
        return print(MISSING)
    workers = os.cpu_count() or 1
    with (
        redis_server() as redis,
        gunicorn(home, workers, {"HIATO_REDIS_URL": redis.url}) as served,
    ):
        return _measure(f"gunicorn with Redis, {workers} workers", served, model)


def _measure(name: str, served: Served, model: Model) -> None:
    crowd = drag_together(served.url, VISITORS, SECONDS, EVERY)
    times = [move.milliseconds for move in crowd.moves]
    server = psutil.Process(served.process.pid)
    memory = max(process.memory_info().rss for process in [server, *server.children()])
    report(f"{name}: releases", len(times) / SECONDS, "a second")
    report("  median", float(np.median(times)))
    report("  95th percentile", float(np.percentile(times, 95)), target="aim 300")
    waits = [wait for wait in crowd.sweeps if wait < np.inf]
    report("  sweeps asked for", len(crowd.sweeps) / SECONDS, "a second")
    report("    served before the release", 100 * len(waits) / len(crowd.sweeps), "%")
    report("    their median wait", float(np.median(waits)))
    report("    95th percentile", float(np.percentile(waits, 95)))
    report("  slow parts served before the next drag", 100 * float(np.mean(crowd.completed)), "%")
    report("  errors", len(crowd.errors), "", "none")
    report("  replies with other numbers than the model's", len(crowd.wrong(model)), "", "none")
    report("  largest worker afterwards", memory / 1e6, "MB", "at most 400")
