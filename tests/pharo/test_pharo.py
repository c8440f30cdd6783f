"""The library as Pharo code sees it. The SUnit tests beside this file are written in Tonel."""

import re
from pathlib import Path

import pytest
from support import msc

from msc.program import Program
from msc.smalltalk.spelling import marked

PACKAGE = Path(__file__).with_name("Compatibility")


@pytest.mark.parametrize("way", ["interp", "O0"])
def test_pharos_protocol(way):
    result = msc("test", "--interp" if way == "interp" else f"-{way}", PACKAGE)
    sources = (path.read_text(encoding="utf-8") for path in PACKAGE.glob("*.st"))
    written = sum(len(re.findall(r"(?<!class) >> test\w+ \[", source)) for source in sources)
    assert result.stdout == f"{written} passed, 0 failed\n", result.stderr


def test_a_respelled_selector_reaches_every_class_that_has_the_plain_one():
    program = Program()
    program.load_dialect("Pharo")
    selectors = {selector for behavior in program.behaviors for selector in behavior.methods}
    respelled = {selector for selector in selectors if marked(selector) in selectors}
    root = program.library_class("Object").instance_side
    unreached = [
        f"{behavior.name}>>{selector}"
        for behavior in program.behaviors
        if behavior.owner.instance_side.is_kind_of(root)
        for selector in respelled.intersection(behavior.methods)
        if program.lookup(behavior, marked(selector)) is None
    ]
    assert {"at:", "indexOf:", "cr"} <= respelled
    assert unreached == []


def test_the_transcript_ends_lines_as_a_terminal_does(tmp_path):
    script = tmp_path / "lines.st"
    script.write_text("Transcript show: 'a', String cr, 'b'; cr; nextPut: Character cr.\n")
    result = msc("interp", "--dialect", "pharo", script)
    assert (result.stdout, result.stderr) == ("a\nb\n\n", "")


def test_a_pragma_marks_an_expected_failure(tmp_path):
    methods = "T >> testA [ <expectedFailure> self fail ]\nT >> testB [ self fail ]"
    (tmp_path / "T.class.st").write_text(
        f"Class {{ #name : #T, #superclass : #TestCase }} {methods}"
    )
    result = msc("test", "--interp", tmp_path)
    assert re.findall(r"FAILED (\S+)", result.stdout) == ["T>>testB"]
