"""The outside: all the code whose values the analysis does not follow.

That is a `perform:` of a computed selector, a primitive of the user's own, Python calling a
loaded module, and whatever these can reach through the tables. One rule covers them all:

    What is handed to the outside *escapes*, and what comes from it is ANY.

Knowledge is lost for the objects that escape, and for no others. An instance of the same class
that stays inside keeps its shape, its types and its code.

What the outside runs is *general* code: the prebuilt library, and a general contour for each of
the user's methods that it can reach (reach.py). A general contour is analysed like any other, but
it is shared by all its callers, makes objects with outside shapes, and cannot know which handlers
are in force. A closure becomes general when it escapes, or when general code runs it.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable
from typing import TYPE_CHECKING

from msc.nodes import ExpressionDeclaration, Literal, Type
from msc.objects import Behavior, State, StateKind
from msc.optimizer.inference.contours import Cell, Contour
from msc.optimizer.inference.prebuilt import Prebuilt
from msc.optimizer.inference.reach import Reach
from msc.optimizer.inference.shapes import ANY, NIL, OTHER, SCALAR, Shape

if TYPE_CHECKING:
    from msc.optimizer.inference.solver import Inference

# A saturating cell forgets where its objects were made past the first, and their classes past
# the second.
_MOST_SHAPES = 12
_MOST_CLASSES = 8


class Outside:
    def __init__(self, inference: Inference, find_library: Callable[[], Prebuilt | None]) -> None:
        self.inference = inference
        self.shapes = inference.shapes
        self.reach: Reach | None = None  # until something is handed out, there is no outside
        self.stray_selectors: dict[str, None] = {}  # what `any_selector` is, unless computed
        self.computes_selectors = False
        self._find_library = find_library
        self._let_out: Type = SCALAR | OTHER  # needs no more attention
        self._held_count = 0
        self._bounded: dict[Type, Type] = {}
        handlers = inference.program.library_class("Handler").class_side
        self._handlers = self.shapes.shape(handlers), next(iter(handlers.layout))
        self._anything = Cell(ANY)
        self._anything.leaks = True

    def open(self) -> Reach:
        if self.reach is None:
            self.reach = Reach(self.inference.program, self._find_library())
            self.leak(self.inference.own_state(*self._handlers))
        return self.reach

    # Handing things out

    def send(self, selector: str, operands: Iterable[Type]) -> Type:
        reach = self.open()
        reach.send(selector)
        likely = reach.library.likely_answers(selector) if reach.library else ()
        return self.take(operands) | sum(map(self.shapes.outside_shape, likely))

    def take(self, operands: Iterable[Type]) -> Type:
        """Lets some values escape, and answers what may come back."""
        self.open()
        for operand in operands:
            self.escape(operand)
        return ANY

    def escape(self, type_: Type) -> None:
        fresh = type_ & ~self._let_out
        if not fresh:
            return
        self.inference.note_escape(fresh & ~self.shapes.outside)
        reach, shapes = self.open(), self.shapes
        self._let_out |= fresh
        shapes.escaped |= fresh & ~shapes.outside
        shapes.resized |= fresh
        shapes.tagged_arrays |= fresh
        self.inference.grow(self.inference.sends.observed, fresh & shapes.argument_arrays)
        for shape in shapes.each(fresh):
            reach.hold(shape.behavior)
            if isinstance(shape.detail, Contour):
                self._let_out_closure(shape.detail)
            elif shape.type & shapes.selectors & ~shapes.any_selector:
                reach.send(shape.detail)
            elif not shape.type & shapes.outside:
                self._let_out_state(shape)

    def _let_out_closure(self, closure: Contour) -> None:
        self.inference.generalize(closure)
        self.inference.offer(closure, [ANY] * len(closure.operands))
        self.leak(closure.result)

    def _let_out_state(self, shape: Shape) -> None:
        """From now on the outside shape stands for these objects too."""
        inference = self.inference
        (twin,) = self.shapes.each(self.shapes.outside_shape(shape.behavior))
        for state in shape.behavior.layout:
            if state.kind in (StateKind.TEXT, StateKind.BYTES) or (shape, state) == self._handlers:
                continue
            own, common = inference.own_state(shape, state), inference.own_state(twin, state)
            self.leak(own)
            if _is_written_outside(state):
                inference.grow(own, ANY)
            elif own is not common:
                inference.link(common, own)
            if own is not common and state.kind is StateKind.NAMED:
                inference.link(own, common)

    def admit_python(self, exported: Iterable[ExpressionDeclaration]) -> None:
        """Python can name any selector, and reflection leads it to every class."""
        reach = self.open()
        reach.hold_everything()
        reach.send_everything()
        for declaration in exported:
            self.leak(self.inference.constant(declaration, is_general=True).result)

    def leak(self, cell: Cell) -> None:
        cell.leaks = True
        self.escape(cell.offered)

    def share(self, declaration: ExpressionDeclaration) -> None:
        """A lazy constant that the general library reads too. The program's code makes it, though
        perhaps on behalf of the outside, and so the library cannot know what it is."""
        inference = self.inference
        if not isinstance(declaration.block.statements[0], Literal):
            result = inference.constant(declaration, is_general=True).result
            self.leak(result)
            inference.grow(result, 0 if self.shapes.is_whole else ANY)

    # State

    def new_state(self, state: State) -> Cell:
        """The cell for an outside shape's state."""
        if state.kind is not StateKind.NAMED:
            return self._anything  # the elements of all collections together make no useful guess
        cell = Cell(ANY if _is_written_outside(state) else NIL, saturates=True)
        cell.leaks = True
        return cell

    def state_in_general_code(self, shape: Shape, state: State) -> Cell | None:
        """The chain of handlers belongs to the activation rather than to the heap: whoever adds to
        it restores it. So only general code ever sees the handlers of the outside."""
        return self._anything if (shape, state) == self._handlers else None

    def bounded(self, type_: Type) -> Type:
        """A type that says as much as is worth knowing of a value in general code."""
        objects = type_ & ~(SCALAR | OTHER)
        if objects.bit_count() <= _MOST_CLASSES:
            return type_
        if type_ not in self._bounded:
            bounded = type_
            if len(self.shapes.by_behavior(objects)) > _MOST_CLASSES:
                bounded = ANY
            elif objects.bit_count() > _MOST_SHAPES:
                bounded = type_ & ~objects | self.shapes.outside_shapes(objects)
            self._bounded[type_] = bounded
            self.escape(objects if bounded != type_ else 0)
        return self._bounded[type_]

    # What the outside does

    def act(self) -> None:
        """Runs the methods that it has come to reach."""
        inference, reach = self.inference, self.reach
        if reach is None:
            return
        if self._let_out & self.shapes.any_selector:
            for selector in self.stray_selectors:
                reach.send(selector)
            if self.computes_selectors:
                reach.send_everything()
        while (methods := reach.take_methods()) or self._held_count < len(reach.held):
            held, self._held_count = [*reach.held][self._held_count :], len(reach.held)
            for behavior in held:
                if behavior.is_class_side and behavior.layout:
                    self.escape(self.shapes.shape(behavior).type)
            for method, receivers in methods.items():
                entry = inference.sends.general_entry(method)
                receiver = self._receiver(method.owner, receivers)
                inference.offer(entry, [receiver, *[ANY] * (len(entry.operands) - 1)])
                self.leak(entry.result)
        for declaration in [*inference.constants]:
            if declaration in reach.shared_constants:
                self.share(declaration)

    def _receiver(self, owner: Behavior, receivers: list[Behavior]) -> Type:
        if self.inference.predictor.serves_any_receiver(owner):
            return ANY
        return sum(map(self.shapes.outside_shape, dict.fromkeys(receivers)))


def _is_written_outside(state: State) -> bool:
    """Only the user's methods write the user's named state, and those are all analysed."""
    return state.in_library or state.kind is not StateKind.NAMED
