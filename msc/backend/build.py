"""The steps of a build."""

from __future__ import annotations

import shlex
import shutil
from pathlib import Path

from msc.backend.flags import Flags
from msc.backend.foreign import Companions
from msc.backend.generation import Generator
from msc.backend.library import GeneralLibrary, general_library
from msc.backend.names import identifier
from msc.backend.options import BuildOptions
from msc.backend.profiles import read_profile
from msc.backend.progress import Progress
from msc.backend.rendering import render
from msc.backend.statics import NO_LINKAGE
from msc.backend.toolchain import RUNTIME, Toolchain, runtime_sources, write_files
from msc.cache import Traced
from msc.optimizer import Task, optimize
from msc.optimizer.inference.prebuilt import Manifest
from msc.optimizer.inference.profile import Profile
from msc.optimizer.library import Variant
from msc.optimizer.warnings import warn
from msc.program import Program
from msc.scratch import scratch_folder
from msc.syntax import CompileError


class Analysis:
    """As much of a build as `check --full` and `explain` need. It adds the program's warnings."""

    def __init__(self, program: Program, options: BuildOptions) -> None:
        self.program = program
        self.options = options
        self.progress = Progress()
        self.library: GeneralLibrary | None = None  # if the program has general code
        level, debug = options.level, options.debug
        self.plan = optimize(
            Task(
                program,
                level,
                self._find_manifest,
                self.progress,
                debug,
                options.checks,
                options.shared,
                options.records_profile,
                read_profile(options.profile, program) if options.profile else Profile(),
            )
        )
        warn(self.plan)
        program.memo.save()

    def _find_manifest(self) -> Manifest:
        options = self.options
        variant = Variant.for_program(self.program, options.level, options.debug, options.checks)
        self.library = general_library(variant, self.progress)
        return self.library.manifest


class Build(Analysis):
    def __init__(self, program: Program, options: BuildOptions) -> None:
        self.companions = Companions(program)
        super().__init__(program, options)
        self.library = self.library if self.plan.reach else None
        self.stem = identifier(program.main.module.name) or "Main"
        with self.progress("generating C"):
            library = self.library
            generator = Generator(self.plan, options, library.linkage if library else NO_LINKAGE)
            self.supplement(generator)
            self.units = generator.units(self.stem, library.stamp if library else "")

    @property
    def files(self) -> dict[str, str]:
        return {name: text for unit in self.units for name, text in unit.files().items()}

    def supplement(self, generator: Generator) -> None:
        if self.plan.program.foreign_primitives:
            declarations = self.companions.declarations(generator.statics)
            generator.supplements[f"{self.stem}_primitives.h"] = declarations

    def executable(self) -> Traced:
        """With all the files that it was made from."""
        toolchain, archives = Toolchain(self.options), []
        if library := self.library:
            with self.progress("compiling the library, once"):
                archives.append(toolchain.library_archive(library.stamp, lambda: library.files))
        with self.progress("compiling C"), scratch_folder() as scratch:
            flags = toolchain.flags.for_program(has_general_code=bool(library))
            objects = [
                toolchain.compile_primitives(scratch, name, self.companions.files, original)
                for name, original in self.companions.units.items()
            ]
            objects[:0] = toolchain.compile(scratch, self.units, flags)
            content = toolchain.link(scratch, objects, archives, flags)
        toolchain.inputs.update(self.program.finder.consulted)
        return Traced(content, toolchain.inputs)

    def emit_c(self, folder: Path, executable_name: str) -> None:
        """A folder that make builds with no Python."""
        library_files = self.library.files if self.library else {}
        files = self.files | self.companions.files | library_files
        taken = {"Makefile", "runtime", *(name.partition("/")[0] for name in files)}
        if executable_name in taken:
            message = f"the executable cannot be {executable_name}, since its C needs that name"
            raise CompileError.of(message, "name another with -o")
        folder.mkdir(parents=True, exist_ok=True)
        write_files(folder, files)
        for source in [*runtime_sources(), *RUNTIME.rglob("*.h")]:
            copy = folder / "runtime" / source.relative_to(RUNTIME)
            copy.parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(source, copy)
        flags = Flags(self.options)
        text = render(
            "Makefile.j2",
            program_flags=flags.for_program(has_general_code=bool(self.library)),
            library_flags=flags.library,
            runtime_flags=flags.runtime,
            primitive_flags=flags.primitives,
            allows_lto=flags.allows_lto,
            link_flags=flags.link,
            primitive_sources=list(self.companions.units),
            runtime_sources=[f"runtime/{each.relative_to(RUNTIME)}" for each in runtime_sources()],
            library_sources=[name for name in library_files if name.endswith(".c")],
            program_sources=[unit.name for unit in self.units],
            executable=shlex.quote(f"./{executable_name}").replace("$", "$$").replace("\n", " "),
        )
        (folder / "Makefile").write_text(text, "utf-8", "surrogateescape")
