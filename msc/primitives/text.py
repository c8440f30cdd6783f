"""Characters, comparing Strings, and UTF-8."""

import codecs

from msc.objects import Instance, Value
from msc.primitives.kinds import (
    ANY,
    BOOLEAN,
    BYTES,
    CHARACTER,
    CODE_POINT,
    INT30,
    NEW_BYTE_ARRAY,
    NEW_STRING,
    SMALL,
    TEXT,
    UNUSED,
)
from msc.primitives.registry import DECLINED, Effect, primitive

primitive("Character", "value", "ms_character_value", [CHARACTER], CODE_POINT)(ord)
primitive("Character class", "value:", "ms_character_with", [UNUSED, CODE_POINT], CHARACTER)(chr)


@primitive("String", "=", "ms_text_equal", [TEXT, TEXT], BOOLEAN)
def text_equal(left: str, right: str) -> bool:
    return left == right


@primitive("String", "threeWayCompareTo:", "ms_text_compare", [TEXT, TEXT], INT30)
def text_compare(left: str, right: str) -> int:
    return (left > right) - (left < right)


@primitive("String", "hash", "ms_text_hash", [TEXT], INT30)
def text_hash(text: str) -> int:
    """The top 30 bits of a multiplicative hash, on which every character has a bearing."""
    state = len(text)
    for character in text:
        state = (state + ord(character)) * 0x9E3779B97F4A7C15 & (2**64 - 1)
    return state >> 34


@primitive(
    "String", "copyFrom:to:", "ms_text_copy", [ANY, SMALL, SMALL], NEW_STRING, Effect.DECLINES
)
def text_copy(string: Instance, start: int, stop: int) -> Value:
    """A subclass has its own way of making instances."""
    if not (string.behavior.owner.in_library and 0 <= start <= stop + 1 <= len(string.slots[0])):
        return DECLINED
    return "".join(string.slots[0][start : stop + 1])


def _replace_surrogate(error: UnicodeError) -> tuple[bytes, int]:
    assert isinstance(error, UnicodeEncodeError)
    return "\ufffd".encode(), error.start + 1


def _read_as_windows_1252(error: UnicodeError) -> tuple[str, int]:
    """The five bytes that Windows-1252 leaves undefined stand for themselves."""
    assert isinstance(error, UnicodeDecodeError)
    byte = error.object[error.start]
    return bytes([byte]).decode("cp1252", "ignore") or chr(byte), error.start + 1


codecs.register_error("msc.replace-surrogate", _replace_surrogate)
codecs.register_error("msc.read-as-windows-1252", _read_as_windows_1252)


@primitive("String", "utf8Encoded", "ms_utf8_encoded", [TEXT], NEW_BYTE_ARRAY)
def utf8_encoded(text: str) -> bytes:
    return text.encode("utf-8", "msc.replace-surrogate")


@primitive("ByteArray", "utf8DecodedLeniently", "ms_utf8_decoded", [BYTES], NEW_STRING)
def utf8_decoded(content: bytes | bytearray) -> str:
    return content.decode("utf-8", "msc.read-as-windows-1252")
