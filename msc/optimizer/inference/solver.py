"""Type inference for the whole program.

The unit of analysis is the *contour*: a method or block as some of its callers use it
(specialization.py says which). Evaluating a contour (flow.py) walks its tree with a type for each
variable, narrowed by tests and by sends. Whatever outlives an activation is in a *cell*: state,
constants, results, and variables that closures share. The algorithm is one worklist:

1. Evaluate the modules' expressions.
2. At a send, divide the receiver's type by the method that each class runs. Give the operands'
   types to that method's contour, or apply its primitive's rule (rules/), and take the result.
   A new contour is evaluated at once, so that its result is there when the caller goes on.
3. Reading a cell records the reader. When a cell or a contour's operands grow, queue the readers.
4. When the queue is empty, let the outside (outside.py) run what it has come to reach.
5. Stop when that adds nothing.

Types only grow and there are finitely many shapes, so it ends. A method that gets no contour is
unreachable. An expression whose type stays empty never answers, which is how the code that follows
an error goes.

Contours are of two families. A *typed* contour is made for what its callers know, and there may be
many of one method; a budget bounds their work. A *general* contour is shared, and its cells
saturate: past a few classes they hold ANY, which cannot grow. So the work on general contours
grows in step with the program, whatever the program does.
"""

from __future__ import annotations

from collections import deque
from collections.abc import Callable, Hashable, Sequence, Set
from typing import NamedTuple

from msc.nodes import Block, ExpressionDeclaration, Method, Node, Type
from msc.objects import Behavior, State, StateKind
from msc.optimizer.inference.contours import Cell, Contour, Entries
from msc.optimizer.inference.integers import integer_type
from msc.optimizer.inference.outside import Outside
from msc.optimizer.inference.prebuilt import Prebuilt
from msc.optimizer.inference.prediction import Predictor
from msc.optimizer.inference.profile import Profile
from msc.optimizer.inference.shapes import (
    ANY,
    CHARACTER,
    FALSE,
    FLOAT,
    NIL,
    OTHER,
    TRUE,
    Shape,
    Shapes,
)
from msc.optimizer.inference.specialization import Choice, Specializer
from msc.optimizer.inference.usage import Usages
from msc.program import Program
from msc.syntax import Constant, Symbol, Text

# For typed contours, in nodes of source: those of the contours, and those that are evaluated.
_MOST_TYPED_CODE = 45_000
MOST_TYPED_WORK = 250_000
_MOST_REPEATED_GENERAL_CODE = 8_000
_MANY = 32  # shapes
_MOST_RETREATS = 8
_DEEPEST_NESTING = 100  # of contours evaluated at once, inside their callers


class Retreat(Exception):
    """Typed analysis does not pay here. It must start again, with more left to general code."""

    def __init__(self, setting: Setting) -> None:
        self.setting = setting


class Setting(NamedTuple):
    level: int
    # Asked when an outside is first needed. None if it is the library that is being compiled.
    find_library: Callable[[], Prebuilt] | None
    # The control messages whose blocks some object that is no Boolean or nil may look at.
    seen_arms: Set[str] = frozenset()
    profile: Profile = Profile()
    most_work: int = MOST_TYPED_WORK
    starts_general: bool = False  # the modules' expressions are general code, and so all is
    general_sends: frozenset[Node] = frozenset()  # in typed code
    initialized: Set[tuple[Behavior, State]] = frozenset()  # state whose first nil nothing sees


class Inference:
    def __init__(self, program: Program, setting: Setting) -> None:
        from msc.optimizer.inference.flow import Flow
        from msc.optimizer.inference.sends import Sends

        self.program = program
        self.setting = setting
        self.level = setting.level
        self.profile = setting.profile
        self.shapes = Shapes(program, self.level > 1, is_whole=setting.find_library is not None)
        self.usages = Usages()
        self.specializer = Specializer(self.shapes, self.usages, by_receiver=self.level > 1)
        self.predictor = Predictor(self)
        self.sends = Sends(self)
        self.outside = Outside(self, setting.find_library or (lambda: None))
        self.contours: dict[tuple[Block, Hashable], Contour] = {}
        self.constants: dict[ExpressionDeclaration, Contour] = {}
        self.numeric_entries: Entries = {}  # typed code that Python may call
        self.states: dict[tuple[Shape, State], Cell] = {}
        self.typed_code = self.typed_work = 0
        self.current: Contour
        self._flow = Flow
        self._nesting = 0
        self._queue: deque[Contour] = deque()

    def run(self) -> None:
        for declaration in self.program.expressions:
            self.constant(declaration)
        self.outside.act()
        while self._queue:
            while self._queue:
                contour = self._queue.popleft()
                contour.is_queued = False
                self._evaluate(contour)
            self.outside.act()

    @property
    def can_afford_to_repeat(self) -> bool:
        """Only typed code gains from a second analysis, but general code pays for it too."""
        is_small = self.specializer.shared_code <= _MOST_REPEATED_GENERAL_CODE
        return is_small and self.specializer.is_within_budget and not self.setting.starts_general

    def note_escape(self, objects: Type) -> None:
        """`aClass new`, for any class, makes one object of every class. Were those to escape, the
        shapes that they share with the rest of the program would too. So that send is better left
        to general code, whose objects are outside from the start."""
        if objects.bit_count() > _MANY and len(self.setting.general_sends) < _MOST_RETREATS:
            for send, made in reversed(self.sends.sent_to_many_classes.items()):
                if (made & objects).bit_count() > _MANY:
                    sends = self.setting.general_sends | {send}
                    raise Retreat(self.setting._replace(general_sends=sends))

    def _evaluate(self, contour: Contour) -> None:
        if not contour.is_general:
            self.typed_work += self.usages[contour.block].size
            if self.typed_work > self.setting.most_work or self.typed_code > _MOST_TYPED_CODE:
                raise Retreat(self.setting._replace(starts_general=True))
        interrupted = getattr(self, "current", contour)
        self.current = contour
        self._nesting += 1
        self._flow(self, contour).run()
        self._nesting -= 1
        self.current = interrupted

    # Cells

    def enqueue(self, contour: Contour) -> None:
        if not contour.is_queued:
            contour.is_queued = True
            self._queue.append(contour)

    def read(self, cell: Cell) -> Type:
        cell.readers[self.current] = None
        return cell.type

    def grow(self, cell: Cell, type_: Type) -> None:
        if not type_ & ~cell.offered:
            return
        cell.offered |= type_
        if cell.leaks:
            self.outside.escape(type_)
        held = self.outside.bounded(cell.offered) if cell.saturates else cell.offered
        if held != cell.type:
            cell.type = held
            for reader in cell.readers:
                self.enqueue(reader)
        for follower in cell.followers:
            self.grow(follower, type_)

    def link(self, cell: Cell, follower: Cell) -> None:
        cell.followers += (follower,)
        self.grow(follower, cell.offered)

    def state(self, shape: Shape, state: State) -> Cell:
        """The type of named state, or of the elements of indexed state, in the current contour."""
        special = self.current.is_general and self.outside.state_in_general_code(shape, state)
        return special or self.own_state(shape, state)

    def own_state(self, shape: Shape, state: State) -> Cell:
        cell = self.states.get((shape, state))
        if cell is None:
            if shape.type & self.shapes.outside:
                cell = self.outside.new_state(state)
            else:
                is_set = (shape.behavior, state) in self.setting.initialized
                is_set &= not shape.type & self.shapes.reflected
                cell = Cell(NIL if state.kind is StateKind.NAMED and not is_set else 0)
            self.states[shape, state] = cell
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
        found = ANY if holders & OTHER else 0
        for behavior, piece in self.shapes.by_behavior(holders):
            if part := behavior.first_part(StateKind.VALUES):
                found |= self.read_state(piece, part)
        return found

    def add_elements(self, holders: Type, type_: Type) -> None:
        if holders & OTHER:
            self.outside.escape(type_)
        for behavior, piece in self.shapes.by_behavior(holders):
            if part := behavior.first_part(StateKind.VALUES):
                self.write_state(piece, part, type_)

    # Contours

    def all_contours(self) -> list[Contour]:
        found = [*self.contours.values(), *self.constants.values()]
        for contour in found:
            found += contour.closures.values()
        return found

    def contour(self, block: Block, method: Method, choice: Choice) -> Contour:
        contour = self.contours.get((block, choice.key))
        if contour is None:
            contour = Contour(block, method, choice.origin, choice.depth)
            self.contours[block, choice.key] = contour
            if choice.is_general:
                contour.distance = choice.distance
                self.specializer.note_general_contour(method, choice)
                self.generalize(contour)
            else:
                self.specializer.note_contour(method)
                self.typed_code += self.usages[block].size
        self.bring_nearer(contour, choice.distance)
        return contour

    def bring_nearer(self, contour: Contour, distance: int) -> None:
        """What a copy follows must not depend on which of its callers came first."""
        if distance < contour.distance:
            contour.distance = distance
            if contour.is_called:
                self.enqueue(contour)

    def is_typed(self, receiver: Type) -> bool:
        """Whether a send in the current contour is followed to every method that it can run."""
        return not (self.current.is_general or receiver & OTHER)

    def generalize(self, contour: Contour) -> None:
        if not contour.is_general:
            contour.is_general = contour.result.saturates = True
            if contour.is_called:
                self.enqueue(contour)

    def call(self, callee: Contour, operands: Sequence[Type]) -> Type:
        if self.current.is_general:
            self.generalize(callee)
        self.offer(callee, operands, at_once=self._nesting < _DEEPEST_NESTING)
        return self.read(callee.result)

    def offer(self, callee: Contour, operands: Sequence[Type], at_once: bool = False) -> None:
        has_grown = False
        for index, type_ in enumerate(operands):
            if type_ & ~callee.offered[index]:
                held = callee.offered[index] = callee.offered[index] | type_
                is_receiver = index == 0 and callee.block.receiver and not held & OTHER
                if callee.is_general and not is_receiver:
                    held = self.outside.bounded(held)
                has_grown |= held != callee.operands[index]
                callee.operands[index] = held
        is_new, callee.is_called = not callee.is_called, True
        if is_new and at_once:
            self._evaluate(callee)
        elif is_new or has_grown:
            self.enqueue(callee)

    def constant(self, declaration: ExpressionDeclaration, is_general: bool = False) -> Contour:
        """A lazy constant is made by whichever code is the first to read it."""
        is_new = declaration not in self.constants
        if is_new:
            self.constants[declaration] = Contour(declaration.block, declaration)
        contour = self.constants[declaration]
        if self.setting.starts_general or (is_general and declaration.is_lazy):
            self.generalize(contour)
        if is_new:
            contour.is_called = contour.is_entry = True
            self._evaluate(contour)
            if not self.shapes.is_whole:
                self.outside.share(declaration)
        return contour

    # Objects

    def instance(self, behavior: Behavior, class_object: Type, send: Node) -> Type:
        specializer = self.specializer
        if self.current.is_general:
            site = specializer.general_site(behavior, self.current, send)
            return (
                self.shapes.shape(behavior, site).type
                if site
                else self.shapes.outside_shape(behavior)
            )
        is_sited = specializer.is_sited(behavior)
        site = specializer.site(class_object, self.current, send) if is_sited else None
        return self.shapes.shape(behavior, site).type

    def reflected_instance(self, behavior: Behavior) -> Type:
        """Kept apart, so that one `new` of any class does not spoil what is known of them all."""
        if self.current.is_general:
            return self.shapes.outside_shape(behavior)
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
