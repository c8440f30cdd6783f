"""Running msc as a user does."""

import os
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
MSC = [sys.executable, "-m", "msc"]
WAYS = ("interp", "O0", "O1", "O2")
BACK_ENDS = ("interp", "O2")


def environment(extra=None):
    return {**os.environ, "PYTHONPATH": str(ROOT), **(extra or {})}


def call(command, *, input="", env=None, cwd=None, timeout=600):
    """Runs a command to its end. Its output is bytes if `input` is, and text otherwise."""
    text = {} if isinstance(input, bytes) else {"encoding": "utf-8", "errors": "surrogateescape"}
    return subprocess.run(
        [str(word) for word in command],
        input=input,
        capture_output=True,
        env=environment(env),
        cwd=cwd,
        timeout=timeout,
        **text,
    )


def msc(*arguments, **options):
    return call([*MSC, *arguments], **options)


def command_for(way, source, *flags):
    """The command that runs a source file, after building it beside the source if need be."""
    if way == "interp":
        return [*MSC, "interp", *flags, str(source)]
    executable = Path(tempfile.mkdtemp(dir=scratch_folder.name), "program")
    built = msc("build", f"-{way}", *flags, source, "-o", executable)
    assert built.returncode == 0, built.stderr
    return [str(executable)]


def run_program(way, text, *arguments, **options):
    """Runs source text, interpreted or at a level of optimisation."""
    source = Path(tempfile.mkdtemp(dir=scratch_folder.name), "Main.ms")
    source.write_text(text, encoding="utf-8")
    return call([*command_for(way, source), *arguments], **options)


def main_module(body, declarations=""):
    """A program that uses 'Standard' and evaluates some temporaries and statements."""
    return (
        f"{{ module 'Main' {{ use 'Standard' }} {declarations}\n"
        f"main -> {{ expression [ {body} ] value }} }}\n"
    )


def output_of(way, body, declarations="", **options):
    result = run_program(way, main_module(body, declarations), **options)
    assert (result.returncode, result.stderr) == (0, ""), result.stderr
    return result.stdout


scratch_folder = tempfile.TemporaryDirectory(prefix="msc-tests-")
