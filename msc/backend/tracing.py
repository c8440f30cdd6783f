"""Which files the C compiler and the linker have read, or would have read if they were there."""

from __future__ import annotations

import os
import re
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path, PurePath

# With these, the tools say so themselves.
LINKER_FLAG = "-Wl,-t"


def compiler_flags(object_file: Path) -> list[str | Path]:
    return ["-MD", "-MF", object_file.with_suffix(".d")]


# The tools' own variables that change what they make.
FOLDER_VARIABLES = ("CPATH", "C_INCLUDE_PATH", "LIBRARY_PATH")
VARIABLES = (*FOLDER_VARIABLES, "AR", "COMPILER_PATH", "GCC_EXEC_PREFIX", "LD_RUN_PATH")

_MAKE_WORD = re.compile(r"(?:\\[ #]|\S)+")
_FOLDER_FLAG = re.compile(r"(?:-I|-L|-B|-isystem|-iquote|-idirafter|--library-path)(.*)")
_MEMBER = re.compile(r"(?<=\.a)\(.*\)$")  # of an archive
_DEEPEST_INCLUSION = 3  # folders and name, as in <net/ip/route.h>


def headers_of(object_file: Path) -> list[str]:
    try:
        rule = os.fsdecode(object_file.with_suffix(".d").read_bytes())
    except OSError:
        return []
    words = _MAKE_WORD.findall(rule.replace("\\\n", " "))[1:]
    return [re.sub(r"\\([ #])|\$(\$)", r"\1\2", word) for word in words]


def linked_file(line: str) -> str | None:
    """The file that a line of the linker's output names, if it is no complaint."""
    path = _MEMBER.sub("", line)
    return path if os.path.isfile(path) else None


def with_rivals(read: Iterable[str], user_flags: Sequence[str]) -> set[str]:
    """Adds what could hide those files by appearing, and files that the flags name."""
    words = [part for flag in user_flags for part in re.split("[,=@]", flag)]
    found = set(read)
    names = {name for path in found for name in _searched_names(path)}
    found.update(os.path.join(folder, name) for folder in _folders(words) for name in names)
    return found | set(filter(os.path.isfile, words))


def _searched_names(path: str) -> Iterator[str]:
    parts = PurePath(path).parts[-_DEEPEST_INCLUSION:]
    yield from (os.path.join(*parts[start:]) for start in range(len(parts)))
    if library := re.fullmatch(r"(lib.*)\.(?:a|so)", parts[-1]):
        yield from (f"{library[1]}.a", f"{library[1]}.so")


def _folders(words: Sequence[str]) -> Iterator[str]:
    for word, following in zip(words, [*words[1:], ""], strict=False):
        if match := _FOLDER_FLAG.match(word):
            yield match[1] or following
    for variable in FOLDER_VARIABLES:
        if value := os.environ.get(variable):
            yield from value.split(os.pathsep)


def programs_in(command: Sequence[str]) -> Iterator[Path]:
    """A wrapper such as ccache runs a later word, or the next program of its own name."""
    for word in command:
        places = [word] if os.sep in word else (os.path.join(d, word) for d in os.get_exec_path())
        yield from (Path(place).resolve() for place in places if os.path.isfile(place))
