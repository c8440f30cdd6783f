"""Seeded comparisons of arithmetic, printing and parsing with Python's, on both back ends.

Each property is a Smalltalk block that prints one line for some operands, and a Python function
that gives the same line's values. All of them run in one program.
"""

import math
import random
import struct
from decimal import Decimal
from fractions import Fraction

import pytest
from support import BACK_ENDS, output_of

from msc.primitives.integers import integer_hash

LIMB = 2**64
# Around the widths of a small integer, a limb, a float's significand and a float's range.
EDGE_BITS = (0, 1, 31, 32, 53, 54, 61, 62, 63, 64, 65, 127, 128, 1023, 1024)
# Around the lengths at which printing splits, Karatsuba starts and division halves.
EDGE_LIMBS = (1, 2, 23, 24, 31, 32, 33, 47, 48, 49, 64, 65, 97, 130, 260)
# Denormals, the ends of the self-tagged ranges, the ends of the small integers, and the largest.
EDGE_EXPONENTS = (-1074, -1023, -1022, -896, -895, -128, -127, -126, 0, 52, 53, 61, 62, 63)
EDGE_EXPONENTS += (128, 129, 130, 896, 897, 1023)


def signed(rng, number):
    return rng.choice((1, -1)) * number


def short_integer(rng):
    if rng.random() < 0.6:
        return signed(rng, 2 ** rng.choice(EDGE_BITS) + rng.randint(-2, 2))
    return signed(rng, rng.getrandbits(rng.randint(0, 130)))


def long_integer(rng):
    """Runs of equal extreme limbs make long carries and bad quotient estimates."""
    extreme, share = rng.choice((0, LIMB // 2, LIMB - 1)), rng.choice((0, 0.5, 0.95))
    number = rng.choice((1, LIMB - 1))
    for _ in range(rng.choice(EDGE_LIMBS) - 1):
        number = number * LIMB + (extreme if rng.random() < share else rng.getrandbits(64))
    return signed(rng, number)


def integer_pair(rng, integer):
    left, right = integer(rng), integer(rng) or 1
    nearly_multiples = (right * left + rng.randint(-1, 1), right * LIMB**60 - 1)
    return rng.choice((left, left, left, *nearly_multiples)), right


def finite_float(rng):
    choice = rng.random()
    if choice < 0.4:
        edge = math.ldexp(1, rng.choice(EDGE_EXPONENTS))
        return signed(rng, math.nextafter(edge, rng.choice((0, edge, math.inf))))
    if choice < 0.7:
        return signed(rng, float(f"{rng.getrandbits(rng.randint(1, 60))}e{rng.randint(-22, 4)}"))
    return signed(rng, math.ldexp(rng.random(), rng.randint(-1074, 1024)))


def fraction(rng):
    return Fraction(short_integer(rng) or 1, short_integer(rng) or 1)


def as_float(number):
    try:
        return float(number)
    except OverflowError:
        return math.inf if number > 0 else -math.inf


def order(a, b):
    return [a < b, a <= b, a > b, a >= b, a == b, a != b]


def nearest(number):
    magnitude = math.floor(abs(Fraction(number)) + Fraction(1, 2))
    return -magnitude if number < 0 else magnitude


def pharo_text(number):
    if math.isinf(number):
        return "Float infinity" + " negated" * (number < 0)
    if number == 0 or 1e-4 <= abs(number) < 1e6:
        return repr(number)
    mantissa, exponent = f"{Decimal(repr(number)).normalize():e}".split("e")
    return f"{mantissa}{'' if '.' in mantissa else '.0'}e{int(exponent)}"


def written(value):
    """As `show` prints it. Integers are in hexadecimal, where CPython has no limit."""
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, float):
        return pharo_text(value)
    if isinstance(value, str):
        return value
    if value.denominator == 1:
        return f"{value.numerator:X}"
    return f"({value.numerator:X}/{value.denominator:X})"


def source(value):
    """A literal that `decode` takes: a float is (bits), and a fraction (top bottom)."""
    if isinstance(value, float):
        return f"(16r{struct.pack('>d', value).hex().upper()})"
    if isinstance(value, Fraction):
        return f"({source(value.numerator)} {source(value.denominator)})"
    return f"'{value}'" if isinstance(value, str) else f"16r{value:X}"


def in_radix(number, radix):
    magnitude, digits = abs(number), []
    while magnitude or not digits:
        magnitude, digit = divmod(magnitude, radix)
        digits.append("0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ"[digit])
    return "-" * (number < 0) + "".join(reversed(digits))


ORDER = "a < b. a <= b. a > b. a >= b. a = b. a ~= b"
INTEGERS = f"""a + b. a - b. a * b. a // b. a \\\\ b. a quo: b. a rem: b. a & b. a | b. a bitXor: b.
    a // 8. a \\\\ 8. a // 10. a \\\\ 10. a asFloat. a hash. a highBitOfMagnitude. {ORDER}"""


def integers(a, b):
    quotient = abs(a) // abs(b) * (1 if (a < 0) == (b < 0) else -1)
    arithmetic = [a + b, a - b, a * b, a // b, a % b, quotient, a - quotient * b]
    constants = [a // 8, a % 8, a // 10, a % 10]
    unary = [as_float(a), integer_hash(a), a.bit_length()]
    return [*arithmetic, a & b, a | b, a ^ b, *constants, *unary, *order(a, b)]


def near_pair(rng):
    """A float and an exact number that converts to it, or nearly."""
    exact = rng.choice((short_integer, fraction))(rng)
    near = math.nextafter(as_float(exact), rng.choice((as_float(exact), as_float(exact), 0)))
    return exact, near


def decimal_text(rng):
    digits = str(rng.getrandbits(rng.randint(1, 90)))
    return f"{rng.randrange(1000)}.{digits}e{rng.choice((0, 2, rng.randint(-340, 320)))}"


def xoshiro_floats(seed, count):
    def rotated(word, by):
        return (word << by | word >> 32 - by) % 2**32

    keys = range(seed * 16 + 1, seed * 16 + 5)
    a, b, c, d = (integer_hash(key) << 2 ^ integer_hash(key + 8) for key in keys)
    d, words = d | 1, []
    for _ in range(2 * count):
        words.append(rotated(b * 5 % 2**32, 7) * 9 % 2**32)
        a, b, c, d = a ^ b ^ d, a ^ b ^ c, a ^ c ^ (b << 9) % 2**32, rotated(b ^ d, 11)
    return [((words[i] >> 5 << 26) + (words[i + 1] >> 6)) / 2**53 for i in range(0, 2 * count, 2)]


# name: (count, operands, Smalltalk on a and b, Python)
PROPERTIES = {
    "short integers": (250, lambda rng: integer_pair(rng, short_integer), INTEGERS, integers),
    "long integers": (40, lambda rng: integer_pair(rng, long_integer), INTEGERS, integers),
    "shifts": (
        150,
        lambda rng: (short_integer(rng), rng.choice((0, 1, 61, 62, 63, 64, rng.randrange(200)))),
        "a << b. a >> b. a bitShift: b. a bitShift: b negated",
        lambda a, b: [a << b, a >> b, a << b, a >> b],
    ),
    "radixes": (
        40,
        lambda rng: (rng.choice((short_integer, long_integer))(rng), rng.randint(2, 36)),
        "a printString: b. a printString",
        lambda a, b: [in_radix(a, b), in_radix(a, 10)],
    ),
    "roots and divisors": (
        40,
        lambda rng: (rng.getrandbits(rng.randint(1, 130)), short_integer(rng)),
        "a sqrtFloor. a gcd: b. Integer readFrom: b printString",
        lambda a, b: [math.isqrt(a), math.gcd(a, b), b],
    ),
    "fractions": (
        50,
        lambda rng: (fraction(rng), rng.choice((fraction(rng), Fraction(short_integer(rng) or 1)))),
        f"a + b. b - a. a * b. a / b. b / a. a // b. a rounded. a asFloat. {ORDER}",
        lambda a, b: [
            *(a + b, b - a, a * b, a / b, b / a, a // b, nearest(a), as_float(a)),
            *order(a, b),
        ],
    ),
    "floats": (
        400,
        lambda rng: (finite_float(rng), finite_float(rng) or 1.0),
        f"a. a + b. a - b. a * b. a / b. a abs sqrt. a floor. a truncated. a rounded. {ORDER}",
        lambda a, b: [
            *(a, a + b, a - b, a * b, a / b, math.sqrt(abs(a)), math.floor(a), int(a), nearest(a)),
            *order(a, b),
        ],
    ),
    "functions": (
        60,
        lambda rng: (rng.uniform(-1, 1), rng.uniform(1, 100)),
        """b sin. b cos. b tan. a arcSin. a arcCos. b arcTan. a arcTan: b. b exp. b ln. b log.
        b log2. b sinh. b cosh. a tanh. b arSinh. b arCosh. a arTanh. b raisedTo: a""",
        lambda a, b: [
            *(math.sin(b), math.cos(b), math.tan(b), math.asin(a), math.acos(a), math.atan(b)),
            *(math.atan2(a, b), math.exp(b), math.log(b), math.log10(b), math.log2(b)),
            *(math.sinh(b), math.cosh(b), math.tanh(a), math.asinh(b), math.acosh(b)),
            *(math.atanh(a), b**a),
        ],
    ),
    "exact beside float": (
        100,
        near_pair,
        f"b < a. b = a. a ~= b or: [ a hash = b hash ]. {ORDER}",
        lambda a, b: [b < a, b == a, True, *order(a, b)],
    ),
    "random": (
        5,
        lambda rng: (short_integer(rng), rng.randint(1, 8)),
        "((Random seed: a) next: b) last",
        lambda a, b: xoshiro_floats(a, b)[-1:],
    ),
    "parsing floats": (
        60,
        lambda rng: (decimal_text(rng), finite_float(rng)),
        "a asNumber. b printString asNumber",
        lambda a, b: [float(a), b],
    ),
}

HELPERS = """
  decode -> { expression [ :code |
    code isArray
      ifTrue: [ code size = 1
        ifTrue: [ Float fromIEEE64Bit: code first ]
        ifFalse: [ code first / code last ] ]
      ifFalse: [ code ] ] }
  show -> { expression [ :values |
    values
      do: [ :each | Transcript nextPutAll: (each isFraction
        ifTrue: [ each printString: 16 ] ifFalse: [ each displayString ]) ]
      separatedBy: [ Transcript space ].
    Transcript cr ] }"""


def operands(name):
    count, make, _, _ = PROPERTIES[name]
    rng = random.Random(name)
    return [make(rng) for _ in range(count)]


def statement(name):
    lefts, rights = zip(*operands(name), strict=True)
    return f"""{table(lefts)} with: {table(rights)} do: [ :left :right | | a b |
        a := decode value: left. b := decode value: right.
        show value: {{ {PROPERTIES[name][2]} }} ]"""


def table(values):
    return f"#({' '.join(map(source, values))})"


@pytest.fixture(scope="module", params=BACK_ENDS)
def printed(request):
    body = ".\n".join(map(statement, PROPERTIES))
    lines = iter(output_of(request.param, body, HELPERS).splitlines())
    return {name: [next(lines) for _ in range(count)] for name, (count, *_) in PROPERTIES.items()}


@pytest.mark.parametrize("name", PROPERTIES)
def test_agrees_with_python(printed, name):
    expected = PROPERTIES[name][3]
    for (a, b), line in zip(operands(name), printed[name], strict=True):
        assert line == " ".join(map(written, expected(a, b))), f"a = {source(a)}, b = {source(b)}"
