"""The steps of a build."""

from __future__ import annotations

import shlex
import shutil
from pathlib import Path

from msc.backend import plain_library
from msc.backend.foreign import Companions
from msc.backend.generation import Generator, templates
from msc.backend.names import identifier
from msc.backend.options import BuildOptions
from msc.backend.progress import Progress
from msc.backend.toolchain import RUNTIME, Flags, Toolchain, runtime_sources
from msc.optimizer import Plan, optimize
from msc.optimizer.warnings import warn
from msc.program import Program
from msc.scratch import Scratch, scratch_folder
from msc.syntax import CompileError


class Build:
    def __init__(self, program: Program, options: BuildOptions) -> None:
        self.options = options
        self.progress = Progress()
        self.companions = Companions(program)
        self.plan = self.optimized(program)
        self.stem = identifier(program.main.module.name) or "Main"
        with self.progress("generating C"):
            self.files = self.generated(Generator(self.plan, options))

    def optimized(self, program: Program) -> Plan:
        plan = optimize(program, self.options.level, self.progress, self.options.debug)
        warn(plan)
        return plan

    def generated(self, generator: Generator) -> dict[str, str]:
        files = {}
        if self.plan.is_open:
            files[plain_library.FILE_NAME] = plain_library.set_library_apart(generator, self.stem)
        self.supplement(generator)
        return generator.files(self.stem) | self.companions.files | files

    def supplement(self, generator: Generator) -> None:
        if self.plan.program.foreign_primitives:
            declarations = self.companions.declarations(generator.statics)
            generator.supplements[f"{self.stem}_primitives.h"] = declarations

    def objects(self, toolchain: Toolchain, scratch: Scratch) -> list[Path]:
        """What is compiled apart from the program."""
        units = self.companions.units.items()
        made = [toolchain.compile_primitives(scratch, unit, original) for unit, original in units]
        if self.plan.is_open:
            made.append(toolchain.compile_library(scratch, plain_library.FILE_NAME))
        return made

    def executable(self) -> bytes:
        toolchain = Toolchain(self.options)
        with self.progress("compiling C"), scratch_folder() as scratch:
            folder = scratch.folder
            self._write_files(folder)
            objects = self.objects(toolchain, scratch)
            toolchain.link(scratch, folder / f"{self.stem}_program.c", objects, folder / "program")
            return (folder / "program").read_bytes()

    def emit_c(self, folder: Path, executable_name: str) -> None:
        """A folder that make builds with no Python."""
        taken = {"Makefile", "runtime", *(name.partition("/")[0] for name in self.files)}
        if executable_name in taken:
            message = f"the executable cannot be {executable_name}, since its C needs that name"
            raise CompileError.of(message, "name another with -o")
        folder.mkdir(parents=True, exist_ok=True)
        self._write_files(folder)
        for source in [*runtime_sources(), *RUNTIME.rglob("*.h")]:
            copy = folder / "runtime" / source.relative_to(RUNTIME)
            copy.parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(source, copy)
        flags = Flags(self.options)
        makefile = templates().get_template("Makefile.j2")
        text = makefile.render(
            program_flags=flags.program,
            runtime_flags=flags.runtime,
            primitive_flags=flags.primitives,
            link_flags=flags.link,
            primitive_sources=list(self.companions.units),
            runtime_sources=[f"runtime/{each.relative_to(RUNTIME)}" for each in runtime_sources()],
            library_object=Path(plain_library.FILE_NAME).with_suffix(".o")
            if self.plan.is_open
            else "",
            main=f"{self.stem}_program",
            executable=shlex.quote(f"./{executable_name}").replace("$", "$$").replace("\n", " "),
        )
        (folder / "Makefile").write_text(text, "utf-8", "surrogateescape")

    def _write_files(self, folder: Path) -> None:
        for name, text in self.files.items():
            (folder / name).parent.mkdir(exist_ok=True)
            (folder / name).write_text(text, "utf-8", "surrogateescape")
