"""The Emitter that nodes write the macros of one C function to."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import TYPE_CHECKING, Any, Protocol

from msc.backend.captures import Captured, Captures, is_on_stack
from msc.backend.conversions import as_text, converted, membership
from msc.backend.names import Names, identifier
from msc.nodes import (
    Block,
    ClassRead,
    Expression,
    ExpressionDeclaration,
    Label,
    Literal,
    Type,
    Variable,
    VariableRead,
)
from msc.nodes.assertions import Expectation
from msc.nodes.blocks import NO_VALUE
from msc.nodes.emitter import Operand, macro
from msc.nodes.lowered import Function
from msc.objects import Behavior, Class
from msc.optimizer.inference.shapes import NIL
from msc.primitives.kinds import Form
from msc.syntax import Constant, Position, Text

if TYPE_CHECKING:
    from msc.backend.definitions import Definitions

_STORABLE = (Form.VALUE, Form.DOUBLE, Form.LIKELY_DOUBLE, Form.BOOL)
_ATOMS = (Literal, ClassRead, VariableRead)


class References(Protocol):
    """How a unit names the program's static data."""

    def site(self, position: Position) -> str: ...
    def selector(self, selector: str) -> str: ...
    def literal(self, constant: Constant) -> str: ...
    def class_object(self, owner: Class) -> str: ...
    def constant(self, declaration: ExpressionDeclaration) -> str: ...


class FunctionEmitter:
    def __init__(self, unit: Definitions, function: Function, captures: Captures) -> None:
        self.unit = unit
        self.references = unit.references
        self.statics = unit.statics
        self.shapes = unit.plan.shapes
        self.function = function  # the one that it is, or is a closure of
        self.title = function.title
        self.captures = captures
        self.lines: list[str] = []
        self.depth = 1
        self.stack_storage: list[str] = []  # declared first, to outlive the braces that fill it
        self._local_names = Names()
        self._temporaries: set[str] = set()  # once computed, each keeps its value
        self._forms: dict[Variable, Form] = {}
        self._names: dict[Captured, str] = {}
        self._destinations: dict[Label, Operand | None] = {}
        self._exits: dict[Label, str] = {}

    # Whole functions

    def emit_function(self) -> tuple[Form, list[str]]:
        """Answers the form of the result, and the parameters."""
        function, block = self.function, self.function.block
        variables = [each for each in block.variables if each not in block.temporaries]
        parameters = [self._parameter(each, function.is_uniform) for each in variables]
        form = Form.VALUE if function.is_uniform else self.shapes.form_of(function.result)
        self._body(block, Operand("result", form, function.result))
        return form, parameters

    def emit_closure(self, block: Block) -> list[str]:
        for index, name in enumerate(self.captures.of[block]):
            captured = macro("MS_CAPTURE", "closure", index)
            if isinstance(name, Label) or name in self.captures.in_context:
                self.line(macro("MS_LET", "VALUE", self._name(name), captured))
            else:
                self.introduce(name, Operand(captured, Form.VALUE, name.type))
        parameters = [self._parameter(each, is_uniform=True) for each in block.parameters]
        self._body(block, Operand("result", Form.VALUE, -1))
        return [macro("MS_PARAMETER", "VALUE", "closure"), *parameters]

    def _parameter(self, variable: Variable, is_uniform: bool) -> str:
        form = self.shapes.form_of(variable.type)
        if not is_uniform or form is Form.VALUE:
            return macro("MS_PARAMETER", form.name, self._name(variable))
        tagged = self._local_names.fresh("tagged")
        self.introduce(variable, Operand(tagged, Form.VALUE, variable.type))
        return macro("MS_PARAMETER", "VALUE", tagged)

    def _body(self, block: Block, result: Operand) -> None:
        self.line(macro("MS_DECLARE", result.form.name, result.text))
        with self.region(block.label or Label(), result):
            block.emit_body(self, result)
        self.line(macro("MS_ANSWER", result.text) if result.type else "MS_UNREACHABLE")

    # Statements

    def line(self, text: str) -> None:
        self.lines.append("  " * min(self.depth, 30) + text)

    @contextmanager
    def indented(self) -> Iterator[None]:
        self.depth += 1
        yield
        self.depth -= 1

    def let(self, text: str, type_: Type, form: Form = Form.VALUE) -> Operand:
        if not type_ or form is Form.VOID:
            self.line(macro("MS_DO", text))
            if type_:
                return self.literal(None, NIL)
            self.line("MS_UNREACHABLE")
            return NO_VALUE
        if form not in _STORABLE:
            text, form = converted(Operand(text, form, type_), Form.VALUE), Form.VALUE
        name = self._temporary()
        self.line(macro("MS_LET", form.name, name, text))
        return Operand(name, form, type_)

    def _temporary(self) -> str:
        name = f"t{len(self._temporaries) + 1}"
        self._temporaries.add(name)
        return name

    def declare(self, type_: Type) -> Operand:
        variable = Operand(self._temporary(), self.shapes.form_of(type_), type_)
        self.line(macro("MS_DECLARE", variable.form.name, variable.text))
        return variable

    def move(self, source: Operand, destination: Operand | None) -> None:
        if destination and source.type:
            self.line(macro("MS_SET", destination.text, converted(source, destination.form)))

    # Operands

    def evaluate(self, nodes: Sequence[Expression]) -> list[Operand]:
        last_effect = max((i for i, n in enumerate(nodes) if not isinstance(n, _ATOMS)), default=0)
        operands = []
        for index, node in enumerate(nodes):
            operand = node.emit(self)
            if operand.may_change and index < last_effect:
                operand = self.let(operand.text, operand.type, operand.form)
            operands.append(operand)
        return operands

    def convert(self, operand: Operand, form: Form = Form.VALUE) -> str:
        if form is Form.TEXT:
            return as_text(operand, self.shapes)
        return converted(operand, form)

    def membership(self, operand: Operand, wanted: Type) -> str:
        return membership(operand, wanted, self.statics)

    # Variables

    def _name(self, captured: Captured) -> str:
        if captured not in self._names:
            wanted = "home" if isinstance(captured, Label) else f"v_{identifier(captured.name)}"
            self._names[captured] = self._local_names.fresh(wanted)
        return self._names[captured]

    def introduce(self, variable: Variable, value: Operand | None) -> None:
        value = value or self.literal(None, NIL)
        form = self.shapes.form_of(variable.type)
        if not variable.is_assigned and value.text in self._temporaries and value.type:
            self._forms[variable] = value.form  # converting it waits for the test that tells how
            self._names[variable] = value.text
            return
        if variable not in self.captures.in_context:
            self.line(macro("MS_LET", form.name, self._name(variable), converted(value, form)))
            return
        tagged = self.let(converted(value, Form.VALUE), value.type or NIL).text
        stays = variable not in self.captures.held_by_heap
        context = self._allocate("MS_CONTEXT", 2, variable.position, stays)
        self.line(macro("MS_LET", "VALUE", self._name(variable), context))
        self.line(macro("MS_SET", macro("MS_CONTEXT_VALUE", self._name(variable)), tagged))

    def read(self, variable: Variable, type_: Type) -> Operand:
        name, type_ = self._name(variable), self.shapes.meet(type_, variable.type) or variable.type
        if variable in self.captures.in_context:
            return Operand(macro("MS_CONTEXT_VALUE", name), Form.VALUE, type_, may_change=True)
        form = self._forms.get(variable) or self.shapes.form_of(variable.type)
        return Operand(name, form, type_, variable.is_assigned)

    def assign(self, variable: Variable, value: Operand) -> None:
        if variable not in self.captures.in_context:
            self.move(value, self.read(variable, -1))
        elif value.type:
            store = macro("MS_SET_WATCHED_SLOT", 1, self._name(variable), self.convert(value))
            self.line(macro("MS_DO", store))

    # Objects

    def _allocate(self, behavior: str, words: object, position: Position, on_stack: bool) -> str:
        if not on_stack:
            return macro("MS_NEW", self.site(position), behavior, words)
        storage = self._local_names.fresh("storage")
        self.stack_storage.append("  " + macro("MS_STORAGE", storage, words))
        return macro("MS_NEW_IN", storage, behavior)

    def instance(
        self, behavior: Behavior, position: Position, type_: Type, is_on_stack: bool
    ) -> Operand:
        layout = self.unit.plan.layouts[behavior]
        allocation = self._allocate(self.behavior(behavior), layout.words, position, is_on_stack)
        made = self.let(allocation, type_)
        raw = layout.raw if type_ & self.shapes.raw_objects else []
        if raw:
            self.line(macro("MS_MARK_RAW", made.text))
        for state in layout.slots:
            name, blank = ("RAW_SLOT", "MS_RAW_NIL") if state in raw else ("SLOT", "MS_NIL")
            self.line(
                macro("MS_DO", macro(f"MS_SET_{name}", layout.place(state), made.text, blank))
            )
        return made

    def closure(self, block: Block) -> Operand:
        captured = []
        for name in self.captures.of[block]:
            if isinstance(name, Label) or name in self.captures.in_context:
                captured.append(self._name(name))
            else:  # boxing a float may allocate, so it must come before the closure is made
                operand = self.read(name, -1)
                is_tagged = operand.form is Form.VALUE
                captured.append(
                    (operand if is_tagged else self.let(self.convert(operand), -1)).text
                )
        code = self.unit.closure_name(self.function, block, self.captures)
        words = macro("MS_CLOSURE_WORDS", len(captured))
        allocation = self._allocate("MS_CLOSURE_CLASS", words, block.position, is_on_stack(block))
        made = self.let(allocation, block.type)
        self.line(macro("MS_FILL_CLOSURE", made.text, code, len(block.parameters), len(captured)))
        for index, text in enumerate(captured):
            self.line(macro("MS_SET", macro("MS_CAPTURE", made.text, index), text))
        return made

    # Control

    @contextmanager
    def region(self, label: Label, destination: Operand | None) -> Iterator[None]:
        self._destinations[label] = destination
        is_home = label in self.captures.captured
        if is_home:
            self.line(macro("MS_ENTER_HOME", self._name(label)))
            with self.indented():
                type_ = destination.type if destination else 0
                self._jump(label, Operand("MS_RETURNED_VALUE", Form.VALUE, type_))
            self.line("MS_END")
        yield
        if label in self._exits:
            self.line(macro("MS_LABEL", self._exits[label]))
        if is_home:
            self.line(macro("MS_LEAVE_HOME", self._name(label)))

    def _jump(self, label: Label, value: Operand) -> None:
        self.move(value, self._destinations[label])
        if label not in self._exits:
            self._exits[label] = self._local_names.fresh("end")
        self.line(macro("MS_GOTO", self._exits[label]))

    def leave(self, label: Label, value: Expression, position: Position) -> None:
        if label in self._destinations:
            value.emit_into(self, self._destinations[label])
            self._jump(label, NO_VALUE)
        else:
            tagged = self.convert(value.emit(self))
            self.line(macro("MS_RETURN_TO", self.site(position), self._name(label), tagged))

    def call(
        self, callee: Any, operands: Sequence[Operand], position: Position, type_: Type
    ) -> Operand:
        function = callee if isinstance(callee, Function) else self.unit.plan.methods[callee]
        forms, result = [Form.VALUE] * len(operands), Form.VALUE
        if not function.is_uniform:
            forms = [self.shapes.form_of(each.type) for each in function.block.parameters]
            result = self.shapes.form_of(function.result)
        name = self.unit.function_name(function)
        call = macro("MS_CALL", name, self.site(position), *map(converted, operands, forms))
        return self.let(call, type_, result)

    # The program's static data

    def site(self, position: Position) -> str:
        return "site" if position.source.in_library else self.references.site(position)

    def selector(self, selector: str) -> str:
        return self.references.selector(selector)

    def behavior(self, behavior: Behavior) -> str:
        return self.statics.behavior(behavior)

    def literal(self, constant: Constant, type_: Type) -> Operand:
        if type(constant) is float and self.shapes.unboxes:
            return Operand(macro("MS_DOUBLE", constant.hex()), Form.DOUBLE, type_)
        return Operand(
            self.references.literal(constant), Form.VALUE, NIL if constant is None else type_
        )

    def expectation(self, expected: Expectation) -> str:
        return self.statics.expectation(expected)

    def class_object(self, owner: Class) -> str:
        return macro("MS_OBJECT", self.references.class_object(owner))

    def constant(self, declaration: ExpressionDeclaration, position: Position) -> str:
        site, index = self.site(position), self.references.constant(declaration)
        if declaration.is_lazy:
            function = self.unit.maker_name(declaration)
            return macro("MS_LAZY_CONSTANT", site, index, function)
        return macro("MS_CONSTANT", site, index, self.references.literal(Text(declaration.name)))
