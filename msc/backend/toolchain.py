"""The C compiler, and what it need compile only once: the runtime, the library and each unit."""

from __future__ import annotations

import os
import shutil
import time
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

from msc import cache
from msc.backend import tracing
from msc.backend.flags import Flags, words_in
from msc.backend.options import BuildOptions
from msc.backend.processes import Command, CommandFailed, processor_count, run_commands
from msc.cache import Inputs, Traced, TracedEntry
from msc.files import data_folder
from msc.scratch import Scratch, scratch_folder
from msc.syntax import CompileError

RUNTIME = data_folder("runtime_c")

_WORTH_SHARING = 250_000  # bytes of C

Files = Mapping[str, str]


class Unit(NamedTuple):
    """A file of generated C that is compiled on its own."""

    name: str
    files: Callable[[], Files]  # itself, and those that it includes
    identity: object = None  # all that its text follows from, if its object code is worth keeping


def runtime_sources(shared: bool = False) -> list[Path]:
    """An executable and a shared library start and end in different ways."""
    unwanted = RUNTIME / ("main.c" if shared else "embedding/library.c")
    return sorted(source for source in RUNTIME.rglob("*.c") if source != unwanted)


def write_files(folder: Path, files: Files) -> None:
    for name, text in files.items():
        (folder / name).parent.mkdir(exist_ok=True)
        (folder / name).write_text(text, "utf-8", "surrogateescape")


class Toolchain:
    def __init__(self, options: BuildOptions) -> None:
        self.flags = Flags(options)
        self.sources = runtime_sources(options.shared)
        self.command = self.flags.bearable(words_in("CC", "cc"))
        self.user_flags = self.flags.bearable(words_in("CFLAGS"))
        self.user_link_flags = self.flags.bearable(words_in("LDFLAGS"))
        self.inputs = Inputs()  # of all that it has made or found in the cache
        self._debugged_in = options.debug and os.getcwd()  # which -g writes into object code
        if shutil.which(self.command[0]) is None:
            raise CompileError.of(
                f"there is no C compiler: {self.command[0]} was not found",
                "install gcc or clang, or set CC; `msc interp` needs none",
            )

    @cached_property
    def stamp(self) -> str:
        """Changes whenever the same C and the same headers would make other object code."""
        files = [*self.sources, *RUNTIME.rglob("*.h"), *tracing.programs_in(self.command)]
        variables = [os.environ.get(each) for each in tracing.VARIABLES]
        flags = self.flags.runtime, self.user_flags
        return cache.key_of(self.command, flags, variables, cache.stamps(files))

    @cached_property
    def runtime(self) -> Traced:
        def make() -> Traced:
            with scratch_folder() as scratch:
                return self._archive(scratch, dict.fromkeys(self.sources, self.flags.runtime))

        runtime = TracedEntry("runtime", self.stamp).made_once(make)
        self.inputs.update(runtime.inputs)
        return runtime

    @cached_property
    def _generated_stamp(self) -> str:
        """Generated C includes only what the runtime does, so the runtime's inputs are its own."""
        return cache.key_of(self.stamp, self.runtime.inputs.encoded())

    def library_archive(self, identity: str, files: Callable[[], Files]) -> bytes:
        """The general library's object code."""

        def make() -> bytes:
            with scratch_folder() as scratch:
                write_files(scratch.folder, files())
                sources = {
                    source: [*flags, "-iquote", str(RUNTIME)]
                    for kind, flags in self.flags.library.items()
                    for source in sorted(scratch.folder.rglob(f"{kind}*.c"))
                }
                return self._archive(scratch, sources).content

        key = cache.key_of("library", self._generated_stamp, self.flags.library, identity)
        return cache.made_once(key, make)

    def _archive(self, scratch: Scratch, sources: Mapping[Path, list[str]]) -> Traced:
        """Each source comes with its flags."""
        archive, start = scratch.folder / "archive.a", time.time_ns()
        objects = {source: scratch.folder / f"{n}.o" for n, source in enumerate(sources)}
        self._run(scratch, (self._compiling(c, o, sources[c]) for c, o in objects.items()))
        if not all(each.exists() for each in objects.values()):
            raise CompileError.of(f"{self.command[0]} made nothing; check CC and CFLAGS")
        self._run(scratch, [[*words_in("AR", "ar"), "rcsD", archive, *objects.values()]])
        headers = (each for made in objects.values() for each in tracing.headers_of(made))
        return Traced(archive.read_bytes(), self._inputs(scratch, start, headers))

    def _compiling(self, source: Path, made: Path, flags: Sequence[str | Path]) -> Command:
        told = [*flags, *self.user_flags, *tracing.compiler_flags(made), "-pipe"]
        return [*self.command, *told, "-c", source, "-o", made]

    def _inputs(
        self, scratch: Scratch, start: int, read: Iterable[str], link_flags: Sequence[str] = ()
    ) -> Inputs:
        inputs, own = Inputs(), (str(scratch.folder), str(RUNTIME))
        foreign = (path for path in read if not path.startswith(own))
        words = [*self.command[1:], *self.user_flags, *link_flags]
        inputs.add_read_since(start, tracing.with_rivals(foreign, words))
        return inputs

    def compile_primitives(self, scratch: Scratch, name: str, files: Files, original: Path) -> Path:
        """The file `name` includes a copy of the user's, `original`. Answers the object file."""
        source = scratch.folder / name
        made, flags = source.with_suffix(".o"), self.flags.primitives

        def make() -> Traced:
            start = time.time_ns()
            self._run(
                scratch,
                [self._compiling(source, made, [*flags, "-I", RUNTIME / "include"])],
                failure=f"the primitives in {original} do not compile",
                hidden=source.parent,
            )
            return Traced(made.read_bytes(), self._inputs(scratch, start, tracing.headers_of(made)))

        write_files(scratch.folder, files)
        entry = TracedEntry(self._generated_stamp, flags, self._debugged_in, name, files)
        content, inputs = entry.made_once(make)
        made.write_bytes(content)
        self.inputs.update(inputs)
        return made

    def compile(self, scratch: Scratch, units: Sequence[Unit], flags: list[str]) -> list[Path]:
        """Answers the object files. One unit is generated while another is being compiled."""
        objects = [(scratch.folder / unit.name).with_suffix(".o") for unit in units]
        stamp = cache.key_of("unit", self._generated_stamp, flags, self._debugged_in)
        keys: dict[Path, str] = {}

        def commands() -> Iterator[Command]:
            for unit, made in zip(units, objects, strict=True):
                if unit.identity is not None:
                    key = cache.key_of(stamp, unit.identity)
                    if (content := cache.load(key)) is not None:
                        made.write_bytes(content)
                        continue
                    keys[made] = key
                write_files(scratch.folder, unit.files())
                told = [*flags, *self._parallel_flags(scratch), "-iquote", str(RUNTIME)]
                yield self._compiling(scratch.folder / unit.name, made, told)

        self._run(scratch, commands())
        for made, key in keys.items():
            cache.store(key, made.read_bytes())
        return objects

    def link(
        self, scratch: Scratch, objects: list[Path], archives: Sequence[bytes], flags: list[str]
    ) -> bytes:
        """The flags are those of the objects, for link-time optimisation."""
        executable, start = scratch.folder / "program", time.time_ns()
        for number, content in enumerate([*archives, self.runtime.content]):
            objects = [*objects, scratch.folder / f"archive{number}.a"]
            objects[-1].write_bytes(content)
        told = [*flags, *self._parallel_flags(scratch), *self.user_flags, "-pipe"]
        linking = [*self.flags.link, tracing.LINKER_FLAG, *self.user_link_flags]
        (said,) = self._run(scratch, [[*self.command, *told, *objects, "-o", executable, *linking]])
        read = filter(None, map(tracing.linked_file, said.splitlines()))
        self.inputs.update(self._inputs(scratch, start, read, self.user_link_flags))
        return executable.read_bytes()

    def _parallel_flags(self, scratch: Scratch) -> list[str]:
        """gcc can share one large file among processors, by way of link-time optimisation."""
        processors = min(processor_count(), 8)
        if "-O0" in self.flags.program or not self.flags.allows_lto or processors == 1:
            return []
        if sum(each.stat().st_size for each in scratch.folder.glob("*.c")) < _WORTH_SHARING:
            return []
        asked = [*self.command, "-print-prog-name=lto-wrapper"]
        try:
            wrapper = run_commands(scratch, [asked])[0].strip()
        except CommandFailed:
            return []
        is_gcc = os.path.isabs(wrapper) and os.path.exists(wrapper) and shutil.which("make")
        parts = 3 * processors  # gcc cannot foresee how long each takes
        return [f"-flto={processors}", f"--param=lto-partitions={parts}"] if is_gcc else []

    def _run(
        self,
        scratch: Scratch,
        commands: Iterable[Command],
        failure: str | None = None,
        hidden: Path | None = None,
    ) -> list[str]:
        """Lines of the report that name the folder `hidden` would mean nothing to the user."""
        try:
            return run_commands(scratch, commands)
        except CommandFailed as error:
            said = error.output.strip().splitlines()
            said = [line for line in said if not tracing.linked_file(line)]
            if hidden:
                said = [line for line in said if str(hidden) not in line or "error" in line]
            raise CompileError.of(
                failure or f"{error.tool} failed; check CC, CFLAGS, and the libraries in LDFLAGS",
                "\n".join([f"{error.tool} said:", *said[:30]]) if said else None,
            ) from None
