"""msc browse, the Pygments lexer and shell completion."""

import importlib
import tomllib

import pytest
from pygments.token import Comment, Error, Keyword, Name, String
from support import ROOT, call, msc

from msc.syntax.highlighting import ModularSmalltalkLexer

ZOO = """\
{ module 'Zoo'
  { use 'Kernel' }
  "Anything alive."
  Animal -> {
    class { refines CreatableThing }
    instance { behavior
      { legs legs: } -> variable
      cry -> abstract
      "Twice."
      greet -> [
        self cry. "again"
        self perform: #cry ]
      secret (private) -> [ ]
    }
  }
  CreatableThing (private) -> { class }
  Flier -> { class instance { behavior  fly -> [ ] } }
  Bird -> { class { refines Animal Flier } instance { behavior  sing -> alias Animal cry } }
  { extend Integer instance { behavior  cry -> [ 1 ] } }
  main -> { expression 3 cry }
}
"""


@pytest.fixture
def browse(tmp_path):
    (tmp_path / "Zoo.ms").write_text(ZOO)
    (tmp_path / "Bird").write_text("an executable, which is not meant")

    def run(*arguments):
        result = msc("browse", *arguments, cwd=tmp_path, env={"COLUMNS": "100"})
        assert result.returncode == bool(result.stderr)
        return (result.stdout + result.stderr).splitlines()

    return run


def test_modules(browse):
    assert browse("Zoo.ms") == [
        "'Zoo'  Zoo.ms:1",
        "  imports: 'Kernel'",
        "  classes: Animal  CreatableThing (private)  Flier  Bird",
        "  extends: Integer",
        "  values: main",
    ]
    assert any(line.startswith("'Standard'") for line in browse())


def test_the_class_graph(browse):
    assert browse("Zoo.ms", "--classes") == [
        "CreatableThing",
        "└─ Animal",
        "   └─ Bird  also refines Flier",
        "Flier",
        "└─ Bird  see under Animal",
    ]


def test_a_class_shows_where_each_method_comes_from(browse):
    assert browse("Zoo.ms", "Bird")[:8] == [
        "Bird  in 'Zoo', Zoo.ms:18",
        "  refines: Animal  Flier",
        "",
        "instance side",
        "  state: legs",
        "  from Bird: sing (alias Animal cry)",
        "  from Animal: greet  legs (state)  legs: (state)",
        "  from Flier: fly",
    ]


def test_a_method_is_shown_as_written(browse):
    assert browse("Zoo.ms", "Bird>>greet") == [
        "Animal>>greet  Zoo.ms:10",
        '"Twice."',
        "greet -> [",
        '  self cry. "again"',
        "  self perform: #cry ]",
    ]
    assert browse("Set class>>new:")[1].startswith(("new: ->", '"'))


def test_a_converted_method_is_shown_in_its_own_syntax(browse, tmp_path):
    method = ["first: items [", '  "Counts from 1."', "  ^items at: 1 ]"]
    (tmp_path / "old.st").write_text("\n".join(["Object subclass: Old [", *method, "]", ""]))
    assert browse("old.st", "Old>>first:")[1:] == method


def test_senders_and_implementors(browse):
    senders = [line.split("  ")[0] for line in browse("Zoo.ms", "--senders", "cry")]
    assert senders == [
        "Zoo.ms:11: Animal>>greet",
        "Zoo.ms:12: Animal>>greet",
        "Zoo.ms:18: Bird>>sing",
        "Zoo.ms:20: main",
    ]
    assert browse("Zoo.ms", "--implementors", "cry") == [
        "Zoo.ms:8: Animal>>cry  (abstract)",
        "Zoo.ms:19: Integer>>cry  (added by 'Zoo')",
    ]


def test_near_names_are_suggested(browse):
    assert browse("Zoo.ms", "Animl")[1] == "  hint: did you mean Animal?"
    assert browse("Zoo.ms", "Bird>>gret")[1] == "  hint: did you mean greet?"


def test_the_lexer_knows_where_words_are_special():
    text = "{ module 'M' A -> { class instance { behavior f: -> primitive [ :x | "
    text += '{ class. $". x -> abstract. #(a \')\') } "why" ] } } }'
    tokens = [each for each in ModularSmalltalkLexer().get_tokens(text) if each[1].strip()]
    keywords = [word for kind, word in tokens if kind is Keyword]
    assert keywords == ["module", "class", "instance", "behavior", "primitive"]
    for token in (Name.Class, "A"), (Name.Function, "f:"), (String.Char, '$"'), (Comment, '"why"'):
        assert token in tokens


def test_the_registered_lexer_reads_the_examples():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]
    ((module, name),) = (v.split(":") for v in project["entry-points"]["pygments.lexers"].values())
    lexer = getattr(importlib.import_module(module), name)()
    for path in [*ROOT.glob("examples/**/*.ms"), *ROOT.glob("kernel_modules/text/*.ms")]:
        text = path.read_text(encoding="utf-8")
        tokens = list(lexer.get_tokens(text))
        assert "".join(word for _, word in tokens) == text
        assert [word for kind, word in tokens if kind is Error] == []
        assert lexer.analyse_text(text) == 1


def test_bash_completes_commands_options_and_files(tmp_path):
    (tmp_path / "completion").write_text(msc("completion", "bash").stdout)
    (tmp_path / "Hello.ms").touch()

    def completed(*words):
        script = 'source completion; COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1)); _shtab_msc; '
        script += 'echo "${COMPREPLY[@]}"'
        return call(["bash", "-c", script, "bash", "msc", *words], cwd=tmp_path).stdout.split()

    assert completed("bro") == ["browse"]
    assert completed("fmt", "--ch") == ["--check"]
    assert completed("interp", "Hel") == ["Hello.ms"]
    assert completed("colors", "--format", "j") == ["json"]


def test_zsh_gets_a_completion_function():
    script = msc("completion", "zsh").stdout
    assert script.startswith("#compdef msc") and "--senders" in script
