"""A running program."""

from __future__ import annotations

import gc
import sys
from collections.abc import Callable, Hashable, Iterator, Sequence
from contextlib import contextmanager
from functools import cached_property
from typing import Any

from msc.dispatch import CacheTable
from msc.interpreter.room import Room
from msc.nodes import Block, ExpressionDeclaration, Method, StateMethod
from msc.objects import (
    Behavior,
    Class,
    Closure,
    Code,
    Context,
    FatalError,
    Instance,
    ProgramExit,
    StateKind,
    Value,
)
from msc.primitives.system import flush_all
from msc.program import Program
from msc.syntax import Constant, Symbol, Text, spell, written_form


class Interpreter:
    def __init__(self, program: Program, arguments: Sequence[str] = ()) -> None:
        self.program = program
        self.classes = program.classes
        self.arguments = list(arguments)
        self.resources: dict[Any, Any] = {}
        self.tables: tuple[CacheTable[Behavior, Method], ...] = CacheTable(), CacheTable()
        self.constants: dict[ExpressionDeclaration, Value] = {}
        # Asked at `halt` and at an unhandled error; answers whether it took the case.
        self.debugger: Callable[[Context, str, bool], bool] | None = None
        self.is_steppable = False
        self.trap: Callable[[Any, Context], None] | None = None
        self.owns_process = False  # so it may limit the process's memory
        self._class_objects: dict[Class, Instance] = {}
        self._literals: dict[str, Instance] = {}
        # What the steps of running code have resolved, and must forget if the program changes.
        self._targets: dict[Hashable, dict[Any, Any]] = {}
        self._codes: dict[Method, Code] = {}
        self._activated: list[Block] = []
        self._class_class = program.library_class("Class")
        self._true, self._false = self.side("True"), self.side("False")
        self._immediate_behaviors = {
            int: self.side("Integer"),
            float: self.side("Float"),
            str: self.side("Character"),
            type(None): self.side("UndefinedObject"),
            Closure: self.side("Closure"),
        }

    def bind_primitives(self) -> None:
        """Those of the user's own, in modules that are new. Raises CompileError."""
        if self.program.foreign_primitives:
            from msc.interpreter.python_primitives import bind_python_bodies

            bind_python_bodies(self.program)

    def side(self, class_name: str) -> Behavior:
        return self.program.library_class(class_name).instance_side

    # Running

    def run(self) -> int:
        """Evaluates the modules' expressions, and answers the exit status."""
        return self.status_of(self.evaluate_all)

    def status_of(self, work: Callable[[], int | None]) -> int:
        """Does all that the process is for, and ends as a program does."""
        self.owns_process = True
        gc.set_threshold(100_000, 20, 50)  # a program makes cycles, as the compiler hardly does
        try:
            status = work() or 0
        except ProgramExit as ending:
            status = ending.status
        except FatalError as error:
            flush_all(self)
            print(error, file=sys.stderr)
            return 1
        return status if flush_all(self) else 1

    def evaluate_all(self) -> None:
        with self.outermost_context() as context:
            for declaration in self.program.expressions:
                self.set_constant(declaration, context)

    def evaluate(self, declaration: ExpressionDeclaration) -> Value:
        with self.outermost_context() as context:
            return self.set_constant(declaration, context)

    @cached_property
    def room(self) -> Room:
        return Room()

    @contextmanager
    def outermost_context(self) -> Iterator[Context]:
        """A sender for code that Python starts. Running out of room inside is a FatalError."""
        self.bind_primitives()
        with self.room.guarded(self.owns_process):
            yield Context.outside_methods(self)

    def halt(self, context: Context, description: str, resumable: bool) -> bool:
        return self.debugger is not None and self.debugger(context, description, resumable)

    # Dispatch

    def behavior_of(self, value: Value) -> Behavior:
        kind = type(value)
        if kind is Instance:
            behavior: Behavior = value.behavior
            return behavior
        if kind is bool:
            return self._true if value else self._false
        return self._immediate_behaviors[kind]

    def class_of(self, value: Value) -> Class:
        behavior = self.behavior_of(value)
        return self._class_class if behavior.is_class_side else behavior.owner

    def send(
        self, receiver: Value, selector: str, arguments: list[Value], sender: Context
    ) -> Value:
        target = self.targets(selector).get(_key(receiver))
        if target is None:
            target = self.find_target(selector, receiver)
        code: Code = self.code_for(selector, receiver) if type(target) is int else target
        return code([receiver, *arguments], sender)

    def targets(self, sought: Hashable) -> dict[Any, Any]:
        """What the cache tables have answered for a selector, by the receiver's behaviour or
        Python type: the code to run, or the index of a slot that is simply read or written."""
        if sought not in self._targets:
            self._targets[sought] = {}
        return self._targets[sought]

    def find_target(self, sought: str | Method, receiver: Value) -> Any:
        method = self._method(sought, receiver)
        state = method.primitive.state if isinstance(method, StateMethod) else None
        target: Code | int
        if type(receiver) is bool:
            target = _either(self.code_for(sought, True), self.code_for(sought, False))
        elif state and state.kind is StateKind.NAMED:
            target = receiver.behavior.layout[state]
        else:
            target = self.code_for(sought, receiver)
        self.targets(sought)[_key(receiver)] = target
        return target

    def code_for(self, sought: str | Method, receiver: Value) -> Code:
        if method := self._method(sought, receiver):
            return method.code(self, receiver)
        selector = written_form(str(sought))
        return lambda given, sender: self.not_understood(given[0], selector, given[1:], sender)

    def _method(self, sought: str | Method, receiver: Value) -> Method | None:
        """A send to super seeks the very method."""
        if isinstance(sought, Method):
            return sought
        return self.lookup(self.behavior_of(receiver), sought)

    def code_of_block(self, method: Method) -> Code:
        if method not in self._codes:
            self._codes[method] = method.code_of_block(self)
        return self._codes[method]

    def keep(self, block: Block) -> None:
        self._activated.append(block)

    def forget_what_is_resolved(self) -> None:
        for targets in self._targets.values():
            targets.clear()  # in place, for the sake of steps that are running
        self._codes.clear()
        while self._activated:
            del self._activated.pop().activate

    def lookup(self, behavior: Behavior, selector: str) -> Method | None:
        division = self.table_of(behavior).lookup(behavior, selector)
        if division is None and behavior.is_class_side:
            shared = self._class_class.instance_side
            division = self.table_of(shared).lookup(shared, selector)
        if division is None and selector != written_form(selector):
            return self.lookup(behavior, written_form(selector))
        return division.method.implementation if division else None

    def table_of(self, behavior: Behavior) -> CacheTable[Behavior, Method]:
        """A class gets its column when it first gets a message: colouring is incremental."""
        table = self.tables[behavior.is_class_side]
        if behavior not in table:
            for superclass in behavior.superclasses:
                self.table_of(superclass)
            table.add_class(behavior, behavior.superclasses, behavior.renamed)
            for selector, method in behavior.native.items():
                table.define(behavior, selector, method, method.is_abstract)
        return table

    def not_understood(
        self, receiver: Value, selector: str, arguments: list[Value], sender: Context
    ) -> Value:
        details = [self.selector(selector), receiver, self.array(arguments)]
        return self.report("send:to:notUnderstood:", details, sender)

    def report(self, selector: str, arguments: list[Value], sender: Context) -> Value:
        """Sends a message to the library's class Runtime."""
        runtime = self.class_object(self.program.library_class("Runtime"))
        return self.send(runtime, selector, arguments, sender)

    # Objects

    def class_object(self, owner: Class) -> Instance:
        found = self._class_objects.get(owner)
        if found is None:
            found = self._class_objects[owner] = Instance(owner.class_side)
        return found

    def constant(self, binding: ExpressionDeclaration, reader: Context) -> Value:
        if binding in self.constants:
            return self.constants[binding]
        if binding.is_lazy:
            return self.set_constant(binding, reader)
        return self.report("readTooEarly:", [self.literal(Text(binding.name))], reader)

    def set_constant(self, declaration: ExpressionDeclaration, sender: Context) -> Value:
        block = declaration.block
        context = Context.outside_methods(self, block, sender)
        self.constants[declaration] = value = block.in_line(self)(context)
        return value

    def selector(self, name: str) -> Instance:
        made: Instance = self.literal(Symbol(name))
        return made

    def literal(self, constant: Constant) -> Value:
        if not isinstance(constant, Text | Symbol | bytes | tuple):
            return constant
        spelling = spell(constant)
        if spelling not in self._literals:
            match constant:
                case Text(text):
                    made = self.string(text)
                case Symbol(name):
                    made = self._sequence("MethodSelector", list(name))
                case bytes():
                    made = self.byte_array(constant)
                case _:
                    made = self.array([self.literal(element) for element in constant])
            made.frozen = True
            self._literals[spelling] = made
        return self._literals[spelling]

    def string(self, text: str) -> Instance:
        return self._sequence("String", list(text))

    def array(self, elements: list[Value]) -> Instance:
        return self._sequence("Array", elements)

    def byte_array(self, content: bytes) -> Instance:
        return self._sequence("ByteArray", bytearray(content))

    def _sequence(self, class_name: str, elements: Any) -> Instance:
        made = Instance(self.side(class_name))
        made.slots[0] = elements
        return made


def _key(receiver: Value) -> object:
    return receiver.behavior if type(receiver) is Instance else type(receiver)


def _either(for_true: Code, for_false: Code) -> Code:
    return lambda operands, sender: (for_true if operands[0] else for_false)(operands, sender)
