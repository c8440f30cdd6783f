"""What the analysis knows: cells of types, contours, and what each send can do."""

from __future__ import annotations

from collections.abc import Hashable, Iterator
from typing import NamedTuple

from msc.dispatch import Partition
from msc.nodes import Block, ExpressionDeclaration, Method, Node, Type, Variable
from msc.objects import Behavior

Environment = dict[Variable, Type]


class Cell:
    """A type that only grows, and the contours to evaluate again when it does."""

    __slots__ = ("followers", "leaks", "offered", "readers", "saturates", "type")

    def __init__(self, type_: Type = 0, saturates: bool = False) -> None:
        self.type = type_
        self.offered = type_  # all that it was given; `type` may say the same with fewer shapes
        self.readers: dict[Contour, None] = {}
        self.followers: tuple[Cell, ...] = ()  # get whatever it gets
        self.saturates = saturates  # it becomes ANY rather than hold many classes
        self.leaks = False  # the outside can read it


class Site(NamedTuple):
    """Where a collection is made: by which send, on behalf of which in the user's code."""

    root: Hashable
    send: Node | None


class Contour:
    """A method, block or module expression, analysed for some of its callers."""

    def __init__(
        self,
        block: Block,
        subject: Method | ExpressionDeclaration,
        origin: Site | None = None,
        depth: int = 0,
        maker: Contour | None = None,
    ) -> None:
        self.block = block
        self.subject = subject
        self.origin = origin  # the site of the collections that it makes
        self.depth = depth  # how many block literals it is specialised for, one inside another
        self.home: Contour = maker.home if maker else self
        self.is_entry = False  # the runtime calls it, through a table or by name
        self.is_general = False  # it may run on behalf of the outside: see outside.py
        self.is_plain = False  # it runs only when a guess has failed, so nothing in it is in line
        self.distance = 0  # how many copies of library methods lead here from the user's code
        self.operands = [0] * (len(block.parameters) + (block.receiver is not None))
        self.offered = list(self.operands)
        self.result = Cell()
        # A cell for each variable that a closure shares with the contour that declares it.
        self.cells: dict[Variable, Cell] = {}
        # The variables of its own that closures assign to.
        self.assigned_elsewhere: set[Variable] = set()
        # What the last evaluation found. A node that it did not reach has no type.
        self.types: dict[Node, Type] = {}
        self.dispatches: dict[Node, Dispatch] = {}
        self.closures: dict[Block, Contour] = {}
        self.loop_heads: dict[Node, Environment] = {}
        self.counters: dict[Node, Type] = {}  # what each counted loop hands its block
        # For a test of one argument: the arguments for which it can answer true.
        self.accepts: Cell | None = None
        self.is_called = False
        self.is_queued = False

    def __repr__(self) -> str:
        return f"<contour {self.subject}>"

    def cases(self) -> Iterator[tuple[str, Case]]:
        """All that its sends can do, each with its selector."""
        dispatches = list(self.dispatches.values())
        for dispatch in dispatches:
            for case in dispatch.cases:
                yield dispatch.selector, case
                if isinstance(case, PrimitiveCase) and case.performed:
                    dispatches.append(case.performed)


# What the tables must hold: a contour to run, or None if the program only asks whether it is there.
Entries = dict[tuple[Behavior, str], Contour | None]


class Case:
    """What a send does for some of its receivers."""

    def __init__(self, receiver: Type, result: Type = 0) -> None:
        self.receiver = receiver
        self.result = result


class MethodCase(Case):
    def __init__(self, receiver: Type, callee: Contour, result: Type) -> None:
        super().__init__(receiver, result)
        self.callee = callee


class PrimitiveCase(Case):
    def __init__(self, receiver: Type, method: Method, operands: list[Type]) -> None:
        super().__init__(receiver)
        self.method = method
        self.operands = operands  # as far as the primitive admits them
        self.success: Type = 0  # what the primitive itself answers
        self.is_attempted = False
        self.may_decline = False  # even with operands of the right kinds
        self.fallback: Contour | None = None
        self.resends = False  # in place of a fallback, the send goes on to the general case
        self.is_typed = False  # it looks in the table only for `entries`
        self.entries: Entries = {}
        self.performed: Dispatch | None = None  # for `perform:` of one known selector

    @property
    def answers_otherwise(self) -> bool:
        """Whether the send can answer although the primitive did not."""
        return self.resends or bool(self.fallback and self.fallback.result.type)


class GeneralCase(Case):
    """The send goes through the table to general code, which may answer anything."""


class LibraryCase(Case):
    """The receivers run one piece of the general library, which is called where it is."""

    def __init__(self, receiver: Type, piece: int, result: Type) -> None:
        super().__init__(receiver, result)
        self.piece = piece


class TableCase(Case):
    """The send goes through the table to code that was analysed for it."""

    def __init__(self, receiver: Type, entries: Entries, result: Type) -> None:
        super().__init__(receiver, result)
        self.entries = entries


class MissCase(Case):
    """The receivers do not understand the message."""

    def __init__(self, receiver: Type, callee: Contour, result: Type, arguments: Type) -> None:
        super().__init__(receiver, result)
        self.callee = callee
        self.arguments = arguments  # the shape of the array that holds them


class Dispatch:
    def __init__(self, selector: str, cases: list[Case], partition: Partition | None = None):
        self.selector = selector
        self.partition = partition  # of the method, if that and not inference has bound the send
        self.cases = cases
        self.result = 0
        for case in cases:
            self.result |= case.result

    def receivers_answering(self, wanted: Type) -> Type:
        found = 0
        for case in self.cases:
            if case.result & wanted:
                found |= case.receiver
        return found
