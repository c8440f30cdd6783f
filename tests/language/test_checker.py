"""The checker of lowered trees must find each fault that is planted in one."""

import pytest

from msc.nodes import (
    Assignment,
    Block,
    Label,
    Literal,
    Return,
    Variable,
    VariableRead,
    opcodes,
)
from msc.nodes.lowered import (
    Arithmetic,
    Call,
    Check,
    Function,
    If,
    Let,
    Loop,
    MadeClosure,
    Operation,
    Region,
    Sequence,
    Unreachable,
)
from msc.nodes.opcodes import Barrier
from msc.optimizer.inference.shapes import BOOLEAN, INTEGER, NATURAL30, NIL, within
from msc.optimizer.lowering.trees import boolean, nil
from msc.optimizer.passes.checker import MalformedTree, check_function
from msc.syntax import BUILT_IN


def variable(type_=INTEGER):
    made = Variable("x", BUILT_IN)
    made.type = type_
    return made


def one():
    return Literal(1, BUILT_IN).typed(NATURAL30)


def read(variable):
    return VariableRead(variable, BUILT_IN).typed(variable.type)


def function_of(body, parameters=(), result=-1):
    function = Function("Subject>>test", "Subject", BUILT_IN, result)
    function.block = Block(list(parameters), [], [body], BUILT_IN)
    return function


def call(*operands, type_=INTEGER):
    return Call(function_of(one(), [variable()], INTEGER), list(operands), BUILT_IN, type_)


def changed(node, **attributes):
    vars(node).update(attributes)
    return node


def statements(*nodes):
    return Sequence(list(nodes))


def wrapped(x):
    return Let(x, Operation(opcodes.WRAPPING_ADD, [one()], INTEGER, [1]))


def sum_of(*operands):
    return Arithmetic(opcodes.ADD, operands, INTEGER, BUILT_IN)


def leave(label):
    return Return.to(label, one(), BUILT_IN)


# The words of each complaint, and a tree made from a variable and a label.
FAULTS = [
    ("read out of scope", lambda x, end: statements(read(x), Let(x, one()))),
    (
        "read out of scope",
        lambda x, end: statements(If(boolean(True), Let(x, one()), nil()), read(x)),
    ),
    ("introduced twice", lambda x, end: statements(Let(x, one()), Let(x, one()))),
    ("assigned out of scope", lambda x, end: Assignment.to(x, one())),
    (
        "not marked",
        lambda x, end: statements(
            Let(x, one()), changed(Assignment("x", one(), BUILT_IN), variable=x)
        ),
    ),
    ("misses a value", lambda x, end: Let(x, nil())),
    ("outside its Region", lambda x, end: statements(Region(end, one(), INTEGER), leave(end))),
    ("misses a Return's", lambda x, end: Region(end, Loop(leave(end)), NIL)),
    ("misses its body's", lambda x, end: Region(end, one(), NIL)),
    ("misses an arm's", lambda x, end: If(boolean(True), one(), nil()).typed(NIL)),
    ("misses its last", lambda x, end: statements(nil(), one()).typed(NIL)),
    ("no Boolean", lambda x, end: If(nil(), one(), one())),
    ("follows one with no answer", lambda x, end: statements(Unreachable(), one())),
    ("is no atom", lambda x, end: sum_of(sum_of(one(), one()), one())),
    ("two places", lambda x, end: statements(*[call(one())] * 2)),
    ("number of operands", lambda x, end: sum_of(one())),
    ("wrong constants", lambda x, end: Operation(opcodes.SIZE, [nil()], INTEGER)),
    ("is no DOUBLE", lambda x, end: Operation(opcodes.SET_RAW_SLOT, [nil(), one()], NIL, [1])),
    (
        "no form with a barrier",
        lambda x, end: changed(sum_of(one(), one()), barrier=Barrier.FULL),
    ),
    ("written in place", lambda x, end: Check(opcodes.SET_SLOT, [nil(), nil()], BOOLEAN, [1])),
    (
        "large integer",
        lambda x, end: changed(sum_of(one(), one()), opcode=opcodes.UNCHECKED[opcodes.ADD]),
    ),
    ("takes other operands", lambda x, end: call()),
    ("takes other types", lambda x, end: call(nil())),
    ("answers other types", lambda x, end: call(one(), type_=NIL)),
    (
        "wrapped sum is captured",
        lambda x, end: statements(wrapped(x), MadeClosure([], [], [read(x)], BUILT_IN)),
    ),
    (
        "wrapped sum is stored",
        lambda x, end: statements(
            wrapped(x), Operation(opcodes.SET_SLOT, [nil(), read(x)], NIL, [1])
        ),
    ),
    ("has not been lowered", lambda x, end: Block([], [], [], BUILT_IN)),
]


@pytest.mark.parametrize("complaint, tree", FAULTS, ids=[words for words, _ in FAULTS])
def test_a_planted_fault_is_found(complaint, tree):
    with pytest.raises(MalformedTree, match=f"in Subject>>test after planting: .*{complaint}"):
        check_function(function_of(tree(variable(), Label())), "after planting", within)
