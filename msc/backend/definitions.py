"""The C functions of one unit, emitted as they are first referred to."""

from __future__ import annotations

from collections.abc import Mapping
from typing import NamedTuple

from msc.backend.captures import Captures
from msc.backend.debugging import DebugEmitter
from msc.backend.functions import FunctionEmitter, References
from msc.backend.names import Names, identifier
from msc.backend.options import BuildOptions
from msc.backend.statics import Prototype, Statics
from msc.nodes import Block, ExpressionDeclaration
from msc.nodes.emitter import macro
from msc.nodes.lowered import Function
from msc.syntax import Position

MOST_OPTIMIZED_LINES = 8000  # of one C function; more than inlining alone makes


class Definition(NamedTuple):
    name: str
    position: Position
    signature: str  # the arguments of MS_FUNCTION and MS_PROTOTYPE
    body: str
    symbol: str | None  # what gdb and perf call it, with -g


def name_for(function: Function, prefix: str) -> str:
    return "_".join([prefix, *map(identifier, function.title.split(">>", 1))])


class Definitions:
    def __init__(
        self,
        statics: Statics,
        options: BuildOptions,
        apart: Mapping[Function, Prototype],
        references: References | None = None,
    ) -> None:
        """`apart` are the functions that -O0 compiles in units of methods. Such a unit has its
        own `references` to the program's data, and keeps its other functions to itself."""
        self.statics = statics
        self.plan = statics.plan
        self.options = options
        self.references = references or statics
        self.modules: dict[str, list[Definition]] = {}
        self.called: dict[str, Prototype] = {}  # in other units
        self._apart = apart
        self._emitter = DebugEmitter if options.debug else FunctionEmitter
        self._is_apart = references is not None
        self._is_local = self._is_apart and not options.debug  # gdb names only external functions
        self._fresh_name = (Names() if self._is_local else statics.names).fresh
        self._prefix = "B" if self._is_local else "M" if self.plan.shapes.is_whole else "G"
        self._names: dict[Function, str] = {}
        self._unfinished: dict[Function, bool] = {}  # and whether its name has been used already
        self._by_text: dict[tuple[str, ...], str] = {}

    def elsewhere(self, function: Function) -> Prototype | None:
        if function.piece is not None:
            return self.statics.linkage.pieces[function.piece]
        return self._apart.get(function)

    def function_name(self, function: Function) -> str:
        if prototype := self.elsewhere(function):
            return self.called.setdefault(prototype.name, prototype).name
        assert not self._is_apart, "a unit's key covers only its own methods"
        if function in self._unfinished:
            self._unfinished[function] = True
        elif function not in self._names:
            name = self._names[function] = self._fresh_name(name_for(function, self._prefix))
            self._unfinished[function] = False
            emitter, head = self._emit(function)
            is_named = self._unfinished.pop(function)
            self._names[function] = self._define(name, emitter, function.position, head, is_named)
        return self._names[function]

    def prototype_of(self, function: Function) -> Prototype:
        name = self.function_name(function)
        return next(each for each in self.prototypes() if each.name == name)

    def define_apart(self, function: Function) -> None:
        emitter, head = self._emit(function)
        self._define(self.function_name(function), emitter, function.position, head, True)

    def _emit(self, function: Function) -> tuple[FunctionEmitter, list[str]]:
        emitter = self._emitter(self, function, Captures(function.block))
        form, parameters = emitter.emit_function()
        traits = "MS_COLD" if function.is_cold else function.inlining.value
        traits += "" if function.result else " MS_ENDLESS"
        return emitter, [traits, form.name, *parameters]

    def maker_name(self, constant: ExpressionDeclaration) -> str:
        """The program says which function makes a lazy constant, even for the general library."""
        if self.plan.shapes.is_whole and not self._is_apart:
            return self.function_name(self.plan.constants[constant])
        return macro("MS_MAKER", self.references.constant(constant))

    def closure_name(self, function: Function, block: Block, captures: Captures) -> str:
        emitter = self._emitter(self, function, captures)
        parameters = emitter.emit_closure(block)
        traits = "MS_LOCAL" if self._is_local else "MS_COLD" if function.is_cold else "MS_HOT"
        name = self._fresh_name(name_for(function, self._prefix) + "_block")
        return self._define(name, emitter, block.position, [traits, "VALUE", *parameters])

    def _define(
        self,
        name: str,
        emitter: FunctionEmitter,
        position: Position,
        head: list[str],
        is_named: bool = False,
    ) -> str:
        """Contours that were analysed apart often come out the same, and then share their code."""
        body = "\n".join(emitter.stack_storage + emitter.lines)
        if len(emitter.lines) > MOST_OPTIMIZED_LINES:
            head = [f"MS_VAST {head[0]}", *head[1:]]
        twin = self._by_text.setdefault((*head, body), name)
        if twin != name and not is_named:
            return twin
        signature = ", ".join([*head[:2], name, *head[2:]])
        definitions = self.modules.setdefault(emitter.function.module_name, [])
        needs_symbol = self.options.debug and name not in self.called
        symbol = self.statics.symbols.fresh(emitter.title) if needs_symbol else None
        definitions.append(Definition(name, position, signature, body, symbol))
        return name

    @property
    def all(self) -> list[Definition]:
        return [each for module in self.modules.values() for each in module]

    def prototypes(self) -> list[Prototype]:
        """Of the functions that no other unit has declared for it."""
        own = [each for each in self.all if each.name not in self.called]
        return [Prototype(each.name, each.signature, each.symbol) for each in own]
