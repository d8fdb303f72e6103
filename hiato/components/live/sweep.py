"""A page along one slider's whole range, for `sweep.js` to draw a drag from without asking.

The page is rendered at a few of the slider's steps. Each fragment's JSON is cut into its numbers
and the text around them, and the numbers are interpolated between steps whose text agrees.
"""

import json
import re
from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Any

import numpy as np

from hiato.components.live import replies
from hiato.components.live.link_state import THEME
from hiato.components.live.page import Page
from hiato.components.live.page_context import PageContext
from hiato.components.translations.unrounded import unrounded
from hiato.components.widgets import theme
from hiato.messages import UserError
from hiato.models.settings import Assumption
from hiato.service.interpolation import Sample, TooRough, sampled

_NUMBER = re.compile(r"(-?\d+\.\d+(?:e-?\d+)?|-?\d+e-\d+)")
_json = json.JSONEncoder(ensure_ascii=False, separators=(",", ":"), check_circular=False).encode


@dataclass(frozen=True)
class Cut(Sample):
    """A fragment's JSON: its `numbers`, as written, go between the pieces of text in `shape`."""

    shape: tuple[str, ...]
    numbers: list[str]


def page_along(
    slider: Assumption, page: Page, context: PageContext, later: bool, unseen: Collection[str]
) -> dict[str, Any] | None:
    """The `Slow` fragments if `later`, and else the others, with `slow` to say if any is in sight.
    None if part of the range has no solution, or the page changes too often to be worth it."""
    state, dark, slow = context.state, context[THEME] == "dark", False

    def render(value: float) -> replies.Reply:
        nonlocal slow
        moved = replace(state, scenario=state.scenario.but({slider.name: value}))
        fragments = page.render(context.showing(moved))
        slow = bool(replies.slow_in_sight(fragments, unseen))
        return (replies.dragged_later if later else replies.dragged)(fragments, dark, unseen)

    try:
        with unrounded():
            return sweep(slider, render) | {"colour": theme.css(theme.UNPINNED), "slow": slow}
    except (UserError, TooRough):
        return None


def sweep(slider: Assumption, render: Callable[[float], Mapping[str, object]]) -> dict[str, Any]:
    """`render` gives the fragments for a value, and must give the same ones for each."""
    names: list[str] = []
    cut = lru_cache(maxsize=None)(_cut)  # most fragments never change

    def sample(value: float) -> list[Cut]:
        fragments = render(value)
        names[:] = names or fragments
        if names != list(fragments):
            raise TooRough
        return [cut(_json(fragment)) for fragment in fragments.values()]

    steps, parts = sampled(slider, lambda values: [sample(value) for value in values])
    return {"steps": steps, "fragments": dict(zip(names, map(_packed, parts), strict=True))}


def _cut(written: str) -> Cut:
    parts = _NUMBER.split(written)
    return Cut(tuple(parts[::2]), np.array(parts[1::2], dtype=float), parts[1::2])


def _packed(cuts: Sequence[Any]) -> dict[str, list]:
    """Each shape's text once, with the numbers that never move written into it."""
    shapes = list(dict.fromkeys(cut.shape for cut in cuts))
    which = [shapes.index(cut.shape) for cut in cuts]
    texts, moving = [], []
    for at, shape in enumerate(shapes):
        alike = [cut for cut, its in zip(cuts, which, strict=True) if its == at]
        moving.append(np.ptp([cut.values for cut in alike], axis=0) > 0)
        pieces = [shape[0]]
        for moves, number, after in zip(moving[-1], alike[0].numbers, shape[1:], strict=True):
            if moves:
                pieces.append(after)
            else:
                pieces[-1] += number + after
        texts.append(pieces)
    values = [cut.values[moving[at]].round(6).tolist() for cut, at in zip(cuts, which, strict=True)]
    return {"texts": texts, "shapes": which, "values": values}
