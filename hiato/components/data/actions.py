"""What the Data page's buttons do. On a shared server they change only the visitor's link."""

import time
from contextlib import suppress

from flask import current_app, has_app_context

from hiato.components.data import choices as c
from hiato.components.data.preview import proposal, read
from hiato.components.page import File
from hiato.components.screen import Screen
from hiato.components.view import View
from hiato.data import reading, store, uploads
from hiato.data.importing import guessed
from hiato.data.reading import Ambiguous
from hiato.data.stored_set import StoredSet
from hiato.messages import Message, Refusal
from hiato.vetting import vetted

SHARED_REFRESH_SECONDS = 3600  # visitors share one round of requests to the providers


def is_local() -> bool:
    return has_app_context() and current_app.config.get("HIATO_LOCAL", False)


def changes_the_default(screen: Screen) -> bool:
    return is_local() and screen.data.name == store.default_name()


def drop(screen: Screen, file: File) -> View:
    """A file that no option could make readable is refused at once."""
    key, name, column = uploads.put(file.name, file.content), "", ""
    with suppress(Ambiguous):
        name, column = guessed(read(key, reading.Options()))
    name = name or screen.view.choices.get("data.series", "")
    target = name if name in c.TARGET.options else None
    return cancel(screen).choosing({c.FILE.name: key, c.TARGET.name: target, c.COLUMN.name: column})


def cancel(screen: Screen, argument: str = "") -> View:
    return screen.view.choosing({choice.name: None for choice in c.IMPORT})


def confirm(screen: Screen, argument: str) -> View:
    proposed = proposal(screen)
    view = stored(screen, proposed.drafted(screen.data))
    return view.choosing({"data.series": next(iter(proposed.series))})


def refresh(screen: Screen, attempt: str) -> View:
    from hiato.data.refreshing import news

    attempt = attempt if is_local() else str(time.time() // SHARED_REFRESH_SECONDS)
    # The set's name is part of the call, since what is asked for depends on what was imported.
    found = screen.computed(news, f"{screen.data.name} {attempt}")
    if found.series:
        return stored(screen, found.drafted(screen.data))
    if found.failures:
        template = "There is nothing new. Series that could not be refreshed: {n}. {first}"
        raise Refusal(Message(template, n=len(found.failures), first=found.notes[0]))
    raise Refusal(Message("There is nothing new: the data are up to date."))


def undo(screen: Screen, shown: str) -> View:
    """`shown` is the set that the button was drawn for, so that a second click undoes no more."""
    change = store.change_of(screen.data.name)
    if change is None or shown != screen.data.name:
        return screen.view
    return _showing(screen, store.undo() if changes_the_default(screen) else change.parent)


def use_by_default(screen: Screen, argument: str) -> View:
    if not is_local():
        raise Refusal(Message("On a shared server, only the command line changes the default."))
    vetted(screen.workspace, screen.data)
    store.make_default(screen.data.name)
    return _showing(screen, screen.data.name)


def back_to_default(screen: Screen, argument: str) -> View:
    return _showing(screen, store.default_name())


def stored(screen: Screen, new: StoredSet) -> View:
    """The view on this set, which is the default from now on where the visitor may change that."""
    if new.repeats(screen.data):
        raise Refusal(Message("Nothing changed: the data in use have these values already."))
    vetted(screen.workspace, new.data)
    if changes_the_default(screen):
        store.adopt(new)
    else:
        store.keep(new)
    return _showing(screen, new.name)


def _showing(screen: Screen, name: str) -> View:
    """The view on this set, which a link names unless it is the default."""
    view, series = cancel(screen), screen.view.choices.get("data.series")
    return view.choosing(
        {
            "data": None if name == store.default_name() else name,
            "as_of": None,
            "data.series": series if series in store.dataset(name).series else None,
        }
    )
