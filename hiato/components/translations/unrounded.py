"""Numbers in full, with their format, so that `sweep.js` interpolates and only then rounds."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

_unrounded = ContextVar("unrounded", default=False)
_FORMAT = re.compile(r"([+^]?),?(?:\.(\d))?([fg%])")


@contextmanager
def unrounded() -> Iterator[None]:
    token = _unrounded.set(True)
    try:
        yield
    finally:
        _unrounded.reset(token)


def marked(value: float, format_spec: str) -> str | None:
    """The number between two private characters, or None outside `unrounded`. The format is
    Python's, but `^` puts an arrow for the sign, and `.2g` is at most two decimals."""
    if not _unrounded.get() or not (found := _FORMAT.fullmatch(format_spec)):
        return None
    sign, decimals, kind = found.groups()
    scale, suffix = (100, "%") if kind == "%" else (1, "")
    return f"\ue000{scale * value:.6f} {decimals or 4}{'g' * (kind == 'g')}{sign}\ue001{suffix}"
