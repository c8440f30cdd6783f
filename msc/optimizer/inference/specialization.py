"""Which callers of a method share a contour.

More contours give more exact types and more inlining, and cost time and code. So a method is
analysed apart only for what tends to pay: the receiver's class, a block literal, the place that
made a collection, and whether a number is an Integer or a Float. All of it stops at a budget,
which bounds the analysis; callers then share contours, and more sends stay in the table.

General code has one contour for each method. It gets a copy only to run a block literal, to make
an instance of a known class, or to bring a small method of the library within reach of inlining.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Hashable
from functools import reduce
from operator import or_
from typing import NamedTuple

from msc.nodes import Method, Node, Type, Variable
from msc.objects import Behavior, StateKind
from msc.optimizer.inference.contours import Contour, Site
from msc.optimizer.inference.shapes import FLOAT, INTEGER, NIL, Shapes, is_single, within
from msc.optimizer.inference.usage import Usage, Usages

MOST_CLASSES_APART = 3  # if more of a send's receivers inherit one method, they share a contour
MOST_TARGETS = 8  # a send with more than this goes through the table
DEEPEST_BLOCKS = 5
_DEEPEST_GENERAL_BLOCKS = 4
# These three grow with the program, by one part in _METHODS_PER_SHARE for each of its methods.
MOST_ROOTS = 200
MOST_COLLECTION_CONTOURS = 120  # of one method
CONTOUR_BUDGET = 12_000
_METHODS_PER_SHARE = 800
_MOST_COPIED_CODE = 10_000  # nodes, and half as many again as the shared contours have
_KEPT_FOR_BLOCKS = 5_000


class Choice(NamedTuple):
    key: Hashable
    origin: Site | None = None
    depth: int = 0
    is_general: bool = False
    distance: int = 0


SHARED = Choice("general", is_general=True)


def _kind_of_number(type_: Type) -> str:
    """A name, for a truth value would equal the key of an operand that is only nil."""
    return "Integer" if within(type_, INTEGER) else "Float" if within(type_, FLOAT) else "other"


class Specializer:
    def __init__(self, shapes: Shapes, usages: Usages, by_receiver: bool) -> None:
        self.shapes = shapes
        self.usages = usages
        self.by_receiver = by_receiver
        self.scale = 1 + shapes.program.own_method_count / _METHODS_PER_SHARE
        self.contour_count = 0
        self.shared_code = self.copied_code = 0  # general, in nodes
        self.contours_of: Counter[Method] = Counter()
        self._roots: set[Node] = set()
        self._is_sited: dict[Behavior, bool] = {}

    @property
    def is_within_budget(self) -> bool:
        return self.contour_count <= CONTOUR_BUDGET * self.scale

    def can_copy(self, runs_block: bool) -> bool:
        """Whether general code may have more copies of methods, beside the shared ones. Those that
        run a block gain the most, so the last part of the budget is kept for them."""
        budget = _MOST_COPIED_CODE + self.shared_code // 2
        return self.copied_code < (budget + _KEPT_FOR_BLOCKS if runs_block else budget)

    def note_general_contour(self, method: Method, choice: Choice) -> None:
        size = self.usages[method.block].size
        if choice is SHARED:
            self.shared_code += size
        else:
            self.copied_code += size

    def note_contour(self, method: Method) -> None:
        self.contour_count += 1
        self.contours_of[method] += 1

    def groups(self, method: Method, pieces: list[Type]) -> list[Type]:
        """Divides the receivers that inherit a method, given class by class, among contours."""
        if len(pieces) == 1 or (len(pieces) <= MOST_CLASSES_APART and self._receiver_pays(method)):
            return pieces
        return [sum(pieces)]

    def _receiver_pays(self, method: Method) -> bool:
        block = method.block
        may = self.by_receiver or method.in_library or method.owner.is_class_side
        return may and block.receiver in self.usages[block].mentioned

    def choose(
        self, method: Method, operands: list[Type], caller: Contour, send: Node, is_typed: bool
    ) -> Choice:
        shapes, block = self.shapes, method.block
        if not is_typed:
            return self._choose_general(method, operands, caller, send)
        groups = shapes.by_behavior(operands[0])
        behavior = groups[0][0] if len(groups) == 1 and self._receiver_pays(method) else None
        if not self.is_within_budget:
            return Choice(behavior if behavior and behavior.is_class_side else None)
        usage = self.usages[block]
        tells_numbers = not method.in_library or self._is_number(behavior)
        # `min:` and the like answer an operand, so they keep its range only if callers are apart.
        tells_ranges = usage.is_tiny and method.in_library and within(operands[0], INTEGER)
        tells_collections = self.contours_of[method] < MOST_COLLECTION_CONTOURS * self.scale and (
            behavior is not None and self.is_sited(behavior.owner.instance_side)
        )
        keys: list[Hashable] = [behavior, behavior and within(operands[0], shapes.reflected)]
        depth = 0
        for variable, type_ in zip(block.variables, operands, strict=False):
            type_ &= ~NIL
            nesting = self._nesting(type_, variable, usage)
            depth = max(depth, nesting)
            if nesting or (tells_collections and type_ & shapes.sited):
                keys.append(type_ if nesting else type_ & shapes.sited)
            elif tells_ranges and within(type_, INTEGER):
                keys.append(type_)
            elif tells_numbers and type_ and variable is not block.receiver:
                keys.append(_kind_of_number(type_))
            else:
                keys.append(None)
        origin = self._origin(method, behavior, operands, depth, caller, send)
        return Choice((*keys, origin, self.are_known(operands)), origin, depth)

    def are_known(self, operands: list[Type]) -> bool:
        """Callers that have lost track of an operand are kept from spoiling those that have not."""
        return self.shapes.is_known(reduce(or_, operands))

    def _choose_general(
        self, method: Method, operands: list[Type], caller: Contour, send: Node
    ) -> Choice:
        shapes, usage = self.shapes, self.usages[method.block]
        groups = shapes.by_behavior(operands[0])
        behavior = groups[0][0] if len(groups) == 1 else None
        depth = self.block_depth(operands)
        is_copied = usage.is_tiny or shapes.is_whole if method.in_library else False
        is_inherited = behavior is not None and behavior is not method.owner
        makes = behavior and behavior.is_class_side and (is_inherited or method.in_library)
        if not (depth or is_copied or makes or (usage.is_tiny and is_inherited)):
            return SHARED
        origin = None
        if behavior and behavior.is_class_side and method.in_library:
            origin = self.general_site(behavior.owner.instance_side, caller, send)
        keys = [
            type_
            if depth and is_single(type_) and type_ & shapes.closures
            else within(type_, INTEGER)
            for type_ in operands
        ]
        classes = tuple(side for side, _ in groups) if len(groups) <= MOST_CLASSES_APART else None
        arrays = (
            operands[0] & shapes.sited if usage.is_tiny and behavior is shapes.side("Array") else 0
        )
        distance = caller.distance + 1 if method.in_library else 0
        return Choice(("general", classes, arrays, origin, *keys), origin, depth, True, distance)

    def block_depth(self, operands: list[Type]) -> int:
        """Above 0 if general code should have a copy of a method for the block that it is given."""
        literals = self.shapes.closures & ~self.shapes.outside
        depths = [
            self.shapes.each(type_)[0].detail.depth
            for type_ in operands
            if type_ & literals and is_single(type_)
        ]
        return max(depths) if depths and max(depths) <= _DEEPEST_GENERAL_BLOCKS else 0

    def general_site(self, behavior: Behavior, caller: Contour, send: Node) -> Site | None:
        """General code tells apart only the Arrays that the user's code makes."""
        if behavior is not self.shapes.side("Array"):
            return None
        return caller.origin if send.position.source.in_library else Site("general", send)

    def _is_number(self, behavior: Behavior | None) -> bool:
        return behavior is not None and behavior.is_kind_of(self.shapes.side("Number"))

    def _nesting(self, type_: Type, variable: Variable, usage: Usage) -> int:
        """Above 0 if an operand is one block literal, or one selector that stands for one."""
        if not is_single(type_):
            return 0
        if type_ & self.shapes.closures & ~self.shapes.outside:
            maker: Contour = self.shapes.each(type_)[0].detail
            return maker.depth if maker.depth <= DEEPEST_BLOCKS else 0
        return int(bool(type_ & self.shapes.selectors) and variable in usage.invoked)

    def _origin(
        self,
        method: Method,
        behavior: Behavior | None,
        operands: list[Type],
        depth: int,
        caller: Contour,
        send: Node,
    ) -> Site | None:
        receiver = operands[0]
        if behavior and behavior.is_class_side and self.is_sited(behavior.owner.instance_side):
            return self.site(receiver, caller, send)
        if not method.in_library:
            return None
        if arguments := operands[-1] & self.shapes.argument_arrays:
            return Site(self.shapes.each(arguments)[0].detail, None)  # a proxy's Message is its own
        if behavior and behavior.is_class_side and not depth:
            return None
        if depth:  # as in `collect:`: what it makes depends on the block
            root = self._root(caller, send)
        else:
            shapes = self.shapes.each(receiver & self.shapes.sited)
            roots = {shape.detail.root for shape in shapes if isinstance(shape.detail, Site)}
            root = roots.pop() if len(roots) == 1 and behavior else None
            root = root or (behavior if behavior and behavior.first_part() else None)
        return Site(root, None) if root else None

    def _root(self, caller: Contour, send: Node) -> Hashable:
        if send.position.source.in_library:
            return caller.origin.root if caller.origin else None
        if len(self._roots) < MOST_ROOTS * self.scale:
            self._roots.add(send)
        return send if send in self._roots else None

    def site(self, class_object: Type, caller: Contour, send: Node) -> Site | None:
        """The site of a collection that a send to its class makes."""
        if not self.is_within_budget:
            return None
        if caller.origin and caller.origin.send and within(class_object, caller.home.operands[0]):
            return caller.origin  # one of the class's own methods is doing the work
        root = self._root(caller, send)
        return Site(root, send) if root or send.position.source.in_library else None

    def is_sited(self, behavior: Behavior) -> bool:
        """Whether instances hold arbitrary objects on behalf of whoever made them."""
        if behavior not in self._is_sited:
            is_collection = any(
                each.owner.in_library
                and each.name in ("Collection", "Association", "Message", "PositionableStream")
                for each in behavior.lineage
            )
            part = behavior.first_part()
            self._is_sited[behavior] = part.kind is StateKind.VALUES if part else is_collection
        return self._is_sited[behavior]
