"""What the C compiler is told."""

from __future__ import annotations

import os
import shlex

from msc.backend.options import BuildOptions
from msc.syntax import CompileError

_COMMON_FLAGS = (
    "-std=gnu11",
    "-fno-strict-aliasing",
    "-ffp-contract=off",  # floats must round as the interpreter's do
    "-fno-math-errno",
    "-fno-stack-protector",
    "-U_FORTIFY_SOURCE",
    "-ffunction-sections",
    "-fdata-sections",
)
_SHARED_FLAGS = ("-fPIC", "-fvisibility=hidden", "-DMS_SHARED_LIBRARY")


def words_in(variable: str, default: str = "") -> list[str]:
    try:
        return shlex.split(os.environ.get(variable, "").strip() or default)
    except ValueError as error:
        raise CompileError.of(f"cannot read {variable}: {error}") from None


class Flags:
    """What any C compiler is given, before CFLAGS and LDFLAGS."""

    def __init__(self, options: BuildOptions) -> None:
        common = [*_COMMON_FLAGS, "-g" if options.debug else "-fno-asynchronous-unwind-tables"]
        common += _SHARED_FLAGS if options.shared else ["-fno-pie"]
        self.runtime = ["-O2", *common]
        # Without tail calls, endless recursion overflows the stack, as it does when interpreted.
        self.program = ["-O2" if options.level else "-O0", *common, "-fno-optimize-sibling-calls"]
        if options.dispatch != "icp":
            self.program.append(f"-DMS_EXECUTE=ms_execute_by_{options.dispatch.replace('-', '_')}")
        self._alignment = ["-falign-functions=64", "-falign-loops=64"] if options.level > 1 else []
        # By how the names of the general library's files start.
        self.library = {
            "fast": self.program,
            "small": ["-Os" if options.level else "-O0", *self.program[1:]],
        }
        # What C lets pass here would answer a value that is none.
        mistakes = ("return-type", "implicit-function-declaration", "int-conversion")
        self.primitives = [*self.runtime, *(f"-Werror={each}" for each in mistakes)]
        self.link = ["-static" if options.static else "-no-pie"]
        if options.shared:
            self.link = ["-shared", "-Wl,-Bsymbolic", "-Wl,--undefined=ms_python_start"]
        self.link += ["-Wl,--gc-sections", "-Wl,--as-needed", "-lm"]
        # gcc's -flto names a section after each symbol, and -g's symbols are unfit for that.
        self.allows_lto = not options.debug

    def for_program(self, has_general_code: bool) -> list[str]:
        """Where a loop lies can change its time by half, but general code is too long to align."""
        return self.program if has_general_code else [*self.program, *self._alignment]

    def bearable(self, words: list[str]) -> list[str]:
        """The user's words, without those that would break this build."""
        return [each for each in words if self.allows_lto or each.partition("=")[0] != "-flto"]
