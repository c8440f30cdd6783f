"""The REPL and the debugger, as a person at a terminal meets them."""

import re

import pytest
from support.terminal import Terminal

CONTROL_C, CONTROL_D, UP, TAB = "\x03", "\x04", "\x1b[A", "\t"

BANK = """\
{ module 'Bank'
  { use 'Standard' }
  Account -> {
    class { refines Object }
    instance { behavior
      { balance balance: } -> variable
      deposit: -> [ :amount | | fee |
        self halt.
        fee := self feeFor: amount.
        self balance: self balance + amount - fee.
        self balance ]
      feeFor: (private) -> [ :amount |
        amount < 10 ifTrue: [ ^0 ].
        amount // 10 ]
    }
  }
  main -> { expression [ | account |
    account := Account new balance: 5; yourself.
    (account deposit: 100) printNl.
    'done' displayNl
  ] value }
}
"""


@pytest.fixture
def repl(tmp_path):
    with Terminal("interp", folder=tmp_path) as terminal:
        yield terminal


def test_entries_may_span_lines_and_are_highlighted(repl):
    assert ":help" in repl.greeting
    assert repl.enter("#(1 2 3) inject: 0 into: [ :sum :each |\nsum +\neach ]") == "6\n"
    assert "..." in repl.echo
    assert re.search(r"\x1b\[[0-9;]*34[0-9;]*minject:", repl.echo)
    assert repl.enter("Transcript show: 'no line end'. 1") == "no line end\n1\n"
    repl.press(CONTROL_D)
    repl.output()
    assert repl.status() == 0


def test_completion(repl, tmp_path):
    (tmp_path / "Something.ms").write_text("{ module 'Something' answer -> { expression 42 } }")
    repl.enter("numbers := #(3 1 2)")
    for typed, completed, rest, printed in [
        ("numb", "ers", "", "#(3 1 2)\n"),
        ("OrderedColl", "ection", " name", "'OrderedCollection'\n"),
        ("numbers asOrderedC", "ollection", "", "an OrderedCollection(3 1 2)\n"),
        ("(2 + 3) factor", "ial", "", "120\n"),
        (":load Some", ".ms", "", "loaded 'Something'\n"),
        (":vari", "ables", "", "numbers = #(3 1 2)\n"),
    ]:
        repl.child.send(typed + TAB)
        repl.wait_for(completed)
        assert repl.enter(rest) == printed


def test_history_outlasts_the_session(repl, tmp_path):
    assert repl.enter("6 * 7") == "42\n"
    with Terminal("interp", folder=tmp_path) as later:
        later.enter("")
        later.child.send(UP)
        later.wait_for("7")
        assert later.enter("") == "42\n"
    assert (tmp_path / "msc" / "history").stat().st_mode & 0o077 == 0


def test_control_c_loses_nothing(repl):
    repl.enter("count := 0")
    repl.press("half an [ entry" + CONTROL_C)
    assert repl.output() == ""
    loop = "[ count := count + 1. count = 9 ifTrue: [ count printNl ] ] repeat"
    repl.press(f"[ {loop} ] on: Error do: [ :error | #stale ]\r")
    repl.wait_for("9")
    repl.child.sendintr()
    assert "interrupted" in repl.output()
    assert (repl.enter("count >= 9"), repl.prompt) == ("true\n", "ms")
    assert "ZeroDivide" in repl.enter("1 / 0")  # the interrupted handler is gone


def test_pasted_text_is_taken_entry_by_entry(repl):
    text = "A -> { class { refines Object } }\nA >> one -> [ 1 ]\nA new one\n  + 2"
    assert repl.enter(f"\x1b[200~{text}\x1b[201~") == "defined A\ndefined A>>one\n3\n"


def test_an_error_opens_the_debugger_where_the_method_can_be_mended(repl):
    repl.enter("Half -> { class { refines Object } class { behavior of: -> [ :n | n halve ] } }")
    assert "does not understand #halve" in repl.enter("(Half of: 8) + 1")
    assert (repl.prompt, repl.enter("n")) == ("debug", "8\n")
    assert "cannot step past an error" in repl.enter("next")
    assert repl.enter("Integer >> halve -> [ self / 2 ]") == "defined Integer>>halve\n"
    assert (repl.enter("^n halve"), repl.prompt) == ("5\n", "ms")
    repl.enter("kept := 3. nil foo")
    repl.press(CONTROL_D)
    assert (repl.output(), repl.prompt, repl.enter("kept")) == ("", "ms", "3\n")
    repl.enter(":debug off")
    assert "#foo" in repl.enter("nil foo")
    assert repl.prompt == "ms"


def test_debugging_a_program(tmp_path):
    (tmp_path / "Bank.ms").write_text(BANK)
    with Terminal("interp", "--debug", "Bank.ms", folder=tmp_path) as debugger:

        def place_after(command):
            return re.match(r"#\d+ (.*)\n", debugger.enter(command))[1]

        assert debugger.greeting.startswith("Bank.ms:8: halt\n")
        assert debugger.greeting.endswith(">   8          self halt.\n")
        assert re.sub(r"#\d+ ", "", debugger.enter("bt")).splitlines() == [
            "> Account>>deposit: at Bank.ms:8",
            "  [] in main at Bank.ms:19",
            "  main at Bank.ms:21",
        ]
        variables = "self = an Account\n  balance = 5\namount = 100\nfee = nil\n"
        assert debugger.enter("variables") == variables
        assert debugger.enter("self feeFor: amount * 2") == "20\n"
        assert place_after("up") == "[] in main at Bank.ms:19"
        assert debugger.enter("account balance") == "5\n"
        assert place_after("down") == "Account>>deposit: at Bank.ms:8"
        assert place_after("next") == "Account>>deposit: at Bank.ms:9"
        assert place_after("step") == "Account>>feeFor: at Bank.ms:13"
        assert place_after("finish") == "Account>>deposit: at Bank.ms:10"
        assert debugger.enter("fee := fee + 40") == "50\n"
        assert ">  10" in debugger.enter("list")
        assert place_after("n") == "Account>>deposit: at Bank.ms:11"
        assert debugger.enter("n").startswith("55\n#0 [] in main at Bank.ms:20\n")
        assert debugger.enter("continue") == "done\n"
        assert debugger.status() == 0
