"""English and Brazilian Portuguese. Code is written in English; the files here have the rest."""

import re
import string
import tomllib
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from functools import cache
from pathlib import Path

from hiato.components.translations.unrounded import marked
from hiato.messages import Message

LANGUAGES = ("en", "pt")
TRANSLATIONS = Path(__file__).parent

_language = ContextVar("language", default="en")
_QUARTER = re.compile(r"(\d{4})Q([1-4])")
_WORD = re.compile(r"[^\W\d_]{2}")
_FIELD = re.compile(r"\{.*?\}")
_BRAZILIAN_MARKS = str.maketrans(",.", ".,")

untranslated: set[str] = set()
"""English that was shown for want of a translation. The tests keep this empty."""


class Verbatim(str):
    """Text that `tr` leaves alone: a user's, a code, or something already translated."""


@contextmanager
def speaking(code: str) -> Iterator[None]:
    token = _language.set(code)
    try:
        yield
    finally:
        _language.reset(token)


def language() -> str:
    return _language.get()


def tr(text: str, /, **values: object) -> Verbatim:
    """`text` in the language being spoken, filled in with `values`.

    Numbers and quarters among the values are written as that language does. Other text among them
    goes in as it is, so translate a label before passing it.
    """
    if isinstance(text, Verbatim):
        return text
    if isinstance(text, Message):
        values, text = text.values, text.template
    if language() == "pt":
        if text in catalogue():
            text = catalogue()[text]
        elif _WORD.search(_FIELD.sub("", text)):
            untranslated.add(text)
    return Verbatim(_Localiser().format(text, **values) if values else period(text))


def digits(written: str) -> str:
    """A number as Python writes it, with the language's marks and a true minus sign."""
    written = written.replace("-", "−")
    return written.translate(_BRAZILIAN_MARKS) if language() == "pt" else written


def period(label: object) -> str:
    """`2027Q1` is `2027T1` in Portuguese."""
    match = _QUARTER.fullmatch(str(label))
    return f"{match[1]}T{match[2]}" if match and language() == "pt" else str(label)


@cache
def catalogue() -> dict[str, str]:
    files = sorted(TRANSLATIONS.glob("*.toml"))
    return {k: v for file in files for k, v in tomllib.loads(file.read_text("utf-8")).items()}


class _Localiser(string.Formatter):
    def format_field(self, value: object, format_spec: str) -> str:
        if isinstance(value, Message):
            return tr(value)
        if isinstance(value, int | float):
            return marked(value, format_spec) or digits(format(value, format_spec))
        return period(value)
