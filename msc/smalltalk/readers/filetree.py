"""FileTree: a folder for each class, with properties.json, README.md and a file for each method."""

from __future__ import annotations

import json
from collections.abc import Callable
from pathlib import Path

from msc.smalltalk.definitions import Codebase
from msc.smalltalk.readers.packages import define_from_properties
from msc.smalltalk.readers.reader import Reader
from msc.syntax import Position, Source

_PROPERTIES = "properties.json"


def is_class_folder(path: Path) -> bool:
    return path.suffix in (".class", ".trait", ".extension") and (path / _PROPERTIES).is_file()


def read_class_folder(
    folder: Path,
    codebase: Codebase,
    source_of: Callable[[Path], Source],
    entries_of: Callable[[Path], list[Path]],
) -> None:
    codebase.usual_dialects.add("pharo")
    source = source_of(folder / _PROPERTIES)
    properties = _properties(source, codebase)
    owner = define_from_properties(codebase, folder.suffix[1:], properties, Position(source, 0))
    if (readme := folder / "README.md") in entries_of(folder):
        owner.comments += filter(None, [source_of(readme).text.strip()])
    for side, name in enumerate(("instance", "class")):
        for path in entries_of(folder / name) if (folder / name).is_dir() else []:
            if path.suffix == ".st":
                reader = Reader(source_of(path), codebase)
                reader.line_end = "\r"
                protocol = reader.text.partition("\n")[0]
                reader.offset = len(protocol)
                if not reader.at_end() and (method := reader.method_if_named(protocol.strip())):
                    codebase.add_method(owner, side, method)


def _properties(source: Source, codebase: Codebase) -> dict[str, object]:
    try:
        properties = json.loads(source.text, strict=False)
    except json.JSONDecodeError as error:
        message = f"this is not JSON: {error.msg.lower()}"
        raise codebase.diagnostics.stop(message, Position(source, error.pos)) from None
    except (ValueError, RecursionError):
        properties = None
    if not isinstance(properties, dict):
        raise codebase.diagnostics.stop("expected a class's properties", Position(source, 0))
    return properties
