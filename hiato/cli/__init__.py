"""The `hiato` command: parses, calls, prints. Each module in `commands` adds its own."""

import sys
from importlib import import_module
from pkgutil import iter_modules

import typer

from hiato.cli import commands
from hiato.messages import Refusal, tell
from hiato.starting import loading_for_good, single_threaded_algebra


def main() -> None:
    single_threaded_algebra()
    hiato = typer.Typer(add_completion=False, rich_markup_mode=None, pretty_exceptions_enable=False)
    with loading_for_good():
        for module in iter_modules(commands.__path__):
            import_module(f"{commands.__name__}.{module.name}").register(hiato)
    try:
        hiato(prog_name="hiato")
    except Refusal as refusal:
        tell(f"Error: {refusal}")
        sys.exit(2)
