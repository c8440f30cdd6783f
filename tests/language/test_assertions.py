"""`--assert-types` must catch an optimiser that has been made to lie."""

import re
import signal

import pytest
from support import main_module
from support.forked import QUICK_FLAGS, Way, build_and_execute, command

from msc.optimizer import passes
from msc.optimizer.inference import integers
from msc.optimizer.inference.rules import application as rules
from msc.optimizer.inference.shapes import FLOAT, NATURAL30, NIL
from msc.optimizer.passes.knowledge import ZERO, Knowledge
from msc.program import load_program

ASSERTING = Way(2, cflags=QUICK_FLAGS, checks=True)
BOX = """Box -> { class { refines Object }
  instance { behavior { content content: } -> variable } }"""


@pytest.fixture
def outcome_of(tmp_path):
    def run(body):
        (tmp_path / "Main.ms").write_text(main_module(f"| a | 'before' displayNl. {body}", BOX))
        return build_and_execute(load_program(tmp_path / "Main.ms"), ASSERTING)

    return run


def assert_aborts(outcome, complaint):
    assert (outcome.status, outcome.stdout) == (-signal.SIGABRT, "before\n"), outcome.stderr
    assert re.fullmatch(rf"internal error: in M_\w+, {re.escape(complaint)}\n", outcome.stderr)


SLOT = "((Box new content: {}; yourself) instVarAt: 0) printNl"
LIES = {
    "class": ("Box new", lambda shapes: NIL | shapes.string, "String or nil, but found Box"),
    "class side": ("Box", lambda shapes: shapes.string, "String, but found Box class"),
    "sign": ("-3", lambda shapes: NATURAL30, "Integer from 0 to 1073741824, but found -3"),
    "selector": (
        "#odd",
        lambda shapes: shapes.selector("even") | NIL,
        "nil or #even, but found #odd",
    ),
}


@pytest.mark.parametrize("content, lie, complaint", LIES.values(), ids=LIES)
def test_a_wrong_rule_is_caught(content, lie, complaint, outcome_of, monkeypatch):
    monkeypatch.setitem(rules.RULES, "ms_slot_at", lambda application: lie(application.shapes))
    assert_aborts(outcome_of(SLOT.format(content)), f"expected {complaint}")


def test_a_wrong_magnitude_is_caught(outcome_of, monkeypatch):
    monkeypatch.setitem(integers.RULES, "ms_integer_shift_left", lambda left, right: NATURAL30)
    complaint = "expected Integer from 0 to 1073741824, but found a large Integer"
    assert_aborts(outcome_of("(1 << 70) printNl"), complaint)


def test_a_raw_nil_is_caught(outcome_of, monkeypatch):
    true_rule = rules._state

    def without_nil(application, primitive):
        result = true_rule(application, primitive)
        return FLOAT if result == FLOAT | NIL else result

    monkeypatch.setattr(rules, "_state", without_nil)
    body = "a := Array new: 2. a at: 0 put: 1.5. (a at: 1) printNl"
    assert_aborts(outcome_of(body), "expected Float, but found nil")


def test_a_wrongly_removed_bounds_check_is_caught(outcome_of, monkeypatch):
    true_order = Knowledge.is_at_most

    def seven_is_least(known, first, *rest):
        return first == ZERO.plus(7) or true_order(known, first, *rest)

    monkeypatch.setattr(Knowledge, "is_at_most", seven_is_least)
    body = "a := Array new: 2. a at: 7 put: 1"
    assert_aborts(outcome_of(body), "expected an index below 2, but found 7")


def test_unreachable_code_traps(outcome_of, monkeypatch):
    monkeypatch.setitem(rules.RULES, "ms_shallow_copy", lambda application: 0)
    complaint = "code ran that was taken to be unreachable"
    assert_aborts(outcome_of("Box new shallowCopy printNl"), complaint)


def test_the_trees_are_checked_after_the_passes(outcome_of, monkeypatch):
    def forget_parameters(unit):
        unit.block.parameters = []

    monkeypatch.setattr(passes, "PASSES", [(forget_parameters, 1)])
    assert "after the passes: " in outcome_of("3 printNl").stderr


def test_assertions_change_no_decision(tmp_path):
    body = """| a sum | a := Array new: 9 withAll: 0.5. sum := 0.0.
      0 to: a size - 1 do: [ :k | sum := sum + (Box new content: (a at: k); content) ].
      sum printNl"""
    (tmp_path / "Main.ms").write_text(main_module(body, BOX))

    def decisions(folder, *flags):
        assert command("build", *flags, "--emit-c", folder, tmp_path / "Main.ms").status == 0
        text = (folder / "Main.c").read_text()
        return re.findall(r"MS_(?:NEW\w*|IN_BOUNDS|\w*BOX|SET_\w+|SMALL_\w+)|ms_\w+", text), text

    plain, _ = decisions(tmp_path / "plain")
    asserted, text = decisions(tmp_path / "asserted", "--assert-types")
    assert "MS_ASSERT_TYPE" in text and "MS_NEW" not in plain
    assert asserted == plain
