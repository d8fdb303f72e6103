"""Fill the cache with the slowest pages' results, ahead of a briefing."""

import time
from collections.abc import Callable
from contextlib import suppress

from hiato.messages import UserError
from hiato.service.jobs import Pending
from hiato.service.workspace import Workspace

POLL_SECONDS = 2


def warm_up(workspace: Workspace) -> None:
    """Run the slow jobs one at a time, so that a visitor's can start. Pages report failures."""
    time.sleep(POLL_SECONDS)  # the first page comes first
    from hiato.models.questions.potential import BY_QUARTER, gap_revisions, slow_fits
    from hiato.models.track_record.nowcasts import replay_nowcasts
    from hiato.models.track_record.projections import replay_projections

    def wait_for(function: Callable, *arguments: str) -> None:
        with suppress(UserError):
            while True:
                with suppress(Pending):
                    workspace.computed(function, workspace.data(), *arguments)
                    return
                time.sleep(POLL_SECONDS)

    wait_for(slow_fits, BY_QUARTER)
    for function in (gap_revisions, replay_nowcasts, replay_projections):
        wait_for(function)
