"""Lowering one contour: from its source tree and what inference found, to a typed tree."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING, Any

from msc.nodes import (
    Assignment,
    Block,
    BraceArray,
    Cascade,
    CascadeReceiver,
    ClassRead,
    Conditional,
    ConstantRead,
    CountedLoop,
    Expression,
    Label,
    Literal,
    NilTest,
    Return,
    Send,
    SuperSend,
    Type,
    Variable,
    VariableRead,
    WhileLoop,
    control,
)
from msc.nodes.lowered import Let, Loop, MadeClosure, Region, Unreachable, sequence
from msc.optimizer.inference.contours import Contour
from msc.optimizer.inference.flow import in_line_receivers
from msc.optimizer.inference.shapes import BOOLEAN, FALSE, INTEGER, NATURAL30, TRUE, within
from msc.optimizer.lowering.calls import Calls
from msc.optimizer.lowering.fates import Fate
from msc.optimizer.lowering.trees import is_atom, nil, statement_marker
from msc.syntax import BUILT_IN

if TYPE_CHECKING:
    from msc.optimizer.lowering.planner import Planner


class Lowering:
    def __init__(self, planner: Planner, contour: Contour, outer: Lowering | None = None) -> None:
        self.planner = planner
        self.build = planner.build
        self.contour = contour
        self.types = contour.types
        self.calls: Calls = outer.calls if outer else Calls(planner, contour)
        self.label: Label = outer.label if outer else Label()
        # What stands for each source variable: a stable atom, or a variable that is assigned.
        self.variables: dict[Variable, Expression | Variable] = outer.variables if outer else {}
        self.definitions: set[Variable] = outer.definitions if outer else set()

    def function_block(self) -> Block:
        parameters, body = self._activation()
        body = Region(self.label, body, self.contour.result.type)
        return Block(parameters, [], [body], self.contour.block.position)

    def _activation(self) -> tuple[list[Variable], Expression]:
        block, parameters = self.contour.block, []
        for source, type_ in zip(block.variables, self.contour.operands, strict=False):
            parameters.append(Variable(source.name, source.position, is_parameter=True))
            parameters[-1].type = type_
        return parameters, self.run_block(block, [self.build.read(each) for each in parameters])

    def run_block(self, block: Block, operands: Sequence[Expression] = ()) -> Expression:
        statements: list[Expression] = []
        for variable, operand in zip(block.variables, operands, strict=False):
            self.variables[variable] = self.build.bind(operand, statements, variable.name)
        definitions = self.planner.inference.usages[block].definitions if block.temporaries else ()
        self.definitions.update(definitions)
        for temporary in block.temporaries:
            if temporary not in definitions:
                statements.append(Let(self._assignable(temporary), nil(), is_blank=True))
        for statement in block.statements:
            if self.planner.debug:
                statements.append(statement_marker(statement))
            statements.append(self.lower(statement))
            if not statements[-1].type:
                break
        return sequence(statements if block.statements else [nil()])

    def _assignable(self, source: Variable) -> Variable:
        variable = self.variables[source] = Variable(source.name, source.position)
        variable.is_assigned = True
        return variable

    def lower(self, node: Expression) -> Expression:
        if node not in self.types:
            return Unreachable()
        repeats = isinstance(node, WhileLoop | CountedLoop | Block)
        self.calls.loop_depth += repeats
        is_sent = self.contour.is_plain and isinstance(node, control.InLineSend)
        lowered = _LOWERERS[Send if is_sent else node.__class__](self, node, self.types[node])
        self.calls.loop_depth -= repeats
        return lowered

    def atoms(self, nodes: Sequence[Expression], statements: list[Expression]) -> list[Expression]:
        """Evaluates some operands in order. There are fewer atoms if one never answers."""
        values = []
        for node in nodes:
            values.append(self.lower(node))
            if not values[-1].type:
                break
        last_effect = max((i for i, value in enumerate(values) if not is_atom(value)), default=-1)
        atoms = [self.build.bind(value, statements) for value in values[: last_effect + 1]]
        return atoms + values[last_effect + 1 :] if not values or values[-1].type else []

    # Literals and names

    def copied(self, node: Literal | ClassRead, type_: Type) -> Expression:
        return node.shallow_copy().typed(type_)

    def brace_array(self, node: BraceArray, type_: Type) -> Expression:
        statements: list[Expression] = []
        elements = self.atoms(node.elements, statements)
        return sequence([*statements, BraceArray(elements, node.position, node.end).typed(type_)])

    def constant_read(self, node: ConstantRead, type_: Type) -> Expression:
        return self.planner.constant_read(node, type_)

    def variable_read(self, node: VariableRead, type_: Type) -> Expression:
        meaning = self.variables[node.variable]
        if not type_:
            return Unreachable()
        if isinstance(meaning, Variable):
            return self.build.read(meaning, type_)
        return self.build.narrowed(meaning, type_)

    def assignment(self, node: Assignment, type_: Type) -> Expression:
        value = self.lower(node.value)
        if not value.type:
            return value
        if node.variable in self.definitions:
            statements: list[Expression] = []
            atom = self.variables[node.variable] = self.build.bind(value, statements, node.name)
            return sequence([*statements, atom])
        variable = self.variables[node.variable]
        assert isinstance(variable, Variable)
        return Assignment.to(variable, value)

    # Blocks

    def closure(self, block: Block, type_: Type) -> Expression:
        contour, self.calls.has_closures = self.contour.closures[block], True
        if not contour.is_called:
            unused = [Variable(each.name, each.position, True) for each in block.parameters]
            return MadeClosure(unused, [], [], block.position).typed(type_)
        parameters, body = Lowering(self.planner, contour, self)._activation()
        return MadeClosure(parameters, [], [body], block.position).typed(type_)

    def return_(self, node: Return, type_: Type) -> Expression:
        value = self.lower(node.value)
        return Return.to(self.label, value, node.position) if value.type else value

    # Sends

    def cascade(self, node: Cascade, type_: Type) -> Expression:
        statements: list[Expression] = []
        self.variables[node.variable] = self.build.bind(self.lower(node.receiver), statements)
        return sequence([*statements, *[self.lower(message) for message in node.messages]])

    def send(self, node: Send, type_: Type) -> Expression:
        statements: list[Expression] = []
        fails = not type_ and node.position.source.in_library and not _holds_block(node)
        self.calls.failure_depth += fails
        atoms = self.atoms([node.receiver, *node.arguments], statements)
        self.calls.failure_depth -= fails
        statements += self.calls.counting(node, atoms[0]) if atoms else []
        return sequence([*statements, self._dispatch(node, atoms)])

    def _dispatch(self, node: Send, atoms: list[Expression]) -> Expression:
        if not atoms or node not in self.contour.dispatches:
            return Unreachable()
        return self.calls.dispatch(node, self.contour.dispatches[node], atoms)

    def _real_send(self, node: Send, atoms: list[Expression]) -> Expression:
        """An in-line send, for the receivers that it is not in line for."""
        statements: list[Expression] = []
        for argument in node.arguments[len(atoms) - 1 :]:
            value = self.lower(argument) if argument in self.types else nil()
            atoms = [*atoms, self.build.bind(value, statements)]
        return sequence([*statements, self._dispatch(node, atoms)])

    # Control

    def _in_line(self, node: Send, receiver: Type) -> None:
        self.calls.note(node, Fate.INLINED, receiver, self.types[node])

    def conditional(self, node: Conditional, type_: Type) -> Expression:
        build, value = self.build, self.lower(node.receiver)
        inferred = self.types[node.receiver]
        yes, no = in_line_receivers(self.planner.inference, node, inferred)
        # Inlining may have shown more of the receiver than inference kept.
        yes, no, others = (
            build.shapes.meet(each, value.type) for each in (yes, no, inferred & ~(yes | no))
        )
        if yes | no:
            self._in_line(node, yes | no)
        statements: list[Expression] = []
        is_plain, expects = (yes, no, others) == (TRUE, FALSE, 0), self.calls.expectation(node)
        if not is_plain or node in self.planner.plan.probes:
            value = build.bind(value, statements)
            statements += self.calls.counting(node, value)
        if is_plain:
            if_true, if_false = self._arm(node.yes, TRUE, None), self._arm(node.no, FALSE, None)
            return sequence([*statements, build.branch(value, if_true, if_false, expects(TRUE))])
        atom = value
        choices = [(t, self._arm(arm, t, atom)) for arm, t in ((node.yes, yes), (node.no, no)) if t]
        if others:
            choices.append((others, self._real_send(node, [build.narrowed(atom, others)])))
        return sequence(
            [*statements, build.first_match(atom, choices, expects) if choices else Unreachable()]
        )

    def _arm(self, arm: control.Arm, type_: Type, atom: Expression | None) -> Expression:
        receiver = self.build.narrowed(atom, type_) if atom else self.build.constant(type_)
        assert receiver
        if isinstance(arm, Block):
            self.calls.branch_depth += 1
            lowered = self.run_block(arm, [receiver] * len(arm.parameters))
            self.calls.branch_depth -= 1
            return lowered
        return nil() if arm == control.NIL else receiver

    def _truth(self, node: WhileLoop | CountedLoop, value: Expression) -> Expression:
        if within(value.type, BOOLEAN):
            return value
        statements: list[Expression] = []
        self.planner.fates.unwritten.add(node.truth)
        atom = self.variables[node.tested] = self.build.bind(value, statements)
        choices = [(value.type & ~BOOLEAN, self.lower(node.truth))]
        if value.type & BOOLEAN:
            choices.insert(0, (value.type & BOOLEAN, self.build.narrowed(atom, BOOLEAN)))
        return sequence([*statements, self.build.first_match(atom, choices)])

    def while_loop(self, node: WhileLoop, type_: Type) -> Expression:
        self._in_line(node, 0)
        end, statements = Label(), []
        if node.condition:
            test = self._truth(node, self.run_block(node.condition))
            leave = Return.to(end, nil(), BUILT_IN)
            yes, no = (nil(), leave) if node.continues_on else (leave, nil())
            statements.append(self.build.branch(test, yes, no))
        if node.body and (not statements or statements[-1].type):
            statements.append(self.run_block(node.body))
        return Region(end, Loop(sequence(statements)), type_)

    def counted_loop(self, node: CountedLoop, type_: Type) -> Expression:
        build, statements = self.build, list[Expression]()
        operands = [node.receiver, *node.arguments[: 0 if node.counts_to_receiver else 1]]
        atoms = [build.bind(atom, statements) for atom in self.atoms(operands, statements)]
        if not atoms:
            return sequence([*statements, Unreachable()])
        receiver, choices = atoms[0], []
        if integers := receiver.type & INTEGER:
            self._in_line(node, integers)
            choices.append((integers, self._count(node, build.narrowed(receiver, INTEGER), atoms)))
        if others := receiver.type & ~INTEGER:
            real = self._real_send(node, [build.narrowed(receiver, others), *atoms[1:]])
            choices.append((others, real))
        return sequence([*statements, build.first_match(receiver, choices)])

    def _count(
        self, node: CountedLoop, receiver: Expression, atoms: list[Expression]
    ) -> Expression:
        one = Literal(1, BUILT_IN).typed(NATURAL30)
        start, stop = (one, receiver) if node.counts_to_receiver else (receiver, atoms[1])
        counter, end = self._assignable(node.counter), Label()
        self.variables[node.stop] = stop
        self.planner.fates.unwritten.update((node.comparison, node.increment))
        test = self._truth(node, self.lower(node.comparison))
        statements = [self.build.branch(test, nil(), Return.to(end, receiver, BUILT_IN))]
        if statements[-1].type:
            current = self.build.read(counter, self.contour.counters[node])
            statements.append(self.run_block(node.body, [current] * len(node.body.parameters)))
        if statements[-1].type:
            statements.append(Assignment.to(counter, self.lower(node.increment)))
        ends = receiver.type if test.type & FALSE else 0
        return sequence([Let(counter, start), Region(end, Loop(sequence(statements)), ends)])


def _holds_block(send: Send) -> bool:
    """Then it may never answer because it loops, or because the block returns."""
    return any(isinstance(each, Block) for each in send.walk())


_LOWERERS: dict[type, Callable[[Lowering, Any, Type], Expression]] = {
    Literal: Lowering.copied,
    ClassRead: Lowering.copied,
    BraceArray: Lowering.brace_array,
    ConstantRead: Lowering.constant_read,
    VariableRead: Lowering.variable_read,
    CascadeReceiver: Lowering.variable_read,
    Assignment: Lowering.assignment,
    Block: Lowering.closure,
    Return: Lowering.return_,
    Cascade: Lowering.cascade,
    Send: Lowering.send,
    SuperSend: Lowering.send,
    Conditional: Lowering.conditional,
    NilTest: Lowering.conditional,
    WhileLoop: Lowering.while_loop,
    CountedLoop: Lowering.counted_loop,
}
