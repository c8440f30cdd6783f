"""What every lowered tree must be like. The passes and the back end rely on all of this."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import contextmanager

from msc.nodes import (
    Assignment,
    Block,
    BraceArray,
    ConstantRead,
    Expression,
    Label,
    Return,
    Send,
    Type,
    Variable,
    VariableRead,
    opcodes,
)
from msc.nodes.assertions import Asserted
from msc.nodes.lowered import (
    Arithmetic,
    Call,
    Check,
    Function,
    If,
    Invoke,
    IsIn,
    Let,
    Loop,
    MadeClosure,
    New,
    Operation,
    Region,
    Sequence,
    Unreachable,
)
from msc.nodes.opcodes import Barrier
from msc.optimizer.inference import shapes
from msc.optimizer.inference.shapes import BOOLEAN, SMALL, within
from msc.optimizer.lowering.trees import is_atom
from msc.optimizer.passes.indexing import is_wrapped
from msc.primitives.kinds import Form

# What can be converted to each form. Raw doubles are nil where they stand for it.
_FITTING = {
    Form.BOOL: BOOLEAN,
    Form.INT: SMALL,
    Form.CODE_POINT: shapes.CHARACTER,
    Form.DOUBLE: shapes.FLOAT | shapes.NIL,
}


Inclusion = Callable[[Type, Type], bool]


class MalformedTree(AssertionError):
    """A fault of msc, never of the program."""


def check_function(function: Function, occasion: str, is_within: Inclusion) -> None:
    _Checker(function, occasion, is_within).block(function.block, function.result)


class _Checker:
    def __init__(self, function: Function, occasion: str, is_within: Inclusion) -> None:
        self.is_within = is_within
        self.place = f"{function.title} {occasion}"
        self.depth = 0  # in closures
        self.scope: dict[Variable | Label, int] = {}  # each with its depth, the newest last
        self.introduced: set[Variable | Label] = set()
        self.regions: dict[Label, Region] = {}
        self.wrapped: set[Variable] = set()
        self.seen: set[Expression] = set()

    def require(self, condition: object, fault: str) -> None:
        if not condition:
            raise MalformedTree(f"in {self.place}: {fault}")

    @contextmanager
    def nested(self) -> Iterator[None]:
        outer = len(self.scope)
        yield
        while len(self.scope) > outer:
            self.scope.popitem()

    def introduce(self, name: Variable | Label) -> None:
        self.require(name not in self.introduced, f"{name} is introduced twice")
        self.introduced.add(name)
        self.scope[name] = self.depth

    def block(self, block: Block, result: Type) -> None:
        self.require(not block.temporaries, "a block has temporaries that no Let introduces")
        self.require(len(block.statements) <= 1, "a block has several statements")
        self.depth += 1
        with self.nested():
            for parameter in block.parameters:
                self.require(not parameter.is_assigned, f"{parameter} is an assigned parameter")
                self.introduce(parameter)
            for body in block.statements:
                self.check(body)
                self.require(
                    self.is_within(body.type, result), "a function's type misses its body's"
                )
        self.depth -= 1

    def check(self, node: Expression) -> None:
        if not is_atom(node):
            self.require(node not in self.seen, "a node that is no atom stands in two places")
            self.seen.add(node)
        match node:
            case VariableRead():
                self._read(node.variable)
            case Sequence():
                self._sequence(node)
            case Let() | Assignment():
                self._store(node)
            case If():
                self._if(node)
            case Loop():
                with self.nested():
                    self.check(node.body)
            case Region():
                self._region(node)
            case Return():
                self._return(node)
            case MadeClosure():
                self.block(node, -1)
            case Operation():
                self._operation(node)
            case Call():
                self._call(node)
            case Invoke() | Send() | BraceArray() | IsIn():
                self._atoms(node.parts())
            case Asserted():
                self.check(node.value)
            case _:
                is_leaf = is_atom(node) or isinstance(node, ConstantRead | New | Unreachable)
                self.require(is_leaf, f"a {type(node).__name__} has not been lowered")

    def _read(self, variable: Variable) -> None:
        self.require(variable in self.scope, f"{variable} is read out of scope")
        is_captured = self.scope[variable] != self.depth
        self.require(not (is_captured and variable in self.wrapped), "a wrapped sum is captured")

    def _atoms(self, operands: list[Expression]) -> None:
        for operand in operands:
            self.require(is_atom(_bare(operand)), "an operand is no atom")
            self.check(operand)

    def _sequence(self, node: Sequence) -> None:
        """What it introduces lasts beyond it, as far as the end of the arm, loop or region."""
        for statement in node.statements:
            self.check(statement)
        *leading, last = node.statements
        self.require(all(each.type for each in leading), "a statement follows one with no answer")
        self.require(
            self.is_within(last.type, node.type), "a Sequence's type misses its last statement's"
        )

    def _store(self, node: Let | Assignment) -> None:
        variable, value = node.variable, node.value
        self.check(value)
        if isinstance(node, Let):
            self.introduce(variable)
            if node.is_blank:
                return
        else:
            self.require(variable in self.scope, f"{variable} is assigned out of scope")
            self.require(variable.is_assigned, f"{variable} is assigned, but not marked so")
        self.require(
            self.is_within(value.type, variable.type), f"the type of {variable} misses a value"
        )
        if is_wrapped(value):
            self.require(not variable.is_assigned, "a wrapped sum may live in a context")
            self.wrapped.add(variable)

    def _if(self, node: If) -> None:
        self.check(node.test)
        self.require(within(node.test.type, BOOLEAN), "a test may be no Boolean")
        for arm in (node.yes, node.no):
            with self.nested():
                self.check(arm)
            self.require(self.is_within(arm.type, node.type), "an If's type misses an arm's")

    def _region(self, node: Region) -> None:
        self.regions[node.label] = node
        with self.nested():
            self.introduce(node.label)
            self.check(node.body)
        self.require(self.is_within(node.body.type, node.type), "a Region's type misses its body's")

    def _return(self, node: Return) -> None:
        self.check(node.value)
        self.require(node.label in self.scope, "a Return is outside its Region")
        is_covered = self.is_within(node.value.type, self.regions[node.label].type)
        self.require(is_covered, "a Region's type misses a Return's")

    def _operation(self, node: Operation) -> None:
        opcode, operands = node.opcode, node.operands
        self.require(len(operands) == len(opcode.takes), f"{opcode} has a wrong number of operands")
        self.require(len(node.constants) == opcode.constants, f"{opcode} has wrong constants")
        if opcode is opcodes.BOTH:
            for operand in operands:
                self.require(isinstance(operand, Check | IsIn), "an operand of both is no check")
                self.check(operand)
        else:
            self._atoms(operands)
        for operand, form in zip(operands, opcode.takes, strict=True):
            fits = operand.type & _FITTING.get(form, -1)
            self.require(fits == operand.type, f"an operand of {opcode} is no {form.name}")
        for index in opcode.keeps:
            kept = operands[index]
            is_wild = isinstance(kept, VariableRead) and kept.variable in self.wrapped
            self.require(not is_wild, "a wrapped sum is stored")
        has_barrier = node.barrier is Barrier.NONE or node.barrier in opcode.with_barrier
        self.require(has_barrier, f"{opcode} has no form with a barrier")
        if isinstance(node, Check):
            is_test = opcode.answers is Form.BOOL and opcode.is_removable
            self.require(is_test, f"{opcode} cannot be written in place")
        elif isinstance(node, Arithmetic) and opcode is not node.general:
            types = operands[0].type | operands[1].type | node.type
            self.require(within(types, SMALL | BOOLEAN), f"{opcode} may meet a large integer")

    def _call(self, node: Call) -> None:
        callee = node.function
        parameters = callee.block.parameters
        self.require(len(node.operands) == len(parameters), f"{callee} takes other operands")
        self._atoms(node.operands)
        for operand, parameter in zip(node.operands, parameters, strict=True):
            self.require(
                self.is_within(operand.type, parameter.type), f"{callee} takes other types"
            )
        self.require(self.is_within(callee.result, node.type), f"{callee} answers other types")


def _bare(node: Expression) -> Expression:
    return node.value if isinstance(node, Asserted) else node
