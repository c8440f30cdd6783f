"""Names and assignments. Resolving turns a Name into the kind of read that it is."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING, Any

from msc.nodes.base import Expression
from msc.nodes.emitter import Emitter, Operand
from msc.nodes.literals import Literal
from msc.nodes.scopes import Scope, Variable
from msc.objects import Class, Context, Machine, Step, Value
from msc.primitives.kinds import Form
from msc.syntax import BUILT_IN, Position, Token
from msc.syntax.documents import Document
from msc.syntax.grammar import production
from msc.syntax.printer import Printer
from msc.syntax.style import Precedence, beside

if TYPE_CHECKING:
    from msc.nodes.modules import ExpressionDeclaration


class Name(Expression):
    def __init__(self, name: str, position: Position) -> None:
        self.name = name
        self.position = position

    @staticmethod
    @production("primary : NAME")
    def parse(token: Token) -> Name:
        return Name(token.text, token.position)

    def bare_document(self, out: Printer) -> Document:
        return out.token(self.name, self.position)

    def resolve(self, scope: Scope) -> Expression:
        is_receiver = self.name in ("self", "super")
        if local := scope.find("self" if is_receiver else self.name):
            variable, depth, index = local
            return VariableRead(variable, self.position, depth, index, self.name)
        if is_receiver:
            scope.error(self.position, f"there is no {self.name} outside a method")
            return Literal(None, self.position)
        found = scope.namespace.find(self.name, self.position, scope)
        if found is None:
            return Literal(None, self.position)
        if isinstance(found, Class):
            return ClassRead(found, self.position, self.name)
        return ConstantRead(found, self.position, self.name)


class LibraryName(Name):
    """A class of the library, whatever the module has imported. No source text makes one."""

    def __init__(self, name: str, position: Position = BUILT_IN) -> None:
        super().__init__(name, position)

    def resolve(self, scope: Scope) -> Expression:
        return ClassRead(scope.namespace.library_class(self.name), self.position)


class VariableRead(Name):
    def __init__(
        self,
        variable: Variable,
        position: Position,
        depth: int = 0,
        index: int = 0,
        name: str | None = None,
    ) -> None:
        self.name = name or variable.name
        self.position = position
        self.variable = variable
        self.depth = depth
        self.index = index

    def resolve(self, scope: Scope) -> Expression:
        return self

    @property
    def local_slot(self) -> int:  # type: ignore[override]
        return -1 if self.depth else self.index

    def interpretation(self, machine: Machine) -> Step:
        depth, index = self.depth, self.index
        near: list[Callable[[Any], Value]] = [  # resolving has counted the links
            lambda context: context.slots[index],
            lambda context: context.outer.slots[index],
            lambda context: context.outer.outer.slots[index],
        ]
        return near[depth] if depth < len(near) else lambda c: _slots_at(c, depth)[index]

    def emit(self, out: Emitter) -> Operand:
        return out.read(self.variable, self.type)


def _slots_at(context: Context, depth: int) -> list[Value]:
    while depth:
        context = context.outer  # type: ignore[assignment]  # resolving counted the links
        depth -= 1
    return context.slots


class ClassRead(Name):
    def __init__(self, owner: Class, position: Position, name: str | None = None) -> None:
        super().__init__(name or owner.name, position)
        self.owner = owner

    def interpretation(self, machine: Machine) -> Step:
        class_object = machine.class_object(self.owner)
        return lambda context: class_object

    def emit(self, out: Emitter) -> Operand:
        return Operand(out.class_object(self.owner), Form.VALUE, self.type)


class ConstantRead(Name):
    def __init__(
        self, declaration: ExpressionDeclaration, position: Position, name: str | None = None
    ) -> None:
        super().__init__(name or declaration.name, position)
        self.declaration = declaration

    def interpretation(self, machine: Machine) -> Step:
        constants, declaration = machine.constants, self.declaration

        def read(context: Context) -> Value:
            if declaration in constants:
                return constants[declaration]
            context.node = self
            return machine.constant(declaration, context)

        return read

    def emit(self, out: Emitter) -> Operand:
        return out.let(out.constant(self.declaration, self.position), self.type)


class Assignment(Expression):
    PARTS = ("value",)

    variable: Variable
    depth = index = 0

    def __init__(self, name: str, value: Expression, position: Position) -> None:
        self.name = name
        self.value = value
        self.position = position

    @staticmethod
    @production("expression : NAME ASSIGN expression")
    def parse(name: Token, _: Token, value: Expression) -> Assignment:
        return Assignment(name.text, value, name.position)

    @staticmethod
    def to(variable: Variable, value: Expression) -> Assignment:
        """An assignment that needs no resolving."""
        assignment = Assignment(variable.name, value, value.position)
        assignment.variable = variable
        variable.is_assigned = True
        return assignment.typed(value.type)

    @property
    def precedence(self) -> Precedence:
        return Precedence.STATEMENT

    def bare_document(self, out: Printer) -> Document:
        return beside(out.token(f"{self.name} :=", self.position), self.value.document(out))

    def resolve(self, scope: Scope) -> Expression:
        self.value = self.value.resolve(scope)
        local = scope.find(self.name)
        if local and not local[0].is_parameter:
            self.variable, self.depth, self.index = local
            self.variable.is_assigned = True
            return self
        if self.name in ("self", "super"):
            scope.error(self.position, f"cannot assign to {self.name}")
        elif local:
            hint = "only temporaries can be assigned; copy it to one"
            scope.error(self.position, f"cannot assign to the parameter {self.name}", hint)
        else:
            message = f"cannot assign to {self.name}, which is not a temporary"
            scope.error(self.position, message, self._hint_for_non_temporary(scope))
        return self.value

    def _hint_for_non_temporary(self, scope: Scope) -> str:
        if scope.method and f"{self.name}:" in scope.method.selectors_in_reach():
            return f"state is changed by a message: self {self.name}: ..."
        return f"declare it at the start of the block: | {self.name} |"

    def interpretation(self, machine: Machine) -> Step:
        step, depth, index = self.value.interpretation(machine), self.depth, self.index

        def assign(context: Context) -> Value:
            context.slots[index] = value = step(context)
            return value

        def assign_outer(context: Any) -> Value:
            slots = context.outer.slots if depth == 1 else _slots_at(context, depth)
            slots[index] = value = step(context)
            return value

        return assign_outer if depth else assign

    def emit(self, out: Emitter) -> Operand:
        self.emit_into(out, None)
        return out.read(self.variable, self.type)

    def emit_into(self, out: Emitter, destination: Operand | None) -> None:
        out.assign(self.variable, self.value.emit(out))
        if destination:
            out.move(out.read(self.variable, self.type), destination)
