"""Top-level statements that define classes. They are carried out here, not at run time."""

from __future__ import annotations

from msc.nodes import BraceArray, Cascade, CascadeReceiver, Expression, Literal, Name, Send
from msc.smalltalk.definitions import CLASS_SIDE, INSTANCE_SIDE, ClassDefinition, Codebase, Shape
from msc.smalltalk.readers.reader import WORD
from msc.syntax import Symbol, Text
from msc.syntax.selectors import keywords

Parts = dict[str, Expression]

# These only arrange an image's browser, or load what the library already has.
_ORGANIZERS = frozenset({"SystemOrganization", "PackageLoader"})
_ARRANGING = frozenset({"category:", "package:", "tag:", "addSubspace:", "organization"})
_SIDE_VARIABLES = frozenset({"instanceVariableNames:", "slots:", "addInstVarName:"})
_CLASS_VARIABLES = frozenset(
    {"classVariableNames:", "classVariables:", "sharedVariables:", "addClassVarName:"}
)
_POOLS = frozenset({"poolDictionaries:", "sharedPools:"})
_TRAITS = frozenset({"uses:", "traits:"})
_DESCRIBING = (
    _SIDE_VARIABLES | _CLASS_VARIABLES | _POOLS | _TRAITS | {"comment:", "layout:", "shape:"}
)


def carry_out(statement: Expression, codebase: Codebase) -> bool:
    """Answers whether the statement was a definition."""
    if not isinstance(statement, Send | Cascade):
        return False
    messages = statement.messages if isinstance(statement, Cascade) else [statement]
    parts: Parts = {}
    for message in messages:
        assert isinstance(message, Send)
        if message is not statement and not isinstance(message.receiver, CascadeReceiver):
            return False
        parts.update(zip(keywords(message.selector), message.arguments, strict=False))
    receiver = statement.receiver
    if isinstance(receiver, Name) and receiver.name in _ORGANIZERS:
        return True
    if isinstance(receiver, Send) and receiver.selector == "<<":  # Pharo's fluid definitions
        parts = {"<<": receiver.arguments[0], **parts}
        receiver = receiver.receiver
    return bool(parts) and (_define(receiver, parts, codebase) or _amend(receiver, parts, codebase))


def _define(receiver: Expression, parts: Parts, codebase: Codebase) -> bool:
    keyword, argument = next(iter(parts.items()))
    if keyword == "variable:" and "subclass:" in parts:  # GNU Smalltalk names the shape first
        keyword, argument = f"{_text(argument)}Subclass:", parts["subclass:"]
    superclass = "nil" if _is_nil(receiver) else getattr(receiver, "name", "")
    is_trait = superclass == "Trait" and keyword in ("named:", "<<")
    is_fluid = keyword == "<<" and superclass != "Transcript" and _is_symbol(argument)
    name = _text(argument)
    if not (is_trait or is_fluid or keyword.lower().endswith("subclass:")):
        return False
    if not (superclass[:1].isupper() or superclass == "nil") or not WORD.fullmatch(name):
        return False
    owner = codebase.class_named(name, argument.position)
    owner.declare("nil" if is_trait else superclass, argument.position)
    owner.is_trait, owner.shape = is_trait, Shape.named(keyword)
    owner.sides[INSTANCE_SIDE].variables = []
    _describe(owner, INSTANCE_SIDE, parts)
    return True


def _amend(receiver: Expression, parts: Parts, codebase: Codebase) -> bool:
    """Such as `Point class instanceVariableNames: 'origin'`."""
    side = INSTANCE_SIDE
    if "<<" in parts:
        receiver = parts["<<"]
    if isinstance(receiver, Send) and receiver.selector in ("class", "classTrait"):
        receiver, side = receiver.receiver, CLASS_SIDE
    if not isinstance(receiver, Name) or not parts.keys() <= _DESCRIBING | _ARRANGING | {"<<"}:
        return False
    owner = codebase.classes.get(receiver.name)
    if owner is None or not parts.keys().isdisjoint(owner.sides[CLASS_SIDE].methods):
        return receiver.name == "Smalltalk" and parts.keys() <= _ARRANGING
    if side == INSTANCE_SIDE and "<<" in parts:
        return False
    _describe(owner, side, parts)
    return True


def _describe(owner: ClassDefinition, side: int, parts: Parts) -> None:
    for keyword, argument in parts.items():
        if keyword in _SIDE_VARIABLES:
            owner.sides[side].variables += _names(argument)
        elif keyword in _CLASS_VARIABLES:
            owner.class_variables += _names(argument)
        elif keyword in _POOLS:
            owner.pools += _names(argument)
        elif keyword in _TRAITS:
            owner.sides[side].traits = argument
        elif keyword in ("layout:", "shape:"):
            owner.shape = Shape.named(_text(argument))
        elif keyword in ("category:", "package:"):
            owner.category = _text(argument)
        elif keyword == "comment:":
            owner.comments += filter(None, [_text(argument)])


def _is_nil(node: Expression) -> bool:
    return isinstance(node, Literal) and node.constant is None


def _is_symbol(node: Expression) -> bool:
    return isinstance(node, Literal) and isinstance(node.constant, Symbol)


def _text(node: Expression) -> str:
    if isinstance(node, Literal) and isinstance(node.constant, Text | Symbol):
        return node.constant.value
    return node.name if isinstance(node, Name) and node.name.endswith("Layout") else ""


def _names(node: Expression) -> list[str]:
    match node:
        case BraceArray():
            return [name for element in node.elements for name in _names(element)]
        case Send():  # `#x => SomeSlot`
            return _names(node.receiver)
        case Name():
            return [node.name]
        case Literal(constant=tuple(elements)):
            return [each.value for each in elements if isinstance(each, Text | Symbol)]
    return WORD.findall(_text(node))
