"""The C compiler, and the runtime that it builds once for each user."""

from __future__ import annotations

import os
import shlex
import shutil
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path

from msc import cache
from msc.backend.options import BuildOptions
from msc.backend.processes import Command, CommandFailed, processor_count, run_commands
from msc.files import data_folder
from msc.scratch import Scratch, scratch_folder
from msc.syntax import CompileError

RUNTIME = data_folder("runtime_c")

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
_WORTH_SHARING = 400_000  # bytes of C
_SHARED_FLAGS = ("-fPIC", "-fvisibility=hidden", "-DMS_SHARED_LIBRARY")


def runtime_sources(shared: bool = False) -> list[Path]:
    """An executable and a shared library start and end in different ways."""
    unwanted = RUNTIME / ("main.c" if shared else "embedding/library.c")
    return sorted(source for source in RUNTIME.rglob("*.c") if source != unwanted)


def write_files(folder: Path, files: Mapping[str, str]) -> None:
    for name, text in files.items():
        (folder / name).parent.mkdir(exist_ok=True)
        (folder / name).write_text(text, "utf-8", "surrogateescape")


def _words(variable: str, default: str = "") -> list[str]:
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


class Toolchain:
    def __init__(self, options: BuildOptions) -> None:
        self.flags = Flags(options)
        self.sources = runtime_sources(options.shared)
        self.command = self.flags.bearable(_words("CC", "cc"))
        self.user_flags = self.flags.bearable(_words("CFLAGS"))
        self.user_link_flags = self.flags.bearable(_words("LDFLAGS"))
        found = shutil.which(self.command[0])
        if found is None:
            raise CompileError.of(
                f"there is no C compiler: {self.command[0]} was not found",
                "install gcc or clang, or set CC; `msc interp` needs none",
            )
        self.identity = (self.command, self.user_flags, cache.stamps([Path(found).resolve()]))

    def stamp(self) -> str:
        """Changes whenever the same C would make another runtime."""
        files = [*self.sources, *RUNTIME.rglob("*.h")]
        return cache.key_of("runtime", self.identity, self.flags.runtime, cache.stamps(files))

    def compile_primitives(self, scratch: Scratch, name: str, original: Path) -> Path:
        """The file `name` includes a copy of the user's, `original`. Answers the object file."""
        unit = scratch.folder / name
        command = [*self.command, *self.flags.primitives, *self.user_flags]
        self._run(
            scratch,
            [*command, "-I", RUNTIME / "include", "-c", unit, "-o", unit.with_suffix(".o")],
            failure=f"the primitives in {original} do not compile",
            hidden=unit.parent,
        )
        return unit.with_suffix(".o")

    def library_archive(self, identity: bytes, files: Callable[[], Mapping[str, str]]) -> bytes:
        """The general library's object code."""

        def make() -> bytes:
            with scratch_folder() as scratch:
                write_files(scratch.folder, files())
                sources = {
                    source: [*flags, "-iquote", str(RUNTIME)]
                    for kind, flags in self.flags.library.items()
                    for source in sorted(scratch.folder.rglob(f"{kind}*.c"))
                }
                return self._archive(scratch, sources)

        return cache.made_once(
            cache.key_of("library", self.stamp(), self.flags.library, identity), make
        )

    def link(
        self,
        scratch: Scratch,
        source: Path,
        objects: Sequence[Path],
        archives: Sequence[bytes],
        executable: Path,
    ) -> None:
        own_flags = self.flags.for_program(has_general_code=bool(archives))
        for number, content in enumerate([*archives, self.runtime_archive()]):
            objects = [*objects, executable.with_name(f"archive{number}.a")]
            objects[-1].write_bytes(content)
        flags = [*own_flags, *self._parallel_flags(scratch, source), *self.user_flags]
        compiler = [*self.command, *flags, "-pipe"]
        linking = [*self.flags.link, *self.user_link_flags]
        self._run(
            scratch,
            [*compiler, "-iquote", RUNTIME, source, *objects, "-o", executable, *linking],
        )

    def _parallel_flags(self, scratch: Scratch, source: Path) -> list[str]:
        """gcc can share one large file among processors, by way of link-time optimisation."""
        size = sum(each.stat().st_size for each in source.parent.glob("*.c"))
        processors = min(processor_count(), 8)
        is_worthwhile = "-O0" not in self.flags.program and size >= _WORTH_SHARING
        if not is_worthwhile or not self.flags.allows_lto or processors == 1:
            return []
        asked = [*self.command, "-print-prog-name=lto-wrapper"]
        try:
            wrapper = run_commands(scratch, asked)[0].strip()
        except CommandFailed:
            return []
        is_gcc = os.path.isabs(wrapper) and os.path.exists(wrapper) and shutil.which("make")
        return [f"-flto={processors}", f"--param=lto-partitions={processors}"] if is_gcc else []

    def runtime_archive(self) -> bytes:
        def make() -> bytes:
            with scratch_folder() as scratch:
                return self._archive(scratch, dict.fromkeys(self.sources, self.flags.runtime))

        return cache.made_once(self.stamp(), make)

    def _archive(self, scratch: Scratch, sources: Mapping[Path, list[str]]) -> bytes:
        """Each source comes with its flags."""
        folder = scratch.folder
        objects = {source: folder / f"{n}.o" for n, source in enumerate(sources)}
        commands: list[Command] = [
            [*self.command, *sources[c], *self.user_flags, "-pipe", "-c", c, "-o", o]
            for c, o in objects.items()
        ]
        self._run(scratch, *commands)
        if not all(each.exists() for each in objects.values()):
            raise CompileError.of(f"{self.command[0]} made nothing; check CC and CFLAGS")
        self._run(scratch, [*_words("AR", "ar"), "rcsD", folder / "archive.a", *objects.values()])
        return (folder / "archive.a").read_bytes()

    def _run(
        self,
        scratch: Scratch,
        *commands: Command,
        failure: str | None = None,
        hidden: Path | None = None,
    ) -> None:
        """Lines of the report that name the folder `hidden` would mean nothing to the user."""
        tool = commands[0][0]
        try:
            run_commands(scratch, *commands)
        except OSError as error:
            raise CompileError.of(f"cannot run {tool}: {error.strerror}") from None
        except CommandFailed as error:
            said = error.output.strip().splitlines()
            if hidden:
                said = [line for line in said if str(hidden) not in line or "error" in line]
            raise CompileError.of(
                failure or f"{tool} failed; check CC, CFLAGS, and the libraries in LDFLAGS",
                "\n".join([f"{tool} said:", *said[:30]]) if said else None,
            ) from None
