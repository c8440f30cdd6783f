"""Seeded comparisons of Unicode, decoding, regular expressions and the calendar with Python's."""

import datetime
import random
import re
import unicodedata

import pytest
from support import BACK_ENDS, call, command_for, main_module

from msc.primitives.text import text_hash

ANSWERER = """
  Stdin linesDo: [ :line | | words |
    words := line splitOn: $ .
    (words first caseOf: {
      [ 'character' ] -> [ | it |
        it := words second asInteger asCharacter.
        { it isLetter. it isUppercase. it isLowercase. it isDigit. it isPunctuation. it isMark.
          it asUppercase value. it asLowercase value } ].
      [ 'decode' ] -> [
        (ByteArray readHexFrom: words second) utf8DecodedLeniently asArray
          collect: [ :each | each value ] ].
      [ 'hash' ] -> [ { words second hash. words second threeWayCompareTo: words third } ].
      [ 'search' ] -> [ | regex |
        regex := words second asRegex.
        { regex matches: words third. regex search: words third.
          regex subBeginning: 0. regex subEnd: 0 } ].
      [ 'day' ] -> [ | date |
        date := Date julianDayNumber: words second asInteger.
        { date year. date month. date dayOfMonth. date dayOfWeek. date dayOfYear.
          date yyyymmdd asDate = date } ] }) printNl ]
"""


@pytest.fixture(scope="module", params=BACK_ENDS)
def compare(request, tmp_path_factory):
    source = tmp_path_factory.mktemp("answerer") / "Main.ms"
    source.write_text(main_module(ANSWERER))
    command = command_for(request.param, source)

    def check(question):
        generator = random.Random(1)
        cases = dict(question(generator) for _ in range(150 if request.param == "interp" else 5000))
        result = call(command, input="\n".join(cases))
        assert result.stderr == ""
        answers = dict(zip(cases, result.stdout.splitlines(), strict=True))
        assert answers == {asked: literal(expected) for asked, expected in cases.items()}

    return check


def literal(values):
    return f"#({' '.join('nil' if each is None else str(each).lower() for each in values)})"


def character(generator):
    """Only characters that have long been stable, since Pythons know different versions."""
    while True:
        it = chr(generator.randrange(generator.choice([0x250, 0x2000, 0x20000])))
        kind = unicodedata.category(it)
        cases = [it.upper() if len(it.upper()) == 1 else it, it.lower()[0]]
        old_kinds = [unicodedata.ucd_3_2_0.category(each) for each in (it, *cases)]
        if old_kinds[0] == kind and "Cn" not in old_kinds:
            tests = [kind.startswith(prefix) for prefix in ("L", "Lu", "Ll", "Nd", "P", "M")]
            return f"character {ord(it)}", [*tests, *map(ord, cases)]


def decoding(generator):
    pieces = [b"a", *(bytes([byte]) for byte in b"\x80\x81\xa0\xbf\xc0\xe0\xed\xf0\xf4\xff")]
    content = b"".join(generator.choices([*pieces, *(each.encode() for each in "é世😀")], k=5))
    codes = map(ord, content.decode("utf-8", "surrogateescape"))
    return f"decode {content.hex()}", [
        windows_1252(code - 0xDC00) if 0xDC80 <= code <= 0xDCFF else code for code in codes
    ]


def windows_1252(byte):
    return ord(bytes([byte]).decode("cp1252", "ignore") or chr(byte))


def comparison(generator):
    left, right = ("".join(generator.choices("abé😀", k=generator.randrange(5))) for _ in "lr")
    return f"hash {left} {right}", [text_hash(left), (left > right) - (left < right)]


def pattern(generator, depth):
    """No repeated part can match nothing, where Python has rules of its own."""
    pieces = []
    for index in range(generator.randint(1, 3)):
        atom = generator.choice(["a", "b", ".", "[ab]", "[^a]", r"\w"])
        if depth and generator.random() < 0.4:
            atom = f"({pattern(generator, depth - 1)}|{pattern(generator, depth - 1)})"
        optional = ["*", "?", "*?", "??", "{0,2}"] if index else []
        pieces.append(atom + generator.choice(["", "", "+", "+?", "{2}", "{1,2}", *optional]))
        if generator.random() < 0.15:
            pieces.append(generator.choice(["$", r"\b", "(?=a)", "(?!b.)", "(?<=a.)", "(?<!b)"]))
    return "".join(pieces)


def search(generator):
    regex, text = pattern(generator, 1), "".join(generator.choices("aabb-", k=6))
    found = re.search(regex, text)
    span = found.span() if found else (None, None)
    return f"search {regex} {text}", [bool(re.fullmatch(regex, text)), bool(found), *span]


def day(generator):
    date = datetime.date.fromordinal(generator.randint(1, datetime.date.max.toordinal()))
    fields = [date.year, date.month, date.day, date.isoweekday() % 7 + 1, date.timetuple().tm_yday]
    return f"day {date.toordinal() + 1721425}", [*fields, True]


@pytest.mark.parametrize("question", [character, decoding, comparison, search, day])
def test_answers_agree(compare, question):
    compare(question)
