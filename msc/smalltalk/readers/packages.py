"""What Tonel and FileTree share: a class described by a dictionary of properties."""

from __future__ import annotations

from collections.abc import Mapping

from msc.nodes import Expression
from msc.smalltalk.definitions import ClassDefinition, Codebase, Shape
from msc.smalltalk.readers.reader import WORD, Reader
from msc.syntax import CompileError, Diagnostics, Position, Source


def define_from_properties(
    codebase: Codebase, kind: str, written: Mapping[str, object], position: Position
) -> ClassDefinition:
    """`kind` is class, trait or extension."""
    properties = _Properties(written, position, codebase.diagnostics)
    name = properties.text("name")
    if not WORD.fullmatch(name):
        raise codebase.diagnostics.stop(f"this {kind} has no valid name", position)
    owner = codebase.class_named(name, position)
    if kind == "extension":
        return owner
    superclass = properties.text("superclass", "super") or "nil"
    if not WORD.fullmatch(superclass):
        raise codebase.diagnostics.stop(f"'{superclass}' cannot name a superclass", position)
    owner.declare(superclass, position)
    owner.is_trait, owner.initializes_on_load = kind == "trait", True
    owner.category = properties.text("category", "package")
    owner.shape = Shape.named(properties.text("type"))
    owner.class_variables = properties.names("classvars")
    owner.pools = properties.names("pools")
    instance_side, class_side = owner.sides
    instance_side.variables = properties.names("instvars")
    class_side.variables = properties.names("classinstvars")
    instance_side.traits = properties.composition("traits", "traitcomposition")
    class_side.traits = properties.composition("classtraits", "classtraitcomposition")
    return owner


class _Properties:
    def __init__(
        self, written: Mapping[str, object], position: Position, diagnostics: Diagnostics
    ) -> None:
        self.values = {key.lower(): value for key, value in written.items()}
        self.position = position
        self.diagnostics = diagnostics

    def text(self, *keys: str) -> str:
        return next((value for key in keys if isinstance(value := self.values.get(key), str)), "")

    def names(self, key: str) -> list[str]:
        entries = self.values.get(key) or []
        if not isinstance(entries, list):
            raise self.diagnostics.stop(f"{key} must be a list of names", self.position)
        return [self._name(str(entry)) for entry in entries]

    def _name(self, entry: str) -> str:
        match = WORD.search(entry)
        if not match:
            raise self.diagnostics.stop(f"'{entry}' cannot name a variable", self.position)
        if "=>" in entry:
            message = f"the slot {entry} is converted as an ordinary variable"
            self.diagnostics.warning(self.position, message)
        return match[0]

    def composition(self, *keys: str) -> Expression | None:
        if not (text := self.text(*keys)):
            return None
        scratch = Codebase(Diagnostics())
        try:
            statements = Reader(Source("", text), scratch).body().block.statements
            scratch.diagnostics.check()
        except CompileError:
            message = f"cannot read the composition of traits '{text}'"
            raise self.diagnostics.stop(message, self.position) from None
        return statements[0] if statements else None
