"""Type inference for the whole program.

The unit of analysis is the *contour*: a method or block as some of its callers use it
(specialization.py says which). Evaluating a contour (flow.py) walks its tree with a type for each
variable, narrowed by tests and by sends. Whatever outlives an activation is in a *cell*: state,
constants, results, and variables that closures share. The algorithm is one worklist:

1. Evaluate the modules' expressions.
2. At a send, divide the receiver's type by the method that each class runs. Give the operands'
   types to that method's contour, or apply its primitive's rule (rules.py), and take the result.
   A new contour is evaluated at once, so that its result is there when the caller goes on.
3. Reading a cell records the reader. When a cell or a contour's operands grow, queue the readers.
4. Stop when the queue is empty.

Types only grow and there are finitely many shapes, so it ends; a budget sees that it ends soon.
A method that gets no contour is unreachable. An expression whose type stays empty never answers,
which is how the code that follows an error goes.
"""

from __future__ import annotations

import math
from collections import deque
from collections.abc import Hashable, Iterable, Sequence, Set

from msc.nodes import Block, ExpressionDeclaration, Method, Node, Type
from msc.objects import Behavior, State, StateKind
from msc.optimizer.inference.contours import Cell, Contour, Entries
from msc.optimizer.inference.integers import integer_type
from msc.optimizer.inference.shapes import CHARACTER, FALSE, FLOAT, NIL, TRUE, Shape, Shapes
from msc.optimizer.inference.specialization import Choice, Specializer
from msc.optimizer.inference.usage import Usages
from msc.program import Program
from msc.syntax import Constant, Position, Symbol, Text

# In evaluations of contours. At -O0 the analysis only saves the C compiler some work.
_BUDGETS = (3_000, 25_000)
_BUDGET_PER_METHOD = 20
_MOST_LIBRARY_METHODS = 1_200
_DEEPEST_NESTING = 100  # of contours evaluated at once, inside their callers


class TooIntricate(Exception):
    """Types have spread so far that the analysis would take long, and prove little."""

    def __init__(self, culprit: Position | None) -> None:
        self.culprit = culprit  # a `perform:` of a computed selector, if one is to blame


class Inference:
    def __init__(
        self, program: Program, level: int, initialized: Set[tuple[Behavior, State]] = frozenset()
    ) -> None:
        from msc.optimizer.inference.sends import Sends

        self.program = program
        self.level = level
        self.initialized = initialized  # state whose first nil nothing sees
        self.shapes = Shapes(program, unboxes=level > 1)
        self.usages = Usages()
        self.specializer = Specializer(self.shapes, self.usages, by_receiver=level > 1)
        self.sends = Sends(self)
        self.contours: dict[tuple[Block, Hashable], Contour] = {}
        self.constants: dict[ExpressionDeclaration, Contour] = {}
        self.states: dict[tuple[Shape, State], Cell] = {}
        self.open_entries: Entries = {}  # what code outside the program may send
        self.asked: Entries = {}  # what `respondsTo:` may find
        self.evaluations = 0
        self.budget: float = _BUDGETS[level > 0] + _BUDGET_PER_METHOD * program.own_method_count
        self.computed_perform: Position | None = None
        self.current: Contour
        self._nesting = 0
        self._queue: deque[Contour] = deque()

    def run(self, roots: Iterable[Contour] = ()) -> None:
        for declaration in self.program.expressions:
            self.constant(declaration)
        for root in roots:
            self.enqueue(root)
        while self._queue:
            contour = self._queue.popleft()
            contour.is_queued = False
            self._evaluate(contour)

    def _evaluate(self, contour: Contour) -> None:
        interrupted = getattr(self, "current", contour)
        self.current = contour
        self.evaluations += 1
        if self.evaluations > self.budget or self._has_reached_whole_library():
            raise TooIntricate(self.computed_perform)
        self._nesting += 1
        contour.evaluate(self)
        self._nesting -= 1
        self.current = interrupted

    def note_computed_perform(self, send: Node) -> None:
        if self.computed_perform is None or self.computed_perform.source.in_library:
            self.computed_perform = send.position

    def _has_reached_whole_library(self) -> bool:
        is_spreading = self.computed_perform and self.budget < math.inf
        return bool(is_spreading) and self.specializer.library_methods > _MOST_LIBRARY_METHODS

    # Cells

    def enqueue(self, contour: Contour) -> None:
        if not contour.is_queued:
            contour.is_queued = True
            self._queue.append(contour)

    def read(self, cell: Cell) -> Type:
        cell.readers[self.current] = None
        return cell.type

    def grow(self, cell: Cell, type_: Type) -> None:
        if type_ & ~cell.type:
            cell.type |= type_
            for reader in cell.readers:
                self.enqueue(reader)

    def state(self, shape: Shape, state: State) -> Cell:
        """The type of named state, which starts as nil, or of the elements of indexed state."""
        cell = self.states.get((shape, state))
        if cell is None:
            is_set = (shape.behavior, state) in self.initialized
            is_set &= not shape.type & self.shapes.reflected
            starts_nil = state.kind is StateKind.NAMED and not is_set
            cell = self.states[shape, state] = Cell(NIL if starts_nil else 0)
        return cell

    def read_state(self, holders: Type, state: State) -> Type:
        found = 0
        for shape in self.shapes.each(holders):
            found |= self.read(self.state(shape, state))
        return found

    def write_state(self, holders: Type, state: State, type_: Type) -> None:
        for shape in self.shapes.each(holders):
            self.grow(self.state(shape, state), type_)

    def elements(self, holders: Type) -> Type:
        """What the first indexed states of values hold."""
        found = 0
        for behavior, piece in self.shapes.by_behavior(holders):
            if part := behavior.first_part(StateKind.VALUES):
                found |= self.read_state(piece, part)
        return found

    def add_elements(self, holders: Type, type_: Type) -> None:
        for behavior, piece in self.shapes.by_behavior(holders):
            if part := behavior.first_part(StateKind.VALUES):
                self.write_state(piece, part, type_)

    # Contours

    def contour(self, block: Block, method: Method, choice: Choice) -> Contour:
        contour = self.contours.get((block, choice.key))
        if contour is None:
            contour = Contour(block, method, choice.origin, choice.depth)
            self.contours[block, choice.key] = contour
            self.specializer.note_contour(method)
        return contour

    def call(self, callee: Contour, operands: Sequence[Type]) -> Type:
        has_grown = False
        for index, type_ in enumerate(operands):
            if type_ & ~callee.operands[index]:
                callee.operands[index] |= type_
                has_grown = True
        is_new, callee.is_called = not callee.is_called, True
        if is_new and self._nesting < _DEEPEST_NESTING:
            self._evaluate(callee)
        elif is_new or has_grown:
            self.enqueue(callee)
        return self.read(callee.result)

    def constant(self, declaration: ExpressionDeclaration) -> Contour:
        if declaration not in self.constants:
            contour = self.constants[declaration] = Contour(declaration.block, declaration)
            contour.is_called = contour.is_entry = True
            self._evaluate(contour)
        return self.constants[declaration]

    # Objects

    def instance(self, behavior: Behavior, class_object: Type, send: Node) -> Type:
        specializer = self.specializer
        is_sited = specializer.is_sited(behavior)
        site = specializer.site(class_object, self.current, send) if is_sited else None
        return self.shapes.shape(behavior, site).type

    def reflected_instance(self, behavior: Behavior) -> Type:
        """Kept apart, so that one `new` of any class does not spoil what is known of them all."""
        made = self.shapes.shape(behavior, "reflected").type
        self.shapes.reflected |= made
        return made

    def array(self, detail: Hashable, elements: Type) -> Type:
        made = self.shapes.shape(self.shapes.side("Array"), detail).type
        self.add_elements(made, elements)
        return made

    def literal(self, constant: Constant) -> Type:
        match constant:
            case None:
                return NIL
            case bool():
                return TRUE if constant else FALSE
            case int():
                return integer_type(constant)
            case float():
                return FLOAT
            case str():
                return CHARACTER
            case Text():
                return self.shapes.string
            case Symbol(name):
                return self.shapes.selector(name)
            case bytes():
                return self.shapes.byte_array
        elements = 0
        for element in constant:
            elements |= self.literal(element)
        made = self.array(("literal", elements), elements)
        self.shapes.maybe_frozen |= made
        return made
