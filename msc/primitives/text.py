"""Characters, and what Strings do in bulk."""

import codecs

from msc.objects import Instance, Value
from msc.primitives.kinds import (
    BOOLEAN,
    BYTES,
    CHARACTER,
    CODE_POINT,
    HASH,
    INT30,
    NATURAL,
    NEW_BYTE_ARRAY,
    NEW_STRING,
    SIZE,
    SMALL,
    STRING,
    TEXT,
    UNUSED,
)
from msc.primitives.registry import DECLINED, Effect, primitive

primitive("Character", "value", "ms_character_value", [CHARACTER], CODE_POINT)(ord)
primitive("Character class", "value:", "ms_character_with", [UNUSED, CODE_POINT], CHARACTER)(chr)


@primitive("Character", "isFrom:to:", "ms_character_within", [CHARACTER] * 3, BOOLEAN)
def character_within(character: str, first: str, last: str) -> bool:
    return first <= character <= last


@primitive("String", "=", "ms_text_equal", [TEXT, TEXT], BOOLEAN)
def text_equal(left: str, right: str) -> bool:
    return left == right


@primitive("String", "threeWayCompareTo:", "ms_text_compare", [TEXT, TEXT], INT30)
def text_compare(left: str, right: str) -> int:
    return (left > right) - (left < right)


@primitive("String", "hash", "ms_text_hash", [TEXT], HASH)
def text_hash(text: str) -> int:
    """The top 30 bits of a multiplicative hash, on which every character has a bearing."""
    state = len(text)
    for character in text:
        state = (state + ord(character)) * 0x9E3779B97F4A7C15 & (2**64 - 1)
    return state >> 34


@primitive("String", "has:at:", "ms_text_has", [STRING, STRING, NATURAL], BOOLEAN)
def text_has(string: Instance, part: Instance, start: int) -> bool:
    characters, wanted = string.slots[0], part.slots[0]
    return start <= len(characters) and characters[start : start + len(wanted)] == wanted


@primitive(
    "String", "indexOf:startingAt:", "ms_text_find_character", [STRING, CHARACTER, NATURAL], SIZE
)
def text_find_character(string: Instance, wanted: str, start: int) -> int:
    characters: list[str] = string.slots[0]
    try:
        return characters.index(wanted, start)
    except ValueError:
        return -1


@primitive("String", "includes:", "ms_text_includes", [STRING, CHARACTER], BOOLEAN)
def text_includes(string: Instance, wanted: str) -> bool:
    return wanted in string.slots[0]


@primitive(
    "String", "indexOfSubCollection:startingAt:", "ms_text_find", [STRING, STRING, NATURAL], SIZE
)
def text_find(string: Instance, part: Instance, start: int) -> int:
    """Joining the characters would take time for all of them, however near the match."""
    while part.slots[0] and (start := text_find_character(string, part.slots[0][0], start)) >= 0:
        if text_has(string, part, start):
            return start
        start += 1
    return -1


@primitive(
    "String", "copyFrom:to:", "ms_text_copy", [STRING, SMALL, SMALL], NEW_STRING, Effect.DECLINES
)
def text_copy(string: Instance, start: int, stop: int) -> Value:
    characters = string.slots[0]
    fits = 0 <= start <= stop + 1 <= len(characters)
    return "".join(characters[start : stop + 1]) if fits else DECLINED


@primitive("String", ",", "ms_text_concatenate", [STRING, STRING], NEW_STRING)
def text_concatenate(left: Instance, right: Instance) -> str:
    return left.text + right.text


@primitive("String", "asLowercase", "ms_text_lowercase", [STRING], NEW_STRING, Effect.DECLINES)
def text_lowercase(string: Instance) -> Value:
    """Beyond ASCII it is the library's tables that decide, and not Python's."""
    return text.lower() if (text := string.text).isascii() else DECLINED


@primitive("String", "asUppercase", "ms_text_uppercase", [STRING], NEW_STRING, Effect.DECLINES)
def text_uppercase(string: Instance) -> Value:
    return text.upper() if (text := string.text).isascii() else DECLINED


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
