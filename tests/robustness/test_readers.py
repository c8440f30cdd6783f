"""Any text gives a tree or a diagnostic."""

import random
import re

import pytest
from support.reading import SAMPLES, files_of, read_modular, read_smalltalk80

from msc.syntax import CompileError

SPLINTERS = [
    *"()[]{}'\"#$^|!.;:_-<>=\\\n\f é",
    *[":=", "->", ">>", "#(", "#[", "1e", "1e999", "37r1", "2r", "1s", "super", "self", "nil"],
    *["class", "thisContext", "subclass:", "extend", "primitive", "alias", "(private)", "----"],
]


def mutated(text, chance):
    pieces = re.findall(r"\w+:?|\s+|.", text)
    for _ in range(chance.choice([1, 1, 2, 5])):
        at = chance.randrange(len(pieces) + 1)
        new = chance.choice([[], [chance.choice(SPLINTERS)], chance.sample(pieces, bool(pieces))])
        pieces[at : at + chance.choice([0, 1, 1, 3, 1000])] = new
    return "".join(pieces)


@pytest.mark.parametrize("form", [each for each in SAMPLES if each != "filetree"])
def test_damaged_text(form):
    chance = random.Random(form)
    files = [each for each in files_of(SAMPLES[form][0]) if each.suffix != ".csv"]
    texts = [each.read_text("utf-8") for each in files]
    read = read_modular if form == "modular" else read_smalltalk80
    rejected, rounds = 0, 150
    for turn in range(rounds):
        try:
            read(mutated(chance.choice(texts), chance), links=turn % 30 == 0)
        except CompileError as error:
            assert "error: " in str(error)
            rejected += 1
    assert 0 < rejected < rounds
