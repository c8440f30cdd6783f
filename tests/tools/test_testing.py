"""msc test, as a user runs it."""

from xml.etree import ElementTree

import pytest
from support import BACK_ENDS, msc

MIXED = """\
{ module 'Mixed' { use 'Standard' }
  Base -> { class { refines TestCase }
    instance { behavior
      subject -> abstract
      testInherited -> [ self assert: self subject equals: 1 ] }
    class { behavior  isAbstract -> [ self == Base ] } }
  Mixed (private) -> { class { refines Base } instance { behavior
    subject -> [ 1 ]
    fall: -> [ :n | n < 0 ifTrue: [ ^n ]. (self fall: n + 1) printString ]
    testWrong -> [ Transcript show: 'no newline'.
      self assert: 1 + 2 equals: 4 ]
    testBroken -> [ nil frobnicate ]
    testExit -> [ 'leaving' displayNl. Smalltalk exit: 0 ]
    testOverflow -> [ self fall: 0 ]
    testFatal -> [ Exception signal: 'nobody handles this' ]
    testMarkup -> [ self fail: '<a b="&">]]> \\9; é', (String with: (Character value: 7)) ]
    testSkipped -> [ self skip: 'later' ]
    testKnown -> [ self fail ]
    testMended -> [ ]
    expectedFailures -> [ #(#testKnown #testMended) ]
    testPrivate (private) -> [ self fail ]
    testWith: -> [ :argument | self fail ]  { testData testData: } -> variable
    testLast -> [ 'quiet unless it fails' displayNl ] } }
  Messy -> { class { refines TestCase } instance { behavior
    tearDown -> [ self error: 'second' ]
    testFirstProblemCounts -> [ self fail: 'first' ] } }
}
"""


def module(name, methods, declarations=""):
    return (
        f"{{ module '{name}' {{ use 'Standard' }} {declarations}\n"
        f"{name}Test -> {{ class {{ refines TestCase }} instance {{ behavior {methods} }} }} }}"
    )


def interpret(folder, files, *arguments):
    for name, text in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text, encoding="utf-8")
    return msc("test", "--interp", *arguments, cwd=folder)


@pytest.fixture(scope="module", params=BACK_ENDS)
def mixed(request, tmp_path_factory):
    folder = tmp_path_factory.mktemp("mixed")
    (folder / "Mixed.ms").write_text(MIXED, encoding="utf-8")
    way = "--interp" if request.param == "interp" else f"-{request.param}"
    arguments = "test", way, "--junit", "out/report.xml", "Mixed.ms"
    result = msc(*arguments, cwd=folder, env={"MSC_STACK": "2M"})
    assert "error" not in result.stderr
    return result, ElementTree.parse(folder / "out" / "report.xml").getroot()


def test_counts_and_status(mixed):
    result, _ = mixed
    assert result.stdout.endswith("1 skipped, 1 failed as expected\n2 passed, 8 failed\n")
    assert result.returncode == 1
    assert "quiet" not in result.stdout


@pytest.mark.parametrize(
    "report",
    [
        "Mixed.ms:11: FAILED Mixed>>testWrong\n    expected 4 but got 3\n    | no newline\n",
        "Mixed.ms:12: ERROR Mixed>>testBroken\n    MessageNotUnderstood: UndefinedObject does not",
        "Mixed.ms:13: ERROR Mixed>>testExit\n    the program exited with status 0\n    | leaving\n",
        "ERROR Mixed>>testOverflow\n    stack overflow",
        "Mixed.ms:15: ERROR Mixed>>testFatal\n    Exception: nobody handles this\n",
        "Mixed.ms:19: FAILED Mixed>>testMended\n    passed, but is among expectedFailures\n",
        "Mixed.ms:26: FAILED Messy>>testFirstProblemCounts\n    first\n",
    ],
)
def test_each_failure_says_where_and_why(mixed, report):
    assert report in mixed[0].stdout


def test_junit(mixed):
    _, root = mixed
    totals = {key: root.get(key) for key in ("tests", "failures", "errors", "skipped")}
    assert totals == {"tests": "12", "failures": "4", "errors": "4", "skipped": "2"}
    assert [suite.get("name") for suite in root] == ["Mixed", "Messy"]
    markup = root.find(".//testcase[@name='testMarkup']")
    assert (markup.get("file"), markup.get("line")) == ("Mixed.ms", "16")
    assert markup.find("failure").get("message") == '<a b="&">]]> \\9; é\\x07'
    assert root.find(".//testcase[@name='testWrong']/system-out").text == "no newline"


def test_filters(tmp_path):
    filters = "-k", "mixed>>testLAST", "-k", "inherited"
    result = interpret(tmp_path, {"Mixed.ms": MIXED}, "-v", *filters, "Mixed.ms")
    assert result.stdout == (
        "Mixed.ms:5: passed Mixed>>testInherited\n"
        "Mixed.ms:23: passed Mixed>>testLast\n    | quiet unless it fails\n"
        "2 passed, 0 failed\n"
    )
    assert result.returncode == 0


def test_folders_run_their_own_tests_and_nothing_else(tmp_path):
    uses_helper = "testUses -> [ self assert: limit equals: 3 ]"
    files = {
        "my tests/One.ms": module("Same", uses_helper, "{ use 'Helper' }"),
        "my tests/deep/Two.ms": module("Same", "testOther -> [ ]"),
        "my tests/.hidden/Three.ms": "not a module",
        "my tests/App.ms": "{ module { use 'Standard' } main -> { expression Smalltalk exit: 3 } }",
        "lib/Helper.ms": module(
            "Helper", "testOutside -> [ self fail ]", "limit -> {expression 3}"
        ),
    }
    result = interpret(tmp_path, files, "-I", "lib", "my tests", "my tests/One.ms")
    assert (result.stdout, result.returncode) == ("2 passed, 0 failed\n", 0)


def test_an_error_before_the_first_test_fails_them_all(tmp_path):
    text = module("Early", "testA -> [ ] testB -> [ ]", "bad -> { expression 1 // 0 }")
    result = interpret(tmp_path, {"Early.ms": text}, "Early.ms")
    assert "Early.ms:1: ERROR EarlyTest>>testA\n    ZeroDivide" in result.stdout
    assert result.stdout.endswith("0 passed, 2 failed\n")


def test_timeout(tmp_path):
    text = module("Slow", "testEndless -> [ [ ] repeat ] testNext -> [ ]")
    result = interpret(tmp_path, {"Slow.ms": text}, "--timeout", "2", "Slow.ms")
    assert "testEndless\n    stopped after 2 seconds\n1 passed, 1 failed\n" in result.stdout


@pytest.mark.parametrize(
    ("arguments", "status", "complaint"),
    [
        (["-k", "nothing", "Good.ms"], 1, "no tests were found"),
        (["Missing.ms"], 1, "cannot read Missing.ms"),
        (["."], 1, "Bad.ms:2:72: error: unknown is not defined"),
        (["--timeout", "0", "Good.ms"], 2, "--timeout"),
    ],
)
def test_bad_input(tmp_path, arguments, status, complaint):
    files = {
        "Good.ms": module("Good", "testA -> [ ]"),
        "Bad.ms": module("Bad", "testA -> [ unknown ]"),
    }
    result = interpret(tmp_path, files, *arguments)
    assert result.returncode == status
    assert complaint in result.stderr
