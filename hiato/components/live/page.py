"""What a page is made of. docs/extending.md walks through one."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field

from dash.development.base_component import Component
from markupsafe import Markup

from hiato.components.live.link_state import LinkState
from hiato.components.live.page_context import PageContext
from hiato.components.widgets.charts import Chart
from hiato.components.widgets.choices import Choice
from hiato.components.widgets.tables import Table

Fragment = str | Markup | Component | list | Chart | Table
"""Text for a `slot`, a chart for a `chart_card`, and anything else for a `region`."""

Fragments = Mapping[str, Fragment | Callable[[], Fragment]]
"""Fragments by name. One given as a function is left out of a drag and follows on release, in a
request of its own; if it raises `UserError` or `Pending`, the message is shown in its place."""


@dataclass(frozen=True)
class Slow:
    """A fragment that comes after the others, in a drag too: the drag has a second sweep for these.
    Until that has come it shows the `draft`, which must be quick, or is dimmed."""

    compute: Callable[[], Fragment]
    draft: Callable[[], Fragment] | None = None

    def __call__(self) -> Fragment:
        return self.compute()


@dataclass(frozen=True)
class File:
    name: str
    content: bytes


@dataclass(frozen=True, kw_only=True)
class Page:
    """`layout` is drawn once. `render` fills it, and again after every change.

    `actions` and `uploads` are what its buttons do: each returns the state to show next.
    """

    layout: Callable[[PageContext], Component]
    render: Callable[[PageContext], Fragments]
    choices: Callable[[PageContext], Iterable[Choice]] = lambda context: ()
    actions: Mapping[str, Callable[[PageContext, str], LinkState]] = field(default_factory=dict)
    uploads: Mapping[str, Callable[[PageContext, File], LinkState]] = field(default_factory=dict)
    downloads: Mapping[str, Callable[[PageContext], File]] = field(default_factory=dict)
