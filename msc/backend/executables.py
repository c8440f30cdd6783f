"""Executables in the cache, so that an unchanged program starts without compiling."""

from __future__ import annotations

import os

from msc import cache
from msc.backend.options import BuildOptions
from msc.backend.toolchain import Toolchain
from msc.files import data_folder


def cached_executable(request: object, options: BuildOptions) -> cache.TracedEntry:
    """`request` is whatever says which program is meant."""
    own_files = [*data_folder("kernel_modules").rglob("*.ms"), *data_folder("templates").iterdir()]
    toolchain = Toolchain(options)
    return cache.TracedEntry(
        (request, options, os.getcwd(), os.environ.get("MSC_PATH")),
        (cache.compiler_stamp(), cache.stamps(own_files)),
        (toolchain.stamp, toolchain.user_link_flags),
    )
