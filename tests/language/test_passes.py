"""What the passes over loops and state achieve, as the C shows."""

import re

import pytest

from msc.backend.build import Build
from msc.backend.options import BuildOptions
from msc.program import load_program

SUBJECT = """\
{ module 'Subject'
  { use 'Standard' }
  Vector -> {
    class { refines Object }
    instance { behavior  { x x: } -> variable  plus: -> [ :other | Vector x: self x + other x ] }
    class { behavior  x: -> [ :x | self new x: x; yourself ] } }
  Link -> { class { refines Object } instance { behavior  { next next: } -> variable } }
  Body -> { class { refines Object } instance { behavior  { place place: } -> variable } }
  Work -> {
    class { refines Object }
    instance { behavior
      { row row: } -> variable
      { flags flags: } -> variable
      swap:with: -> [ :one :other | | kept |
        kept := self row at: one.
        self row at: one put: (self row at: other).
        self row at: other put: kept ]
      sumTo: -> [ :last | 1 to: last do: [ :k |
        self row at: k put: (self row at: k) + (self row at: k - 1) ] ]
      mark: -> [ :index | self flags at: index put: true ]
      leaves: -> [ :n | n = 0 ifTrue: [ ^1 ]. (self leaves: n - 1) + (self leaves: n - 1) ]
    } }
  size -> { expression Smalltalk arguments size }
  main -> { expression [ | work |
    work := Work new row: (Array new: size withAll: 1); flags: (Array new: size); yourself.
    #(#sumTo: #mark: #leaves:) do: [ :each | work perform: each with: size ].
    #(#swap:with: #with:with:) do: [ :each | work perform: each with: 1 with: size ].
    (size + (size > 2 ifTrue: [ 0.5 ] ifFalse: [ 1 / 3 ])) printNl ] value }
  body -> { expression Body new place: (Vector x: 1.5); yourself }
  moving -> { expression size timesRepeat: [ body place: (body place plus: body place) ] }
  list -> { expression Link new }
  pushing -> { expression size timesRepeat: [ list next: (Link new next: list next; yourself) ] }
  perhapsNil -> { expression (size + (size > 2 ifTrue: [ size ])) bitAnd: 7 }
}
"""


@pytest.fixture(scope="module")
def c_of(tmp_path_factory):
    source = tmp_path_factory.mktemp("subject") / "Subject.ms"
    source.write_text(SUBJECT)
    text = "".join(Build(load_program(source), BuildOptions()).files.values())
    function = r"(?ms)^MS_FUNCTION[^\n]* M_{}(?:_\d+)?[,)].*?^MS_END"
    return lambda name: "".join(re.findall(function.format(name), text))


def test_state_is_loaded_and_checked_once(c_of):
    swap = c_of("Work_swap_with_")
    assert (swap.count("MS_SLOT("), swap.count("MS_IN_BOUNDS")) == (1, 2)


def test_a_loop_has_a_copy_with_no_checks_of_overflow(c_of):
    _, quick, original = c_of("Work_sumTo_").split("MS_LOOP")
    assert "MS_IS_MODEST" in quick and "ms_integer_add" not in quick and "MS_SLOT(" not in quick
    assert "ms_integer_add" in original


def test_booleans_are_packed(c_of):
    assert "MS_RAW16_PUT" in c_of("Work_mark_")


def test_a_small_value_is_replaced_where_it_lies(c_of):
    """Only where the state is nil does it need an instance."""
    replacing, _ = c_of("moving").split("MS_NEW(")
    assert "MS_SET_RAW_SLOT" in replacing and "WATCHED" not in replacing


def test_a_linked_object_is_not_copied(c_of):
    assert c_of("pushing").count("MS_NEW") == 1


def test_the_base_case_of_a_recursion_needs_no_call(c_of):
    assert "MS_ALWAYS_IN_LINE" in c_of("Work_leaves_")


def test_an_operand_that_may_be_nil_brings_no_other_kinds_of_number(c_of):
    assert "MS_SMALL_AND" in c_of("perhapsNil") and "L_bitAnd" not in c_of("perhapsNil")
