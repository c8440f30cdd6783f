"""Which methods general code can reach.

General code knows nothing of types, so this goes by names alone: a method is reached once its
selector is *sent* and a class that runs it is *held* (rapid type analysis). That is all that -O0
knows of a program. With inference, the sends and classes are those of the outside.
"""

from __future__ import annotations

from collections import deque

from msc.nodes import ExpressionDeclaration, Method
from msc.nodes.sends import NOT_UNDERSTOOD
from msc.objects import Behavior
from msc.optimizer.inference.prebuilt import Needs, Prebuilt
from msc.program import Program
from msc.syntax import written_form
from msc.syntax.selectors import is_private

# The methods of Runtime that C code calls.
HOOKS = (NOT_UNDERSTOOD, "cannotReturn:", "readTooEarly:")

# The runtime makes these for any code.
_ALWAYS_HELD = (
    *("UndefinedObject", "True", "False", "Integer", "Float", "Character", "Closure"),
    *("String", "MethodSelector", "Array", "ByteArray", "Class", "Runtime"),
)


class Reach:
    """Its client says what is held and sent, and takes from it the methods to compile."""

    def __init__(self, program: Program, library: Prebuilt | None) -> None:
        self.program = program
        self.library = library  # None while the library itself is being compiled
        self.held: dict[Behavior, None] = {}
        self.sent: dict[str, None] = {}
        self.sends_everything = False
        # What the tables hold for each selector that a held class is sent. Mostly that is a piece
        # of the library that suits any receiver; otherwise another, or a method to compile.
        self.common: dict[Method, int] = {}
        self.particular: dict[tuple[Behavior, str], int | Method] = {}
        self.pieces: dict[int, None] = {}
        self.shared_constants: dict[ExpressionDeclaration, None] = {}  # that those pieces read
        self._waiting: dict[str, list[Behavior]] = {}  # held, and understanding what is not sent
        self._to_compile: dict[Method, list[Behavior]] = {}
        self._unread: deque[int] = deque()
        for name in _ALWAYS_HELD:
            self.hold(program.library_class(name).instance_side)
        for selector in HOOKS:
            self.send(selector)

    def hold(self, behavior: Behavior) -> None:
        """`class`, `new` and `superclass` lead from any object to these."""
        if behavior in self.held:
            return
        for ancestor in behavior.lineage:
            for side in ancestor.owner.sides:
                if side not in self.held:
                    self._hold_side(side)

    def _hold_side(self, side: Behavior) -> None:
        self.held[side] = None
        sent, common = self.sent, self.common
        for selector, method in side.methods.items():
            if selector not in sent:
                if not self.sends_everything or is_private(selector):
                    self._waiting.setdefault(selector, []).append(side)
                    continue
                sent[selector] = None
            if method not in common:
                self._enter(side, selector)

    def send(self, selector: str) -> None:
        if selector not in self.sent:
            self.sent[selector] = None
            for behavior in self._waiting.pop(selector, ()):
                if behavior.methods[selector] not in self.common:
                    self._enter(behavior, selector)
            self.send(written_form(selector))

    def hold_everything(self) -> None:
        for behavior in self.program.behaviors:
            self.hold(behavior)

    def send_everything(self) -> None:
        """Any selector that is held may be performed, so this follows from computing one."""
        if not self.sends_everything:
            self.sends_everything = True
            for selector in [each for each in self._waiting if not is_private(each)]:
                self.send(selector)

    def meet(self, needs: Needs) -> None:
        for behavior in needs.behaviors:
            self.hold(behavior)
        for selector in needs.selectors:
            self.send(selector)
        if "ms_class_at" in needs.primitives:
            self.hold_everything()
        if "ms_intern" in needs.primitives:
            self.send_everything()

    def piece_for(
        self, subject: Method | ExpressionDeclaration, receiver: Behavior | None = None
    ) -> int | None:
        """The library's code for it, which is then reached, if this program can use that."""
        piece = self.library.piece_for(subject, receiver) if self.library else None
        if piece is not None:
            self._use(piece)
        return piece

    def _use(self, piece: int) -> None:
        if piece not in self.pieces:
            self.pieces[piece] = None
            self._unread.append(piece)

    def _enter(self, behavior: Behavior, selector: str) -> None:
        method = behavior.methods[selector].implementation
        if (piece := self.piece_for(method)) is not None:
            self.common[behavior.methods[selector]] = piece
            return
        piece = self.piece_for(method, behavior)
        self.particular[behavior, selector] = method if piece is None else piece
        if piece is None:
            self._to_compile.setdefault(method, []).append(behavior)

    def take_methods(self) -> dict[Method, list[Behavior]]:
        """Those that the program must compile, with the receivers found since it last asked."""
        while self.library and self._unread:
            piece = self.library.manifest.pieces[self._unread.popleft()]
            needs = self.library.needs(piece)
            self.meet(needs)
            self.shared_constants.update(dict.fromkeys(needs.constants))
            for callee in piece.callees:
                self._use(callee)
        methods, self._to_compile = self._to_compile, {}
        return methods
