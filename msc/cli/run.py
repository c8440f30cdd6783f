"""msc run"""

from __future__ import annotations

import argparse
import contextlib
import os
import subprocess
import sys
from functools import partial
from pathlib import Path

from msc.backend.executables import cached_executable
from msc.cli.building import add_build_options, build_options, executable_of
from msc.cli.sources import add_source_options, load
from msc.cli.watching import add_watch_option
from msc.files import write_atomically
from msc.scratch import die_with, scratch_folder


def configure(parser: argparse.ArgumentParser) -> None:
    add_source_options(parser)
    add_build_options(parser)
    add_watch_option(parser)
    parser.add_argument("file", metavar="FILE", type=Path)
    parser.add_argument("arguments", metavar="ARG", nargs=argparse.REMAINDER)


def execute(options: argparse.Namespace) -> int:
    smalltalk80 = options.main, options.dialect, options.other_paths, options.groups
    request = options.file, options.folders, *smalltalk80
    cached = cached_executable(request, build_options(options))
    is_cacheable = options.file.is_file() or options.file.is_dir()  # and not a pipe
    if is_cacheable and not options.stats and (found := cached.load()):
        options.inputs.update(found.inputs)
        _become(cached.path_of(found), options)
    made = executable_of(load([options.file], options), options)
    if is_cacheable and cached.store(made):
        _become(cached.path_of(made), options)
    with scratch_folder() as scratch:
        executable = scratch.folder / "program"
        write_atomically(executable, made.content, 0o700)
        command = [executable, *options.arguments]
        return subprocess.call(command, preexec_fn=partial(die_with, os.getpid()))


def _become(executable: Path, options: argparse.Namespace) -> None:
    """Returns only if the cache cannot run it, as when it is mounted noexec."""
    sys.stderr.flush()
    with contextlib.suppress(OSError):
        os.execv(executable, [options.file.stem or "program", *options.arguments])
