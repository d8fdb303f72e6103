"""The kinds of thing that a scenario can set, and how a user's value for each is read."""

import math
import re
from collections.abc import Mapping
from dataclasses import dataclass

from hiato.messages import Message, UserError, named, quoted

Setting = float | Mapping[int, float]
"""One number for the whole projection, or a path by year."""

_NUMBER = re.compile(r"[+-]?(\d+[.,]?\d*|[.,]\d+)([eE][+-]?\d+)?", re.ASCII)


class ScenarioError(UserError, ValueError):
    """A scenario that cannot be run; the message says what is allowed."""


@dataclass(frozen=True)
class Assumption:
    """A number in a range. Beyond `usual` it is legal but earns a note; `nudge` is the standard
    change whose effect the ready reckoner gives."""

    name: str
    label: str
    unit: str
    low: float
    high: float
    step: float
    baseline: float
    help: str
    usual: tuple[float, float] = (-math.inf, math.inf)
    nudge: float = 0

    @property
    def called(self) -> Message:
        return named(self.name, self.label)

    def check(self, given: object) -> float:
        """The number in `given`, which may be text with a decimal point or comma."""
        in_per_cent = isinstance(given, str) and self.unit.startswith("%")
        value = read_number(str(given).strip().removesuffix("%") if in_per_cent else given)
        if value is not None and self.low <= value <= self.high:
            return value
        facts = {
            "name": self.called,
            "low": self.low,
            "high": self.high,
            "unit": Message(self.unit),
        }
        if value is None:
            template = "{name} must be a number from {low:g} to {high:g} ({unit}), not {given}."
            raise ScenarioError(Message(template, given=quoted(given), **facts))
        template = "{name} must be from {low:g} to {high:g} ({unit}), not {given:.10g}."
        raise ScenarioError(Message(template, given=value, **facts))

    def read(self, given: object) -> Setting:
        """A number, or a path: `{2028: 3.5, 2031: 2}` or the text `2028:3.5;2031:2`."""
        if isinstance(given, Mapping):
            return self._path(list(given.items()))
        if isinstance(given, str) and ":" in (text := re.sub(r"(?<=\d)\s*=", ":", given)):
            return self._path([step.partition(":")[::2] for step in text.split(";")])
        return self.check(given)

    def _path(self, steps: list[tuple]) -> dict[int, float]:
        if not steps:
            template = 'The path for {name} is empty; write it as {{"2028": 1.5}}.'
            raise ScenarioError(Message(template, name=self.called))
        path = {}
        for key, value in steps:
            if not re.fullmatch(r"2[01]\d\d", str(key).strip(), re.ASCII):
                template = "The path for {name} takes years such as 2028, not {given}."
                raise ScenarioError(Message(template, name=self.called, given=quoted(key)))
            year = int(key)
            if year in path:
                template = "The path for {name} gives {year} twice."
                raise ScenarioError(Message(template, name=self.called, year=year))
            try:
                path[year] = self.check(value)
            except ScenarioError as error:
                problem = Message("In {year}, {problem}", year=year, problem=error.message)
                raise ScenarioError(problem) from None
        return dict(sorted(path.items()))


@dataclass(frozen=True)
class Switch(Assumption):
    """Off or on, held as 0 or 1."""

    def check(self, given: object) -> float:
        words = {"off": 0, "false": 0, "on": 1, "true": 1}
        value = words.get(str(given).strip().lower(), read_number(given))
        if value not in (0, 1):
            template = "{name} must be 0 (off) or 1 (on), not {given}."
            raise ScenarioError(Message(template, name=self.called, given=quoted(given)))
        return float(value)


@dataclass(frozen=True, kw_only=True)
class Judgement(Assumption):
    """Overrides the equation for `variable`, in the years given and no others."""

    variable: str

    def read(self, given: object) -> Setting:
        if isinstance(given, Mapping) or ":" in str(given).replace("=", ":"):
            return super().read(given)
        template = "{name} needs a year with each value, as in 2027:{example:g}, not {given}."
        raise ScenarioError(
            Message(template, name=self.called, example=self.nudge, given=quoted(given))
        )


class Hold(Judgement):
    """Fixes its variable in every quarter of a year."""


class YearEndHold(Hold):
    """Fixes its variable at years' ends, and joins those by straight lines."""


class AnnualHold(Judgement):
    """Fixes a year's result, which `variable` names. Its quarters are left to the model."""


@dataclass(frozen=True)
class Date(Assumption):
    """A quarter, held as a year and its fraction: 2028Q3 is 2028.5. Zero is at once."""

    def check(self, given: object) -> float:
        quarter = re.fullmatch(r"\s*(\d{4})[QT]([1-4])\s*", str(given), re.ASCII | re.IGNORECASE)
        value = int(quarter[1]) + (int(quarter[2]) - 1) / 4 if quarter else read_number(given)
        if value is None or value % 0.25 or not (value == 0 or self.low <= value <= self.high):
            template = "{name} must be a year or a quarter, such as 2028 or 2028Q3, not {given}."
            raise ScenarioError(Message(template, name=self.called, given=quoted(given)))
        return value

    def read(self, given: object) -> Setting:
        return self.check(given)


@dataclass(frozen=True, kw_only=True)
class Shock(Judgement):
    """Adds `scale` times its value to the equation, in a year's first quarter."""

    scale: float = 1


def read_number(given: object) -> float | None:
    if isinstance(given, str):
        text = given.strip().replace("−", "-")
        return float(text.replace(",", ".")) if _NUMBER.fullmatch(text) else None
    if isinstance(given, bool) or not hasattr(given, "__float__"):
        return None
    try:
        value = float(given)
    except OverflowError:
        return math.inf
    except TypeError:
        return None
    return None if math.isnan(value) else value


def as_text(setting: Setting) -> str:
    """Write a setting as text that `Assumption.read` parses back."""
    if isinstance(setting, Mapping):
        return ";".join(f"{year}:{as_text(value)}" for year, value in setting.items())
    return repr(setting + 0.0).removesuffix(".0")
