"""A first visit to each of the two slowest pages, on a new server that has only the model.

The processor time is the server's and its jobs' together.
"""

import os
import subprocess
import sys
import tempfile
import time

from flask import Flask

from benchmarks.timing import report
from hiato.components.live import routes
from hiato.service.workspace import Workspace

PAGES = {"potential": "Potential, with the gap's revisions", "track_record": "Track record"}
POLL_SECONDS = 0.5  # as in live.js


def _visit(page: str) -> None:
    workspace, server = Workspace(), Flask(__name__)
    workspace.in_background = True
    routes.wire(server, workspace)

    def wait_for(name: str, mode: str) -> None:
        while True:
            reply = server.test_client().post(f"/_live/{name}", data={"mode": mode}).get_json()
            parts = [reply, *reply.get("fragments", {}).values()]
            if errors := [part["error"] for part in parts if "error" in part]:
                raise RuntimeError(errors)
            if not any("pending" in part for part in parts):
                return
            time.sleep(POLL_SECONDS)

    wait_for("scenarios", "quick")
    processor, start = sum(os.times()[:4]), time.perf_counter()
    wait_for(page, "quick")
    wait_for(page, "later")
    report(f"{PAGES[page]}: the wait", time.perf_counter() - start, "s")
    report("  processor time", sum(os.times()[:4]) - processor, "s")


def run() -> None:
    for page in PAGES:
        with tempfile.TemporaryDirectory() as home:
            command = [sys.executable, "-m", __name__, page]
            subprocess.run(command, env=os.environ | {"HIATO_HOME": home}, check=True)


if __name__ == "__main__":
    _visit(sys.argv[1])
