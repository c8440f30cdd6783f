"""`-g`: each function keeps a frame for backtraces, and each line of C names its Smalltalk line.

The optimiser inlines no method and no closure in such a build, so a function is an activation.
"""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING

from msc.backend.captures import Captures
from msc.backend.functions import FunctionEmitter
from msc.backend.names import c_string
from msc.nodes import Block, ExpressionDeclaration, Label, Method
from msc.nodes.control import CONTROL_SELECTORS, InLineSend
from msc.nodes.emitter import Operand, macro
from msc.nodes.lowered import Function
from msc.optimizer.lowering.trees import statement_marker
from msc.program import Program
from msc.syntax import Position, written_form

if TYPE_CHECKING:
    from msc.backend.definitions import Definitions

_MACHINERY = ("Closure", "ErrorHandlingObject", "Handler", "Runtime")


class DebugEmitter(FunctionEmitter):
    def __init__(self, unit: Definitions, function: Function, captures: Captures) -> None:
        super().__init__(unit, function, captures)
        self._subject = function.subject
        self._source = function.position.source
        self._line = function.position.line

    def emit_closure(self, block: Block) -> list[str]:
        self._line = block.position.line
        return super().emit_closure(block)

    def _body(self, block: Block, result: Operand) -> None:
        is_closure, title = block is not self.function.block, debugged_title(self._subject)
        self.title = f"[] in {title}" if is_closure else title
        origin = c_string(title), c_string(self._source.name), self._line
        self.line(macro("MS_ENTER_FRAME", self._kind(block, is_closure), *origin))
        super()._body(_marked(block) if block.end != block.position else block, result)
        self.lines.append(f"#line {self._line}")

    def _kind(self, block: Block, is_closure: bool) -> str:
        subject, plan = self._subject, self.unit.plan
        if isinstance(subject, Method):
            only_tries_primitive = self.function.only_tries_primitive
            if only_tries_primitive or _is_machinery(subject, plan.program):
                return "MS_HIDDEN_FRAME"
        if not is_closure:
            return "MS_METHOD_FRAME"
        is_in_line = block.position in _control_blocks(subject.block)
        return "MS_IN_LINE_FRAME" if is_in_line else "MS_BLOCK_FRAME"

    def line(self, text: str) -> None:
        self.lines.append(f"#line {self._line}")
        super().line(text)

    def site(self, position: Position) -> str:
        """Whatever can fail or call asks for its site, so the frame's line is set here."""
        if position.source is self._source:
            self._line = position.line
            self.line(macro("MS_AT_LINE", self._line))
        return super().site(position)

    @contextmanager
    def region(self, label: Label, destination: Operand | None) -> Iterator[None]:
        with super().region(label, destination):
            yield
        if label in self.captures.captured:
            self.line("MS_RESUME_FRAME")


def debugged_title(subject: Method | ExpressionDeclaration) -> str:
    if isinstance(subject, Method):
        return f"{subject.owner.name}>>{written_form(subject.selector)}"
    return f"{subject.namespace.module.name}.{subject.name}"


def _is_machinery(method: Method, program: Program) -> bool:
    owner = method.owner.owner
    return method.in_library and (
        owner.name in _MACHINERY
        or method.selector in CONTROL_SELECTORS
        or owner.instance_side.is_kind_of(program.library_class("Exception").instance_side)
    )


def _control_blocks(source: Block) -> set[Position]:
    sends = (node for node in source.walk() if isinstance(node, InLineSend))
    operands = (each for send in sends for each in (send.receiver, *send.arguments))
    return {each.position for each in operands if isinstance(each, Block)}


def _marked(block: Block) -> Block:
    """A block of the source, as at -O0. The optimiser marks the statements of its own trees."""
    twin = block.shallow_copy()
    twin.statements = [
        node for statement in block.statements for node in (statement_marker(statement), statement)
    ]
    return twin
