"""The values that literals denote, before either back end makes objects of them."""

from __future__ import annotations

from dataclasses import dataclass
from decimal import Decimal
from typing import TypeAlias

from msc.syntax.selectors import SELECTOR


@dataclass(frozen=True)
class Text:
    value: str


@dataclass(frozen=True)
class Symbol:
    value: str


# A str is one Character, bytes are a ByteArray and a tuple is an Array.
Constant: TypeAlias = (
    "None | bool | int | float | str | bytes | Text | Symbol | tuple[Constant, ...]"
)


def symbols_in(constant: Constant) -> list[str]:
    if isinstance(constant, tuple):
        return [name for element in constant for name in symbols_in(element)]
    return [constant.value] if isinstance(constant, Symbol) else []


def quoted(text: str) -> str:
    return "'" + text.replace("'", "''") + "'"


def spell(constant: Constant) -> str:
    """Source text for a constant. Two literals are one object just if they are spelled alike."""
    match constant:
        case None:
            return "nil"
        case bool():
            return "true" if constant else "false"
        case int():
            return f"{Decimal(constant):f}"  # str() refuses very long integers
        case float():
            mantissa, _, exponent = repr(constant).partition("e")
            mantissa += "" if "." in mantissa else ".0"
            return f"{mantissa}e{int(exponent)}" if exponent else mantissa
        case str():
            return "$" + constant
        case bytes():
            return f"#[{' '.join(map(str, constant))}]"
        case Text(text):
            return quoted(text)
        case Symbol(name):
            return "#" + (name if SELECTOR.fullmatch(name) else quoted(name))
        case _:
            return f"#({' '.join(map(spell, constant))})"
