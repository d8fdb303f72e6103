"""Run slow work in another process and queue heavy requests, so that sliders stay quick."""

import gc
import logging
import os
import pickle
import subprocess
import sys
import time
import traceback
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from threading import Lock, Semaphore, Thread, Timer
from typing import Any

from hiato.messages import Message, UserError
from hiato.service.fingerprint import PACKAGE, fingerprint

Progress = Callable[[str], None]

LONGEST_MINUTES = 30
MOST_IN_LINE = 3
CROWDED_SECONDS = 0.5
SHARE = 0.2
WAITING = Message("Waiting for other work to finish")
FAILED = Message("The computation failed. The server's log says why.")

# A job imports the server's own copy of Hiato. Left to search, it would find the installed one,
# which is older than a checkout that has been pulled since.
_START = (
    "import sys; sys.path.insert(0, sys.argv[1]); import hiato; del sys.path[0]; "
    f"import runpy; runpy.run_module({__name__!r}, run_name='__main__')"
)

log = logging.getLogger(__name__)


class Pending(Exception):
    """The result is still being computed. The message says how far it has come."""


class Queue:
    """Heavy requests go one at a time, so that their memory does not add up. Only a few may wait,
    so that threads stay free for releases; the rest are told to ask again. While the queue that it
    is `behind` is crowded, none may wait, and it works only a `SHARE` of the time."""

    def __init__(self, behind: "Queue | None" = None) -> None:
        self._places, self._turn, self._behind = Semaphore(MOST_IN_LINE), Lock(), behind
        self._crowded_until = self._rests_until = 0.0

    @property
    def crowded(self) -> bool:
        """Whether a request has just had to wait."""
        return time.monotonic() < self._crowded_until

    @contextmanager
    def turn(self) -> Iterator[None]:
        now, taken = time.monotonic(), self._turn.locked()
        if taken:
            self._crowded_until = now + CROWDED_SECONDS
        yields = self._behind and self._behind.crowded and (taken or now < self._rests_until)
        if yields or not self._places.acquire(blocking=False):
            raise Pending(WAITING)
        try:
            with self._turn:
                now = time.monotonic()
                yield
        finally:
            self._rests_until = now + (time.monotonic() - now) / SHARE
            self._places.release()


class Job:
    """Calls `work(progress)` in a thread. Once it has `ended`, `failure` says why, if it failed."""

    def __init__(self, work: Callable[[Progress], object]) -> None:
        self.progress: str = Message("Starting")
        self.failure: str | None = None
        self.ended: float | None = None
        Thread(target=self._run, args=[work], daemon=True).start()

    def _run(self, work: Callable[[Progress], object]) -> None:
        try:
            work(lambda step: setattr(self, "progress", step))
        except UserError as error:
            self.failure = error.message
        except Exception:
            log.exception("A job failed.")
            self.failure = FAILED
        self.ended = time.monotonic()


def run_in_process(
    function: Callable, arguments: tuple, code: str, progress: Progress, **keywords: object
) -> Any:
    """`function(*arguments, progress=...)`, which must be importable and still have the
    fingerprint `code`. Whatever goes wrong over there is a `UserError` here."""
    call = pickle.dumps((function, arguments, keywords, code))
    # -P: not the working folder's modules
    command = [sys.executable, "-P", "-c", _START, str(PACKAGE.parent)]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as child:
        limit = Timer(60 * LONGEST_MINUTES, child.kill)
        limit.daemon = True
        limit.start()
        try:
            kind, content = _converse(child, call, progress)
        finally:
            limit.cancel()
            child.kill()
    if kind == "result":
        return content
    if kind == "refusal":
        raise UserError(content)
    name = f"{function.__module__}.{function.__qualname__}"
    if kind == "error":
        log.error("%s failed.\n%s", name, content)
        raise UserError(FAILED)
    log.error("The process that ran %s ended with code %s.", name, child.returncode)
    raise UserError(Message("The computation stopped before it had finished."))


def _converse(child: subprocess.Popen, call: bytes, progress: Progress) -> tuple[str, Any]:
    assert child.stdin and child.stdout
    with suppress(EOFError, OSError, pickle.UnpicklingError):
        with child.stdin:
            child.stdin.write(call)
        while (report := pickle.load(child.stdout))[0] == "progress":
            progress(report[1])
        return report
    return "silence", None


def _work() -> None:
    reports = os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)  # whatever a library prints must not reach the reports
    if hasattr(os, "nice"):
        os.nice(10)
    gc.set_threshold(100_000)  # the usual 700 spends a twentieth of a job looking for cycles

    def report(kind: str, content: object) -> None:
        message = pickle.dumps((kind, content))
        try:
            reports.write(message)
            reports.flush()
        except OSError:  # the server has gone
            os._exit(1)

    try:
        function, arguments, keywords, code = pickle.loads(sys.stdin.buffer.read())
        if fingerprint(function.__module__) != code:
            raise UserError(Message("Hiato was updated while it was running. Start it again."))
        report(
            "result",
            function(*arguments, **keywords, progress=lambda step: report("progress", step)),
        )
    except UserError as error:
        report("refusal", error.message)
    except Exception:
        report("error", traceback.format_exc())


if __name__ == "__main__":
    with suppress(KeyboardInterrupt):
        _work()
