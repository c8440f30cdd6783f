"""The six kinds of method.

To both back ends a method is an optional primitive and a block: the primitive is tried first,
and the block runs if there is none or it declines.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping
from functools import cached_property
from typing import NamedTuple, Self

from msc.nodes.base import Expression, Node
from msc.nodes.blocks import Block, Label
from msc.nodes.literals import Literal
from msc.nodes.names import Name, VariableRead
from msc.nodes.scopes import Namespace, Scope, Variable
from msc.nodes.sends import Send, SuperSend
from msc.objects import Behavior, Code, Context, Machine, NonLocalReturn, State, StateKind, Value
from msc.primitives import Primitive
from msc.primitives.state import Role, StatePrimitive
from msc.syntax import BUILT_IN, Diagnostics, Position, Symbol, Token, argument_count, written_form
from msc.syntax.documents import Document, Nest, Row, Words
from msc.syntax.grammar import choice, optional, production, repetition
from msc.syntax.printer import Printer
from msc.syntax.style import beside, filling
from msc.syntax.tokens import WORDS

choice("word", "NAME", *sorted(set(WORDS.values())))
choice("selector", "word", "KEYWORD", "BINARY", "ARROW", "BAR")
choice("state_selector", "word", "KEYWORD")
choice("member", "method", "state")
optional("visibility", "written_visibility")
optional("method_word", "METHOD")
optional("fallback", "block")
repetition("state_heads", "state_head", at_least_one=True)
production("written_visibility : LPAREN word RPAREN")(lambda _, word, __: word)
production("indexing : BAR state_heads")(lambda _, heads: heads)
production("indexing :")(list)


class Head(NamedTuple):
    """A selector or a binding's name, with its visibility as written."""

    text: str
    position: Position
    visibility: str | None = None

    @staticmethod
    @production(
        "method_head : selector visibility ARROW",
        "binding_head : word visibility ARROW",
        "state_head : state_selector visibility",
    )
    def parse(name: Token, visibility: Token | None, _: Token | None = None) -> Head:
        return Head(name.text, name.position, visibility.text if visibility else None)

    @property
    def is_private(self) -> bool:
        return self.visibility == "private"

    @property
    def spelling(self) -> str:
        return f"{self.text} ({self.visibility})" if self.visibility else self.text

    def check(self, diagnostics: Diagnostics) -> None:
        if self.visibility not in (None, "public", "private"):
            hint = "write (public) or (private)"
            diagnostics.error(self.position, f"({self.visibility}) is not a visibility", hint)


class Method(Node):
    primitive: Primitive | None = None
    is_abstract = False
    has_method_word = False  # `-> method [ ]` rather than `-> [ ]`
    fingerprint: str | None = None  # the same only for methods that are alike but for their place

    # The linker sets these.
    owner: Behavior
    namespace: Namespace
    private_selectors: Mapping[str, str]  # of the declaration or extension that holds it
    is_extension = False

    def __init__(self, head: Head) -> None:
        self.head = head
        self.selector = head.text
        self.position = head.position

    def written_with(self, method_word: Token | None) -> Self:
        self.has_method_word = method_word is not None
        return self

    @property
    def methods(self) -> list[Method]:
        """What this member of a behaviour declares."""
        return [self]

    @property
    def implementation(self) -> Method:
        """The method that runs, which for an alias is another."""
        return self

    @property
    def in_library(self) -> bool:
        return self.position.source.in_library

    @property
    def title(self) -> str:
        return f"{self.owner.name}>>{self.selector}"

    def document(self, out: Printer) -> Document:
        arrow = " -> method" if self.has_method_word else " ->"
        return beside(self.head.spelling + arrow, self.definition(out))

    def definition(self, out: Printer) -> Document:
        """What follows the arrow."""
        raise NotImplementedError

    def selectors_in_reach(self) -> set[str]:
        """What `self` understands in this method."""
        return {written_form(selector) for selector in self.owner.methods}

    @cached_property
    def block(self) -> Block:
        """Resolved on first use, since a program runs little of the library."""
        block = self.unresolved_block()
        wanted, taken = argument_count(self.selector), len(block.parameters)
        if wanted != taken:
            self.namespace.diagnostics.error(
                self.position,
                f"{self.selector} takes {wanted} argument{'s' * (wanted != 1)}, "
                f"but its block has {taken} parameter{'s' * (taken != 1)}",
            )
        block.receiver = Variable("self", block.position, is_parameter=True)
        block.label = Label()
        block.resolve(Scope(self.namespace, self, block.label))
        return block

    def unresolved_block(self) -> Block:
        raise NotImplementedError

    def _reporting(self, fault: str, *arguments: Expression) -> Block:
        """A block that sends `fault` to Runtime. Its parameters are named a0, a1, ..."""
        parameters = [
            Variable(f"a{index}", BUILT_IN, is_parameter=True)
            for index in range(argument_count(self.selector))
        ]
        return Block(parameters, [], [Send.to_runtime(fault, *arguments)], BUILT_IN)

    def _reporting_selector(self, fault: str) -> Block:
        selector = Literal(Symbol(self.selector), BUILT_IN)
        return self._reporting(fault, selector, Name("self", BUILT_IN))

    def code(self, machine: Machine, receiver: Value) -> Code:
        """What interprets it, for receivers of this one's class."""
        if self.primitive is None:
            return machine.code_of_block(self)
        return self.primitive.code(receiver, lambda *call: machine.code_of_block(self)(*call))

    def code_of_block(self, machine: Machine) -> Code:
        block = self.block
        if self.in_library and (answer := _only_answer(block, machine)):
            return answer
        steps, blanks = block.steps(machine, as_statements=True), [None] * len(block.temporaries)

        def invoke(operands: list[Value], sender: Context) -> Value:
            context = Context()
            context.machine = machine
            context.block = block
            context.slots = operands + blanks if blanks else operands
            context.outer = context.home = context.node = None
            context.sender = sender
            try:
                for step in steps:
                    result = step(context)
                    if type(result) is tuple:
                        return result[0]
                return result
            except NonLocalReturn as unwinding:
                if unwinding.args[0] is not context:
                    raise
                return unwinding.args[1]
            finally:
                context.sender = None  # from now on its blocks cannot return

        return invoke

    def __repr__(self) -> str:
        return f"<method {self.title if hasattr(self, 'owner') else self.selector}>"


def _only_answer(block: Block, machine: Machine) -> Code | None:
    """A method such as `isNil` or `yourself` needs no context."""
    match block.statements:
        case [Literal(constant=constant)]:
            value = machine.literal(constant)
            return lambda operands, sender: value
        case [VariableRead(index=index)] if not block.temporaries:
            return lambda operands, sender: operands[index]
    return None


class BlockMethod(Method):
    def __init__(
        self, head: Head, body: Block | Callable[[], Block], fingerprint: str | None = None
    ) -> None:
        super().__init__(head)
        self.stored_body = body  # a function, until it is needed, if it has been seen before
        self.fingerprint = fingerprint

    @staticmethod
    @production("method : method_head method_word block")
    def parse(head: Head, word: Token | None, body: Block) -> BlockMethod:
        return BlockMethod(head, body).written_with(word)

    @property
    def body(self) -> Block:
        if not isinstance(self.stored_body, Block):
            self.stored_body = self.stored_body()
        return self.stored_body

    def definition(self, out: Printer) -> Document:
        return self.body.document(out)

    def unresolved_block(self) -> Block:
        return self.body


class PrimitiveMethod(Method):
    """The linker finds its primitive."""

    primitive: Primitive

    def __init__(self, head: Head, fallback: Block | None) -> None:
        super().__init__(head)
        self.fallback = fallback

    @staticmethod
    @production("method : method_head method_word PRIMITIVE fallback")
    def parse(head: Head, word: Token | None, _: Token, fallback: Block | None) -> PrimitiveMethod:
        return PrimitiveMethod(head, fallback).written_with(word)

    def definition(self, out: Printer) -> Document:
        return Row("primitive", Row(" ", self.fallback.document(out)) if self.fallback else "")

    def unresolved_block(self) -> Block:
        return self.fallback or self._reporting_selector("primitiveFailed:of:")


class AbstractMethod(Method):
    is_abstract = True

    @staticmethod
    @production("method : method_head method_word ABSTRACT")
    def parse(head: Head, word: Token | None, _: Token) -> AbstractMethod:
        return AbstractMethod(head).written_with(word)

    def definition(self, out: Printer) -> Document:
        return Words("abstract")

    def unresolved_block(self) -> Block:
        return self._reporting_selector("abstract:of:")


class UndefinedMethod(Method):
    @staticmethod
    @production("method : method_head method_word UNDEFINED")
    def parse(head: Head, word: Token | None, _: Token) -> UndefinedMethod:
        return UndefinedMethod(head).written_with(word)

    def definition(self, out: Printer) -> Document:
        return Words("undefined")

    def unresolved_block(self) -> Block:
        return self._reporting_selector("undefined:of:")


class AliasMethod(Method):
    original: Method  # the linker finds it

    def __init__(self, head: Head, superclass: Name, old_selector: str) -> None:
        super().__init__(head)
        self.superclass = superclass
        self.old_selector = old_selector

    @staticmethod
    @production("method : method_head method_word ALIAS word selector")
    def parse(head: Head, word: Token | None, _: Token, name: Token, old: Token) -> AliasMethod:
        return AliasMethod(head, Name.parse(name), old.text).written_with(word)

    def definition(self, out: Printer) -> Document:
        return Row("alias ", self.superclass.document(out), " ", self.old_selector)

    @property
    def is_bound(self) -> bool:
        return hasattr(self, "original")

    @property
    def implementation(self) -> Method:
        return self.original.implementation if self.is_bound else self


class StateMethod(Method):
    primitive: StatePrimitive
    declaration: StateDeclaration
    size_method: StateMethod  # for the method that changes an element

    def __init__(self, head: Head, state: State, role: Role) -> None:
        super().__init__(head)
        self.primitive = StatePrimitive(state, role)
        self.fingerprint = None if role is Role.AT_PUT else f"state {role.value}"

    def unresolved_block(self) -> Block:
        receiver, first, second = (Name(name, BUILT_IN) for name in ("self", "a0", "a1"))
        match self.primitive.role:
            case Role.AT:
                return self._reporting("read:outside:", first, receiver)
            case Role.AT_PUT:
                size = _OwnSize(self.size_method)
                return self._reporting("store:at:in:size:", second, first, receiver, size)
            case Role.RESIZE:
                return self._reporting("resize:to:", receiver, first)
            case _:
                return self._reporting("modify:", receiver)


class _OwnSize(Expression):
    """The size of an indexed state, whatever a subclass has done to its selectors."""

    def __init__(self, size_method: StateMethod) -> None:
        self.position = BUILT_IN
        self.size_method = size_method

    def resolve(self, scope: Scope) -> Expression:
        receiver = Name("self", BUILT_IN).resolve(scope)
        return SuperSend(Send(receiver, self.size_method.selector, [], BUILT_IN), self.size_method)


class StateDeclaration(Node):
    """`{ real real: } -> variable`, or `{ size size: | at: at:put: } -> variable`."""

    INDEXED_KINDS = {
        "variable": StateKind.VALUES,
        "binary": StateKind.BYTES,
        "text": StateKind.TEXT,
    }

    def __init__(
        self, pair: list[Head], indexing: list[Head], kind_word: str, position: Position
    ) -> None:
        self.pair = pair
        self.indexing = indexing
        self.kind_word = kind_word
        self.position = position

    @staticmethod
    @production("state : LBRACE state_heads indexing RBRACE ARROW word")
    def parse(
        opener: Token, pair: list[Head], indexing: list[Head], _: Token, __: Token, kind: Token
    ) -> StateDeclaration:
        return StateDeclaration(pair, indexing, kind.text, opener.position)

    def document(self, out: Printer) -> Document:
        heads = [
            filling(out.remarks(head.position), "| " * (index == len(self.pair)), head.spelling)
            for index, head in enumerate([*self.pair, *self.indexing])
        ]
        return Row("{", Nest(*heads), f" }} -> {self.kind_word}")

    def fault(self) -> str | None:
        def counts(heads: list[Head]) -> list[int]:
            return sorted(argument_count(head.text) for head in heads)

        if counts(self.pair) != [0, 1]:
            return "state needs one unary selector to read it and one keyword to change it"
        if self.indexing and counts(self.indexing) != [1, 2]:
            return "indexed state needs a selector of one keyword and one of two after the bar"
        if self.kind_word not in (self.INDEXED_KINDS if self.indexing else ["variable"]):
            kinds = "variable, binary or text" if self.indexing else "variable"
            return f"this state must be declared as {kinds}, not {self.kind_word}"
        return None

    @cached_property
    def state(self) -> State:
        reader = min(self.pair, key=lambda head: argument_count(head.text))
        kind = self.INDEXED_KINDS[self.kind_word] if self.indexing else StateKind.NAMED
        return State(reader.text, kind, self.position.source.in_library)

    @cached_property
    def methods(self) -> list[Method]:
        def by_arguments(heads: list[Head]) -> list[Head]:
            return sorted(heads, key=lambda head: argument_count(head.text))

        roles = [Role.READ, Role.WRITE]
        if self.indexing:
            roles = [Role.SIZE, Role.RESIZE, Role.AT, Role.AT_PUT]
        heads = by_arguments(self.pair) + by_arguments(self.indexing)
        methods = [StateMethod(h, self.state, role) for h, role in zip(heads, roles, strict=True)]
        methods[-1].size_method = methods[0]
        for method in methods:
            method.declaration = self
        return list(methods)
