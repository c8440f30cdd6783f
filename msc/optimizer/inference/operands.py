"""The kinds of msc.primitives.kinds, as types."""

from __future__ import annotations

from msc.nodes import Expression, Literal, Type
from msc.objects import StateKind
from msc.optimizer.inference import shapes as types
from msc.optimizer.inference.shapes import Shapes
from msc.primitives.kinds import NATURAL, Kind

_FIXED = {
    "INTEGER": types.INTEGER,
    "SMALL": types.SMALL,
    "SIZE": types.COUNT,
    "INT30": types.INT30,
    "FLOAT": types.FLOAT,
    "CHARACTER": types.CHARACTER,
    "BOOLEAN": types.BOOLEAN,
    "NIL": types.NIL,
    "NEVER": 0,
}


def admitted(shapes: Shapes, kind: Kind, type_: Type) -> Type:
    """The part of a type whose classes suit a kind. OTHER stays if it takes a check to tell."""
    match (kind.subset_of or kind).name:
        case "ANY":
            return type_
        case "CLOSURE":
            return shapes.meet(type_, shapes.any_closure) | type_ & shapes.closures
        case "SELECTOR":
            return shapes.meet(type_, shapes.any_selector) | type_ & shapes.selectors
        case "STRING":
            return type_ & (shapes.strings | types.OTHER)
        case "CLASS":
            return type_ & (shapes.class_objects | types.OTHER)
        case "VALUES" | "TEXT" | "BYTES" as name:
            return shapes.having(type_, StateKind[name]) | type_ & types.OTHER
        case name:
            return type_ & _FIXED[name]


def needs_class_check(kind: Kind, suitable: Type) -> bool:
    """Whether an admitted operand may be an object of any class, and the kind minds."""
    return bool(suitable & types.OTHER) and kind.name != "ANY"


def needs_value_check(kind: Kind, type_: Type, node: Expression | None) -> bool:
    """Whether an operand of the right class may still not be of the kind."""
    if kind.subset_of is None or (kind is NATURAL and not type_ & types.NEGATIVE):
        return False
    return not (isinstance(node, Literal) and kind.admits(node.constant))


def answered(shapes: Shapes, kind: Kind) -> Type:
    if kind.alternatives:
        found = 0
        for each in kind.alternatives:
            found |= answered(shapes, each)
        return found
    match kind.name:
        case "NEW_STRING":
            return shapes.string
        case "NEW_BYTE_ARRAY":
            return shapes.byte_array
        case "SELECTOR":
            return shapes.any_selector
        case "BYTE" | "CODE_POINT" | "HASH":
            return types.NATURAL30
        case "ANY":
            return -1
    return _FIXED[(kind.subset_of or kind).name]


def literal_integer(node: Expression | None) -> int | None:
    return node.constant if isinstance(node, Literal) and type(node.constant) is int else None
