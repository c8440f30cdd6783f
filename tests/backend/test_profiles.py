"""Recording a profile, and building with one."""

import re

import pytest
from support import call
from support.forked import QUICK_FLAGS, command

from msc.backend.profiles import read_profile
from msc.program import load_program

KINDS = [f"Kind{number}" for number in range(12)]
DECLARATIONS = "\n  ".join(
    f"{name} -> {{ class {{ refines Object }} instance {{ behavior  tag -> [ {number} ] }} }}"
    for number, name in enumerate(KINDS)
)
SOURCE = f"""\
{{ module 'Tally'
  {{ use 'Standard' }}
  {DECLARATIONS}
  Judge -> {{ class {{ refines Object }} class {{ behavior
    score: -> [ :kind | kind tag = 7 ifTrue: [ 2 ] ifFalse: [ 1 ] ] }} }}
  kinds -> {{ expression {{ {". ".join(f"{name} new" for name in KINDS)} }} }}
  main -> {{ expression [ | sum usual |
    sum := 0.
    usual := Smalltalk arguments first asInteger.
    0 to: 999 do: [ :turn |
      sum := sum + (Judge score: (kinds at: (turn < 12 ifTrue: [ turn ] ifFalse: [ usual ]))) ].
    sum printNl ] value }}
}}
"""
# What format 1 holds for `Judge score:`. Every later msc must read it.
FORMAT_1 = (
    "msc profile 1\n"
    "method\t571a7388018b52a4\tJudge class>>score:\n"
    "send\t0\t989\tTrue\nsend\t0\t11\tFalse\nsend\t1\t1000\tInteger\n"
    "send\t2\t989\tKind7\nsend\t2\t11\tKind3\n"
    "end\n"
)


@pytest.fixture(autouse=True)
def quick_c(monkeypatch):
    monkeypatch.setenv("CFLAGS", QUICK_FLAGS)


@pytest.fixture
def source(tmp_path):
    (tmp_path / "Tally.ms").write_text(SOURCE)
    return tmp_path / "Tally.ms"


@pytest.fixture
def recorder(source):
    assert command("build", "--profile", source, "-o", source.with_name("tally")) == (0, "", "")
    return source.with_name("tally")


def receivers(profile, source, selector):
    counts = read_profile(profile, load_program(source)).receivers
    [found] = [each for send, each in counts.items() if send.selector == selector]
    return {behavior.name: count for behavior, count in found.items()}


def c_of_score(source, *options):
    outcome = command("build", source, "--emit-c", source.with_name("c"), *options)
    assert outcome.status == 0, outcome.stderr
    return (source.with_name("c") / "Tally.c").read_text(), outcome.stderr


def test_runs_add_up_in_the_profile(source, recorder):
    for usual, output in ((7, "1989\n"), (7, "1989\n"), (3, "1001\n")):
        assert call([recorder, usual], cwd=source.parent).stdout == output
    profile = source.with_name("Tally.profile")
    assert receivers(profile, source, "=") == {"Integer": 3000}
    tags = receivers(profile, source, "tag")
    assert tags["Kind7"] >= 2 * 988 and tags["Kind3"] >= 988


def test_the_environment_may_name_the_file(source, recorder):
    elsewhere = source.with_name("elsewhere")
    call([recorder, 7], cwd=source.parent, env={"MSC_PROFILE": str(elsewhere)})
    assert elsewhere.read_text().startswith("msc profile 1\n")
    assert not source.with_name("Tally.profile").exists()
    failed = call([recorder, 7], env={"MSC_PROFILE": str(source.with_name("no") / "where")})
    assert (failed.returncode, failed.stdout) == (0, "1989\n")
    assert "warning: cannot write the profile" in failed.stderr


def test_a_profile_brings_guesses_and_changes_no_answer(source, recorder):
    call([recorder, 7], cwd=source.parent)
    profile = source.with_name("Tally.profile")
    guess = re.compile(r"HAS_BEHAVIOR\(\w+, C_Kind7\)")
    assert not guess.search(c_of_score(source)[0])
    assert guess.search(c_of_score(source, "--use-profile", profile)[0])
    assert command("build", "--use-profile", profile, source, "-o", recorder) == (0, "", "")
    assert [call([recorder, usual]).stdout for usual in (7, 3)] == ["1989\n", "1001\n"]


def test_format_1_is_read(source):
    source.with_name("old").write_text(FORMAT_1)
    assert receivers(source.with_name("old"), source, "tag") == {"Kind7": 989, "Kind3": 11}


def test_a_profile_outlives_edits_elsewhere(source):
    source.with_name("old").write_text(FORMAT_1)
    source.write_text("\n\n" + SOURCE.replace("sum printNl", "sum negated printNl"))
    assert c_of_score(source, "--use-profile", source.with_name("old"))[1] == ""
    assert receivers(source.with_name("old"), source, "tag")["Kind7"] == 989


def test_a_stale_profile_gets_a_warning(source):
    source.with_name("old").write_text(FORMAT_1)
    source.write_text(SOURCE.replace("kind tag = 7", "kind tag abs = 7"))
    text, warning = c_of_score(source, "--use-profile", source.with_name("old"))
    assert "is stale for what has changed or gone: Judge class>>score:" in warning
    assert text == c_of_score(source)[0]


def test_a_class_that_has_gone_gets_a_warning(source):
    source.with_name("old").write_text(FORMAT_1.replace("Kind3", "Kind33"), "utf-16")
    assert "or gone: Kind33\n" in c_of_score(source, "--use-profile", source.with_name("old"))[1]
    assert receivers(source.with_name("old"), source, "tag") == {"Kind7": 989}


@pytest.mark.parametrize(
    "content, words",
    [
        (b"", "is no profile; it is not used"),
        (bytes(range(256)), "is no profile; it is not used"),
        (FORMAT_1[:-9].encode(), "is damaged; it is not used"),
        (FORMAT_1.replace("989", "9" * 5000).encode(), "is damaged; it is not used"),
        (FORMAT_1.replace("send\t1", "send\t-1").encode(), "is damaged; it is not used"),
        ((FORMAT_1[:-9] + FORMAT_1).encode(), "is damaged; the rest of it is used"),
        (FORMAT_1.replace("profile 1", "profile 2").encode(), "has format 2, and this msc reads"),
    ],
    ids=["empty", "binary", "cut", "huge", "negative", "one-run-cut", "newer"],
)
def test_a_damaged_profile_gets_a_warning(source, content, words):
    source.with_name("bad").write_bytes(content)
    assert words in c_of_score(source, "--use-profile", source.with_name("bad"))[1]


@pytest.mark.parametrize(
    "options, words",
    [
        (["--use-profile", "missing"], "cannot read the profile"),
        (["--profile", "-O0"], "-O0 has no use for a profile"),
        (["--use-profile", "old", "-o", "old"], "would replace the profile"),
    ],
)
def test_mistaken_options(source, options, words, monkeypatch):
    monkeypatch.chdir(source.parent)
    source.with_name("old").write_text(FORMAT_1)
    outcome = command("build", source, *options)
    assert outcome.status == 1 and words in outcome.stderr
    assert source.with_name("old").read_text() == FORMAT_1
