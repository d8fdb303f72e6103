"""The ways to start the command, and how it ends when the machine lets it down."""

import os
import signal
import stat
import subprocess
import sys
from pathlib import Path

import pytest

from hiato import __version__
from scripts.local_server import HIATO

posix = pytest.mark.skipif(os.name != "posix", reason="needs POSIX signals, limits and permissions")
full_device = pytest.mark.skipif(not Path("/dev/full").exists(), reason="there is no /dev/full")


def run(*command, **options):
    streams = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
    return subprocess.run(command, encoding="utf-8", timeout=240, **streams | options)


def after(preamble, *arguments, **options):
    """The command, in a process that has run some code first."""
    code = f"{preamble}\nfrom hiato.cli import main\nmain()"
    return run(sys.executable, "-B", "-c", code, *arguments, **options)


FULL_DISK = "import resource; resource.setrlimit(resource.RLIMIT_FSIZE, (1000, 1000))"


@pytest.mark.slow
def test_every_way_to_start_takes_the_flags(root, tmp_path):
    (tmp_path / "typer.py").write_text("raise SystemExit('the wrong module was imported')")
    for command in ([HIATO], [sys.executable, "-m", "hiato"], [sys.executable, root / "app.py"]):
        assert run(*command, "--version", cwd=tmp_path).stdout == f"hiato {__version__}\n"


@pytest.mark.parametrize("command", ["", "run", "data", "data import", "sectors decompose"])
def test_h_is_help(hiato, command):
    code, out, _ = hiato(*command.split(), "-h")
    assert code == 0 and out.startswith(f"Usage: hiato {command}")


@full_device
@pytest.mark.parametrize("command", ["data list", "--help"])
def test_output_to_a_full_disk_is_one_message(command):
    with Path("/dev/full").open("w") as full:
        ended = run(HIATO, *command.split(), stdout=full)
    message = "Error: Cannot write the output: No space left on device.\n"
    assert (ended.returncode, ended.stderr) == (2, message)


@full_device
def test_a_full_log_changes_no_exit_code():
    with Path("/dev/full").open("w") as full:
        assert run(HIATO, "run", "rosy", stderr=full).returncode == 2


def test_a_narrow_code_page_loses_no_name(tmp_path):
    (tmp_path / "a.csv").write_text("period,π\n2020,1\n2021,2\n", "utf-8")
    narrow = os.environ | {"PYTHONIOENCODING": "cp1252"}
    printed = run(HIATO, "data", "read", tmp_path / "a.csv", env=narrow).stdout
    assert printed.startswith("period,\\u03c0\n")


@posix
@pytest.mark.slow
def test_a_full_disk_costs_only_the_cache(tmp_path):
    ended = after(FULL_DISK, "run", env=os.environ | {"HIATO_HOME": str(tmp_path)})
    assert ended.returncode == 0 and ended.stdout.startswith("period,")
    assert ended.stderr.count("Cannot keep estimates") == 1 and "Traceback" not in ended.stderr
    assert all(file.stat().st_size < 1000 for file in (tmp_path / "cache/results").iterdir())


@posix
@pytest.mark.slow
def test_a_failed_export_leaves_the_file_it_was_to_replace(model, tmp_path):
    file = tmp_path / "briefing.html"
    file.write_text("yesterday's")
    ended = after(FULL_DISK, "export", "optimistic", "--output", file)
    assert ended.returncode == 2 and f"Cannot write {file}: File too large" in ended.stderr
    assert (list(tmp_path.iterdir()), file.read_text()) == ([file], "yesterday's")


@posix
@pytest.mark.slow
def test_an_export_keeps_a_files_permissions_and_links(hiato, tmp_path):
    file, link = tmp_path / "private.html", tmp_path / "latest.html"
    file.touch(0o600)
    link.symlink_to(file)
    assert hiato("export", "baseline", "--output", link)[0] == 0
    assert link.is_symlink() and "<html" in file.read_text("utf-8")
    assert stat.S_IMODE(file.stat().st_mode) == 0o600


CTRL_C = """
import signal, sys
signal.signal(signal.SIGINT, signal.default_int_handler)
def press(event, arguments):
    if event == "import" and arguments[0] == {module!r}:
        try:
            signal.raise_signal(signal.SIGINT)
        except KeyboardInterrupt:
            raise ImportError("as compiled libraries do")
sys.addaudithook(press)
"""


@posix
@pytest.mark.parametrize("module", ["typer", "numpy", "hiato.components.exports"])
def test_ctrl_c_is_quiet_while_a_library_loads(module, tmp_path):
    arguments = ["export", "baseline", "--output", tmp_path / "a.html"]
    ended = after(CTRL_C.format(module=module), *arguments)
    assert (ended.returncode, ended.stderr.strip()) == (128 + signal.SIGINT, "")
