"""msc fmt, and the printing of nodes that it rests on."""

import random
import re

import pytest
from support import ROOT, main_module, msc

from msc.nodes import BlockMethod, Literal, Name, Send, parse_body, parse_file
from msc.program import Program
from msc.syntax import BUILT_IN, CompileError, Diagnostics, Source
from msc.syntax.lexer import Lexer
from msc.tools.formatting import formatted

# Every construct, in the house style.
TIDY = """\
#!/usr/bin/env -S msc run
"About the module."
{ module 'Tidy'
  { use 'Standard' (public) }
  Root (private) -> { import Object from 'Kernel' }

  "About the class,
  on two lines."
  Thing -> {
    class { refines Root Magnitude }
    instance { behavior
      { name (private) name: } -> variable
      { size size: | at: at:put: } -> binary

      < -> abstract
      hash -> method undefined
      old -> alias Root yourself
      fast: -> primitive [ :x | ^x ]
      nothing -> [ ]
      choose: -> [ :index | | a b |
        "Why."
        a := b := -1. a := a - -16rFF.

        (index >= 0 and: [ index < self size ])
          ifTrue: [ self at: index + a put: 'a string that is long enough' ] "one"
          ifFalse: [ SubscriptOutOfBounds signalFor: index ].
        1 to: 10 do: [ :each |
          each printNl.
          Transcript
            nextPutAll: 'a string that is long enough to make the cascade too long for one line';
            cr ] ]
    }
    class { behavior  new -> [ super new name: #+ , $ , 'it''s'; yourself ] }
  }
  Empty -> { class }

  { extend Integer instance { behavior
    table -> [
      #(1   2 "two"
        300 $) #(a: '"') #[1 2]) ]
    "The end."
  } }

  main -> { expression [ | x |
    x := { 1. (2 + 3) * 4. { } }.
    x printNl.                                         "=> #(1 20 #())"
    x size printNl                                     "=> 3" "=> twice"
  ] value }
}
"After all."
"""
MESSY = "{module 'M'\nmain->{expression[|a|a:=3+4.\n\n\n\ta printNl.]value}}"
NEAT = """\
{ module 'M'
  main -> { expression [ | a |
    a := 3 + 4.

    a printNl
  ] value }
}
"""


def reformat(text):
    return formatted(Source("test", text))


def test_the_house_style():
    assert reformat(TIDY) == TIDY
    assert reformat(MESSY) == NEAT
    assert reformat("") == ""
    assert reformat('\n\n  "only"  ') == '"only"\n'


def test_comments_and_line_ends_may_stand_between_any_two_tokens():
    """`formatted` raises unless trees and comments are kept; here it must also settle."""
    lexer = Lexer(Source("test", TIDY), Diagnostics())
    starts = [token.position.offset - (token.type == "PARAMETER") for token in lexer.scan_modules()]
    rng = random.Random(1)
    fillers = ['"c"', ' "c"\n', '\n"c"\n', '\n\n"c" ', "\n", "\n\n", '"c\nd"', '   "c" "d"\n']
    for density in [0.02, 0.1, 0.5] * 12:
        text = TIDY
        for start in reversed(starts):
            if rng.random() < density:
                text = text[:start] + rng.choice(fillers) + text[start:]
        result = reformat(text)
        assert reformat(result) == result
        assert result.count('"') == text.count('"')
        assert not re.search(r"(?<!\$) \n", result)


def test_a_comments_lines_move_together_if_they_were_aligned():
    text = '{ module\n      "a\n      b\n\n        c"\n      "d\n e"\n}'
    assert reformat(text) == '{ module\n  "a\n  b\n\n    c"\n  "d\n e"\n}\n'


def test_long_lines_are_broken():
    words = [f"someName{index}" for index in range(40)]
    for expression in (
        " + ".join(words),
        ", ".join(words),
        " ".join(words),
        "a " + " ".join(f"{word}: 1" for word in words[:12]),
        "a " + "; ".join(words),
        f"#({' '.join(words)})",
        f"{{ {'. '.join(words)} }}",
        f"[ :{' :'.join(words[:16])} | | {' '.join(words)} | ]",
        "a ifTrue: [ " * 12 + "1" + " ]" * 12,
    ):
        assert max(map(len, reformat(main_module(expression)).splitlines())) <= 100


def test_large_input():
    chain = main_module(" + ".join(["1"] * 5000))
    nest = main_module("a at: [ " * 190 + "]" * 190)
    for text, part in (chain, "+"), (nest, "at:"):
        result = msc("fmt", "-", input=text)
        assert (result.stderr, result.stdout.count(part)) == ("", text.count(part))


def test_a_fault_in_printing_is_caught(monkeypatch):
    monkeypatch.setattr(Literal, "spelling", "0")
    with pytest.raises(CompileError, match="cannot be formatted safely"):
        reformat(MESSY)


def test_made_up_nodes_get_parentheses_and_attached_comments():
    a, b = Name("a", BUILT_IN), Name("b", BUILT_IN)
    keyword, binary = Send(a, "at:", [b], BUILT_IN), Send(a, "+", [b], BUILT_IN)
    inner = Send(Send(binary, "abs", [], BUILT_IN), "*", [binary], BUILT_IN)
    assert Send(keyword, "max:", [inner], BUILT_IN).as_source() == (
        "(a at: b) max: (a + b) abs * (a + b)"
    )
    block = parse_body(Source("test", "a. b"), Diagnostics())
    block.inner_comments = ["Why,\n      at length."]
    block.statements[0].comments_after = ["after"]
    block.statements[1].comments_before = ["before"]
    block.statements[1].starts_paragraph = True
    assert block.as_source() == '[\n  "Why,\n  at length."\n  a. "after"\n\n  "before"\n  b ]'


def test_resolved_methods_print_as_they_were_written():
    def bare(method):
        return re.sub(r"[\s()]", "", method.as_source())  # resolving drops needless parentheses

    owner = Program().library_class("OrderedCollection")
    methods = [m for side in owner.sides for m in side.methods.values() if type(m) is BlockMethod]
    assert len(methods) > 100
    for method in methods:
        written = bare(method)
        assert method.block and bare(method) == written


def test_the_library_can_be_formatted():
    for path in sorted((ROOT / "kernel_modules" / "core").glob("*.ms")):
        text = path.read_text(encoding="utf-8")
        comments = parse_file(Source("test", text), Diagnostics()).comments
        result = reformat(text)
        assert all(line.strip() in result for each in comments for line in each.text.split("\n"))


def test_files_and_folders(tmp_path):
    (tmp_path / "src" / ".hidden").mkdir(parents=True)
    real, link = tmp_path / "real.ms", tmp_path / "src" / "link.ms"
    real.write_text(MESSY)
    real.chmod(0o775)
    link.symlink_to(real)
    others = {"src/.hidden/a.ms": MESSY, "src/notes.txt": MESSY, "src/bad.ms": "{ module ["}
    others["src/neat.ms"] = NEAT
    for name, text in others.items():
        (tmp_path / name).write_text(text)
    (tmp_path / "src" / "wide.ms").write_bytes(MESSY.replace("\n", "\r\n").encode("utf-16"))
    untouched, replaced = (tmp_path / "src" / "neat.ms").stat(), real.stat()

    result = msc("fmt", "--check", "src", cwd=tmp_path)
    assert result.stdout == "would format src/link.ms\nwould format src/wide.ms\n"
    assert (result.returncode, real.read_text()) == (1, MESSY)

    result = msc("fmt", "missing.ms", "src", cwd=tmp_path)
    assert (result.returncode, result.stdout.count("formatted")) == (1, 2)
    assert "cannot read missing.ms" in result.stderr and "src/bad.ms:1:10: error" in result.stderr
    assert link.is_symlink() and real.stat().st_mode & 0o777 == 0o775
    assert real.stat().st_ino != replaced.st_ino
    assert real.read_bytes() == (tmp_path / "src" / "wide.ms").read_bytes() == NEAT.encode()
    assert {name: (tmp_path / name).read_text() for name in others} == others
    assert (tmp_path / "src" / "neat.ms").stat().st_mtime_ns == untouched.st_mtime_ns
    assert not list(tmp_path.rglob("*.partial"))

    result = msc("fmt", "--check", "real.ms", cwd=tmp_path)
    assert (result.returncode, result.stdout, result.stderr) == (0, "", "")


def test_the_library_examples_and_benchmarks_are_kept_in_its_format():
    result = msc("fmt", "--check", "kernel_modules", "examples", "benchmarks", cwd=ROOT)
    assert (result.returncode, result.stdout) == (0, "")
