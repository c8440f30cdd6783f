"""Numbers as each system writes them. The same text may mean different things: `16r1e3` is 483 in
Pharo and 4096.0 in GNU Smalltalk, and `5e-2` is a Fraction only in Squeak and Cuis."""

from __future__ import annotations

import math
import re
import string
from dataclasses import dataclass
from enum import Enum
from fractions import Fraction
from functools import cache

from msc.syntax import Constant, Text
from msc.syntax.scanner import Scanner, integer_from_digits

LARGEST_EXPONENT = 10_000

_PLAIN_INTEGER = re.compile(r"-?[0-9]{1,18}+(?![\w.])")
_SIGN_AND_RADIX = re.compile(r"(-\s*)?(?:([0-9]+)r(-)?(?=[0-9A-Za-z]))?")


class Notation(Enum):
    PHARO = "Pharo"
    SQUEAK = "Squeak and Cuis"
    GNU = "GNU Smalltalk"


@dataclass(frozen=True)
class Quotient(Text):
    """A Fraction or a ScaledDecimal, for which Modular Smalltalk has no literal."""

    number: Fraction
    scale: int | None


@cache
def _after_radix(radix: int, notation: Notation) -> re.Pattern[str]:
    """A letter is a digit if the radix allows, and only otherwise starts an exponent or a scale."""
    letters = string.ascii_uppercase[: max(radix - 10, 0)]
    digit = (
        f"[{string.digits[:radix]}{letters}{'' if notation is Notation.GNU else letters.lower()}]"
    )
    digits = f"{digit}++(?:_++{digit}++)*+"
    exponent = {
        Notation.PHARO: r"(?P<letter>[edq])(?P<exponent>[-+]?[0-9]+)",
        Notation.SQUEAK: r"(?P<letter>[edqp])(?P<exponent>[-+]?[0-9]+)",
        Notation.GNU: r"(?P<letter>[edq])(?:(?P<exponent>-?[0-9]+)|(?!\w))",
    }[notation]
    scale = r"(?P<scaled>s)(?:(?P<scale>[0-9]{1,4})|(?!\w))"
    return re.compile(rf"(?P<whole>{digits})(?:\.(?P<fraction>{digits}))?(?:{exponent}|{scale})?")


def scan_number(scanner: Scanner, notation: Notation) -> Constant:
    if plain := scanner.take(_PLAIN_INTEGER):
        return int(plain[0])
    start = scanner.here
    prefix = scanner.take(_SIGN_AND_RADIX)
    assert prefix
    radix = integer_from_digits(prefix[2] or "10", 10)
    if not 2 <= radix <= 36:
        scanner.fail(start, "a radix must be from 2 to 36")
    # Small digits are an error in GNU Smalltalk, so they can only mean what they do elsewhere.
    match = scanner.take(_after_radix(radix, notation)) or scanner.take(
        _after_radix(radix, Notation.PHARO)
    )
    if not match:
        scanner.fail(start, f"{scanner.peek()} is not a digit in radix {radix}")
    exponent = match["exponent"] or "0"
    if len(exponent) > 9 or abs(int(exponent)) > LARGEST_EXPONENT:
        scanner.fail(start, f"an exponent may be at most {LARGEST_EXPONENT}")
    return _value(match, radix, -1 if bool(prefix[1]) != bool(prefix[3]) else 1, notation)


def _value(match: re.Match[str], radix: int, sign: int, notation: Notation) -> Constant:
    fraction = (match["fraction"] or "").replace("_", "")
    digits = integer_from_digits(match["whole"].replace("_", "") + fraction, radix)
    power = Fraction(2 if match["letter"] == "p" else radix) ** int(match["exponent"] or 0)
    magnitude = Fraction(digits, radix ** len(fraction)) * power
    if match["scaled"]:
        return Quotient(match[0], sign * magnitude, int(match["scale"] or len(fraction)))
    if fraction or (match["letter"] and notation is Notation.GNU):
        return sign * _nearest_float(magnitude)
    if magnitude.denominator == 1:
        return sign * magnitude.numerator
    if notation is Notation.PHARO:  # which rounds twice, so that 3e-1 is not 0.3
        return sign * _nearest_float(digits * Fraction(float(power)))
    return Quotient(match[0], sign * magnitude, None)


def _nearest_float(magnitude: Fraction) -> float:
    try:
        return float(magnitude)
    except OverflowError:
        return math.inf
