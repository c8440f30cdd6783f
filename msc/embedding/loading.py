"""From a path to a running module."""

from __future__ import annotations

import os
import sys
import warnings
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

from msc import limits
from msc.foreign.bridge import RECURSION_LOCK
from msc.syntax import did_you_mean

if TYPE_CHECKING:
    from msc.program import Program

Readers = Mapping[str, Callable[[], Any]]


class Module:
    """A loaded module. Its attributes are its public bindings."""

    __module__ = "msc"
    __slots__ = ("__path", "__readers", "__weakref__")

    def __init__(self, path: Path, readers: Readers) -> None:
        self.__path = path
        self.__readers = readers

    def __getattr__(self, name: str) -> Any:
        if name.startswith("_Module__"):  # asked of a copy that is not yet filled in
            raise AttributeError(name)
        if name not in self.__readers:
            hint = did_you_mean(name, self.__readers)
            message = f"{self.__path} has no public binding {name}"
            raise AttributeError(f"{message}; {hint}" if hint else message)
        return self.__readers[name]()

    def __dir__(self) -> list[str]:
        return list(self.__readers)

    def __repr__(self) -> str:
        return f"<Smalltalk module {str(self.__path)!r}>"


def load(
    path: str | os.PathLike[str],
    interpret: bool = False,
    *,
    folders: Iterable[str | os.PathLike[str]] = (),
) -> Module:
    """Runs the last module of a file, afresh, and answers its public bindings.

    `folders` are searched for the modules that it imports. Raises CompileError if the source is
    wrong, and SmalltalkError if one of its expressions fails.
    """
    if isinstance(folders, str | os.PathLike):
        folders = [folders]
    start = _interpreted if interpret else _compiled
    return Module(Path(path), start(Path(path), [Path(each) for each in folders]))


@contextmanager
def _room_to_compile() -> Iterator[None]:
    with RECURSION_LOCK:
        old_limit = sys.getrecursionlimit()
        sys.setrecursionlimit(max(old_limit, limits.COMPILER_FRAMES))
        try:
            yield
        finally:
            sys.setrecursionlimit(old_limit)


def _program(path: Path, folders: list[Path]) -> Program:
    from msc.program.linker import load_program

    program = load_program(path, folders)
    for warning in program.diagnostics.take():
        warnings.warn(str(warning), SyntaxWarning, stacklevel=4)
    return program


def _interpreted(path: Path, folders: list[Path]) -> Readers:
    from msc.interpreter import Interpreter
    from msc.interpreter.bridge import InterpretedBridge

    with _room_to_compile():
        program = _program(path, folders)
    bridge = InterpretedBridge.of(Interpreter(program))
    bridge.run_modules()
    exports = program.main.exports.items()
    return {name: partial(bridge.binding, space.meaning(own)) for name, (space, own) in exports}


def _compiled(path: Path, folders: list[Path]) -> Readers:
    from msc.backend.executables import cached_executable
    from msc.backend.options import BuildOptions
    from msc.embedding.compiled import CompiledBridge

    options = BuildOptions(shared=True)
    cached = cached_executable((path, folders), options)
    made = cached.load() if path.is_file() else None
    if made is None:
        from msc.backend.shared import SharedBuild

        with _room_to_compile():
            build = SharedBuild(_program(path, folders), options)
        cached.store(made := build.executable())
    bridge = CompiledBridge(made.content)
    bridge.run_modules()
    return {name: partial(bridge.binding, n) for n, name in enumerate(bridge.binding_names())}
