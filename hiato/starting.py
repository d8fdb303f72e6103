"""How a process of Hiato's own is set up."""

import gc
import os
from collections.abc import Iterator
from contextlib import contextmanager


def single_threaded_algebra() -> None:
    """Call it before numpy is imported; jobs inherit it. Our matrices are too small to gain from
    threads, and these spin while they wait, which on a busy server can starve a job for minutes."""
    for name in ("OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS", "VECLIB_MAXIMUM_THREADS"):
        os.environ.setdefault(name, "1")


@contextmanager
def loading_for_good() -> Iterator[None]:
    """What is loaded inside lives for ever, so searching it for garbage would only take time."""
    gc.disable()
    try:
        yield
    finally:
        gc.freeze()
        gc.enable()
