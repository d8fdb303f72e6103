"""Numbers and dates as they are shown, in the language being spoken."""

import math
from collections.abc import Mapping

from hiato.components.translations import digits, period, tr
from hiato.components.translations.unrounded import marked
from hiato.models.settings import Assumption, Date, Setting, Switch

# fmt: off
MONTHS = ["January", "February", "March", "April", "May", "June", "July", "August", "September",
          "October", "November", "December"]
# fmt: on


class Number(str):
    """A number as it is shown. `plain` has the same decimals for a file, as in `-1234.5`, and is
    empty where there is no value."""

    plain = ""


def distance(value: float, base: float) -> str:
    """An arrow and its size, between the two as they are shown; empty where they look alike."""
    if mark := marked(value - round(base, 1), "^.1f"):
        return mark
    gap = round(value, 1) - round(base, 1)
    return f"{'▲' if gap > 0 else '▼'} {number(abs(gap))}" if gap else ""


def _number(shown: str, plain: str) -> Number:
    written = Number(shown)
    written.plain = plain
    return written


def number(value: float, decimals: int = 1, signed: bool = False, suffix: str = "") -> Number:
    """With thousands separated and no negative zero; a dash where there is no value."""
    if not math.isfinite(value):
        return Number("–")
    if mark := marked(value, f"{'+' * signed}.{decimals}f"):
        return Number(mark + suffix)
    sign = "+" if signed and round(value, decimals) else ""
    return _number(digits(f"{value:{sign}z,.{decimals}f}") + suffix, f"{value:z.{decimals}f}")


def exact(value: float, signed: bool = False, most: int | None = None) -> Number:
    """With the decimals that it has, or at `most` so many."""
    if mark := marked(value, f"{'+' * signed}.{most or 4}g"):
        return Number(mark)
    plain = f"{round(value, most) if most else value:z.10g}"
    return _number(digits(f"+{plain}" if signed and value > 0 else plain), plain)


def percent_chance(share: float) -> str:
    """In whole per cent, which never claims to be certain."""
    rounded = round(100 * share)
    return "<1" if rounded < 1 else ">99" if rounded > 99 else number(100 * share, 0)


def setting(declared: Assumption, value: Setting | None) -> str:
    if value is None:
        return tr("none")
    if isinstance(value, Mapping):
        return "; ".join(f"{year}: {setting(declared, step)}" for year, step in value.items())
    if isinstance(declared, Date):
        return period(f"{int(value)}Q{int(4 * (value % 1)) + 1}")
    if isinstance(declared, Switch):
        return tr("on") if value else tr("off")
    return exact(value)


def unit_of(declared: Assumption) -> str:
    """To go with `setting`, which writes a switch in words."""
    return "" if isinstance(declared, Switch | Date) else tr(declared.unit)


def month(label: str) -> str:
    """From `2026-08`."""
    return tr("{month} {year}", month=tr(MONTHS[int(label[5:]) - 1]), year=label[:4])
