"""What a method or an expression mentions. For most purposes that is as good as its tree.

An *outline* says it in the words of the source, and so holds for as long as that text does. Looking
those words up again is all the resolving that an unchanged method needs.
"""

from __future__ import annotations

from typing import NamedTuple, cast

from msc.cache import Memo
from msc.nodes import (
    ClassRead,
    ConstantRead,
    ExpressionDeclaration,
    Literal,
    Method,
    Send,
    SuperSend,
    VariableRead,
)
from msc.nodes.sends import NOT_UNDERSTOOD
from msc.objects import Class
from msc.program.unsupported import unsupported_text
from msc.syntax import BUILT_IN, Position, Symbol, Text, symbols_in, written_form

Subject = Method | ExpressionDeclaration

_CLASSES_OF_LITERALS: dict[type, str] = {
    **{int: "Integer", float: "Float", str: "Character", Text: "String", tuple: "Array"},
    **{Symbol: "MethodSelector", bytes: "ByteArray", type(None): "UndefinedObject"},
}


class Outline(NamedTuple):
    selectors: tuple[str, ...]
    symbols: tuple[str, ...]
    names: tuple[str, ...]
    sent_to_super: tuple[str, ...]
    evident: tuple[tuple[str, str], ...]  # each receiver whose class is plain, with a selector
    unsupported: tuple[tuple[int, str], ...]  # how far into the text, and what a closed world lacks


class Mentions(NamedTuple):
    selectors: tuple[str, ...]  # as they are sent, which may be privately
    symbols: tuple[str, ...]
    meanings: list[Class | ExpressionDeclaration | None]  # of its names
    super_methods: list[Method | None]
    evident: tuple[tuple[str, str], ...]
    unsupported: list[tuple[Position, str]]

    @property
    def is_plain(self) -> bool:
        """A name with no meaning, or a send to super with no method, resolves to another tree."""
        return None not in self.meanings and None not in self.super_methods

    @property
    def classes(self) -> list[Class]:
        return [each for each in self.meanings if isinstance(each, Class)]

    @property
    def constants(self) -> list[ExpressionDeclaration]:
        return [each for each in self.meanings if isinstance(each, ExpressionDeclaration)]


def mentions_of(subject: Subject, memo: Memo) -> Mentions:
    """Reports whatever resolving would."""
    if outline := subject.fingerprint and memo.recall(subject.fingerprint):
        mentions = _looked_up(outline, subject)
        if mentions.is_plain:
            return mentions
    mentions = _looked_up(outline := _outline_of(subject), subject)
    if subject.fingerprint and mentions.is_plain and not subject.namespace.diagnostics.error_count:
        memo.note(subject.fingerprint, outline)
    return mentions


def _looked_up(outline: Outline, subject: Subject) -> Mentions:
    namespace, selectors, super_methods = subject.namespace, outline.selectors, []
    sender = subject if isinstance(subject, Method) else None
    if sender and sender.private_selectors or subject.position.source.in_library:
        selectors = tuple(namespace.selector_for(each, sender) for each in selectors)
    if isinstance(subject, Method):
        super_methods = [namespace.sole_inherited(subject.owner, s) for s in outline.sent_to_super]
    source, start = subject.position
    return Mentions(
        selectors,
        outline.symbols,
        [namespace.sole_meaning(name) for name in outline.names],
        super_methods,
        outline.evident,
        [(Position(source, start + offset), text) for offset, text in outline.unsupported],
    )


def _outline_of(subject: Subject) -> Outline:
    selectors, names, evident, unsupported = [], [], [], []
    symbols: list[str] = []
    sent_to_super: list[str] = []
    for node in subject.block.walk():
        if isinstance(node, SuperSend):
            sent_to_super += [node.selector] * (node.position is not BUILT_IN)
        elif isinstance(node, Send):
            selectors.append(written_form(node.selector))
            if receiver := evident_receiver(node):
                evident.append((receiver, selectors[-1]))
            if node.selector == NOT_UNDERSTOOD and _stands_for_super_send(node):
                sent_to_super += symbols_in(cast(Literal, node.arguments[0]).constant)
            elif not node.position.source.in_library and (text := unsupported_text(node)):
                unsupported.append((node.position.offset - subject.position.offset, text))
        elif isinstance(node, ClassRead | ConstantRead) and node.position is not BUILT_IN:
            names.append(node.name)
        elif isinstance(node, Literal):
            symbols += symbols_in(node.constant)
    words = (
        tuple(dict.fromkeys(each)) for each in (selectors, symbols, names, sent_to_super, evident)
    )
    return Outline._make((*words, tuple(unsupported)))


def _stands_for_super_send(send: Send) -> bool:
    return send.receiver.position is BUILT_IN and send.position is not BUILT_IN


def evident_receiver(send: Send) -> str:
    """`self`, a name that may be a class's, `#` and the class of a literal, or else nothing."""
    match send.receiver:
        case VariableRead(name="self") | ClassRead() | ConstantRead() if (
            send.receiver.position is not BUILT_IN
        ):
            return send.receiver.name
        case Literal(constant=constant) if type(constant) in _CLASSES_OF_LITERALS:
            return "#" + _CLASSES_OF_LITERALS[type(constant)]
    return ""
