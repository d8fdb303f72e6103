"""The `hiato` command: parses, calls, prints. Each module in `commands` adds its own."""

import sys
from importlib import import_module
from pkgutil import iter_modules

import typer

from hiato.cli import commands
from hiato.messages import Refusal, tell


def main() -> None:
    hiato = typer.Typer(add_completion=False, rich_markup_mode=None, pretty_exceptions_enable=False)
    for module in iter_modules(commands.__path__):
        import_module(f"{commands.__name__}.{module.name}").register(hiato)
    try:
        hiato(prog_name="hiato")
    except Refusal as refusal:
        tell(f"Error: {refusal}")
        sys.exit(2)
