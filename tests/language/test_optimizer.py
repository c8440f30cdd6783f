"""What the optimiser achieves, as its plans and its C show."""

import re

import pytest
from support import ROOT, main_module
from support.forked import Way, build, command, execute

from msc.backend.build import Analysis, Build
from msc.backend.generation import Generator
from msc.backend.options import BuildOptions
from msc.backend.statics import NO_LINKAGE
from msc.optimizer.lowering.fates import Fate
from msc.program import load_program

MANY = [f"Kind{number}" for number in range(10)]
TAGGED = "{ class { refines Object } instance { behavior  tag -> [ 1 ] } }"
SUBJECT = f"""\
{{ module 'Subject'
  {{ use 'Standard' }}
  {" ".join(name + " -> " + TAGGED for name in MANY)}
  Cat -> {{ class {{ refines Object }} instance {{ behavior  legs -> [ 4 ] }} }}
  Hen -> {{ class {{ refines Object }} instance {{ behavior  legs -> [ 2 ] }} }}
  Vector -> {{
    class {{ refines Object }}
    instance {{ behavior
      {{ x x: }} -> variable
      plus: -> [ :other | Vector x: self x + other x ]
      neverSent -> [ 0 ] }}
    class {{ behavior  x: -> [ :x | self new x: x; yourself ] }} }}
  Work -> {{
    class {{ refines Object }}
    class {{ behavior
      {{ kept kept: }} -> variable
      down: -> [ :n | n < 1 ifTrue: [ 0 ] ifFalse: [ self down: n - 1 ] ]
      down:with: -> [ :n :v | n < 1 ifTrue: [ v x ] ifFalse: [ v x + (self down: n - 1 with: v) ] ]
      two -> [ 2 ] }} }}

  fates -> {{ expression [
    Work two.
    Work down: 3.
    {{ Cat new. Hen new }} do: [ :each | each legs ].
    {{ {". ".join(f"{name} new" for name in MANY)} }} do: [ :each | each tag ] ] value }}
  local -> {{ expression [ | sum |
    sum := 0.0.
    1 to: 9 do: [ :k | sum := sum + ((Vector x: 1.5) plus: (Vector x: sum)) x ].
    sum ] value }}
  lent -> {{ expression Work down: 3 with: (Vector x: 1.5) }}
  escaping -> {{ expression Work kept: (Vector x: 1.5) }}
  within -> {{ expression [ | a | a := Array new: 9.
    0 to: a size - 1 do: [ :k | a at: k put: k ] ] value }}
  beyond -> {{ expression [ | a | a := Array new: 9.
    0 to: a size do: [ :k | a at: k put: k ] ] value }}
  filling -> {{ expression [ | a | a := Array new: 9.
    0 to: 8 do: [ :k | a at: k put: Cat new ] ] value }}
  search -> {{ expression #(1 2) detect: [ :each | each > 1 ] ifNone: [ 0 ] }}
  counting -> {{ expression [ | a | a := Array new: 9. a size + 1 ] value }}
  unused -> {{ expression [ Cat new. {{ 1. 2 }}. [ 3 ]. 4 ] value }}
}}
"""


def written(folder, text):
    (folder / "Subject.ms").write_text(text)
    return folder / "Subject.ms"


@pytest.fixture(scope="module")
def source(tmp_path_factory):
    return written(tmp_path_factory.mktemp("subject"), SUBJECT)


@pytest.fixture(scope="module")
def plans(source):
    return [Analysis(load_program(source), BuildOptions(level)).plan for level in (0, 1, 2)]


@pytest.fixture(scope="module")
def c_of(plans):
    """The macros of the function for a module expression, at -O2."""
    generator = Generator(plans[2], BuildOptions(), NO_LINKAGE)
    (unit,) = generator.units("Subject", "")
    text = "".join(unit.files().values())
    names = {d.name: generator.definitions.function_name(f) for d, f in plans[2].constants.items()}
    return lambda name: re.search(rf"(?ms)^MS_FUNCTION[^\n]* {names[name]}\).*?^MS_END", text)[0]


@pytest.mark.parametrize(
    "selector, fates",
    [
        ("two", [Fate.TABLE, Fate.EXACT, Fate.INLINED]),
        ("x", [Fate.TABLE, Fate.EXACT, Fate.INLINED]),
        ("down:", [Fate.TABLE, Fate.EXACT, Fate.EXACT]),
        ("legs", [Fate.TABLE, Fate.DECIDED, Fate.DECIDED]),
        ("tag", [Fate.TABLE, Fate.TABLE, Fate.TABLE]),
    ],
)
def test_fates_by_level(plans, selector, fates):
    def dearest(plan):
        own = [send for send in plan.fates if not send.position.source.in_library]
        return max(plan.fates[send].fate for send in own if send.selector == selector)

    assert list(map(dearest, plans)) == fates


def test_floats_are_unboxed_in_state_and_locals(c_of):
    assert "MS_SET_RAW_SLOT" in c_of("escaping")
    assert "MS_LET(DOUBLE, v_sum" in c_of("local")
    assert c_of("local").count("MS_BOX") == 1  # for the constant itself
    assert "MS_IS_RAW_NIL" not in c_of("local")  # x is always set at once


def test_objects_that_do_not_escape_are_variables_or_on_the_stack(c_of):
    assert "MS_NEW" not in c_of("local")
    assert "MS_NEW_IN(" in c_of("lent") and "MS_NEW(" not in c_of("lent")
    assert "MS_NEW(" in c_of("escaping") and "MS_NEW_IN(" not in c_of("escaping")


def test_proven_checks_are_dropped(c_of):
    assert "MS_IN_BOUNDS" in c_of("beyond") and "MS_IN_BOUNDS" not in c_of("within")
    assert "MS_VALUES_PUT" in c_of("within")  # with no barrier
    assert "MS_SMALL_ADD" in c_of("counting") and "ms_integer_add" not in c_of("counting")


def test_only_a_loop_that_cannot_collect_holds_its_array_from_outside(c_of):
    before, inside = c_of("within").split("MS_LOOP")
    assert "MS_KEEP_ALIVE" in before and "MS_STORE_IN" not in inside
    assert "MS_STORE_IN" in c_of("filling") and "MS_KEEP_ALIVE" not in c_of("filling")


def test_blocks_are_inlined_into_the_methods_that_take_them(c_of):
    assert "MS_LOOP" in c_of("search")
    assert not re.search("CLOSURE|MS_INVOKE|MS_ENTER_HOME", c_of("search"))


def test_unused_values_get_no_code(c_of):
    assert "MS_NEW" not in c_of("unused")


def test_explain_shows_classes_and_fates_under_the_source(source):
    lines = command("explain", source).stdout.splitlines()
    line = next(line for line in lines if "each legs" in line)
    notes = lines[lines.index(line) + 1 :]
    assert f"      |{' ' * (line.index('legs') - 7)}^ legs decided: Cat or Hen -> Integer" in notes


def test_stats_count_sends_and_time_passes(tmp_path):
    source = written(tmp_path, main_module("3 + 4. 5 factorial. nil foo"))
    report = command("build", "--stats", "--emit-c", tmp_path / "c", source).stderr
    own = {fate: int(count) for fate, count in re.findall(r"(?m)^  ([a-z ]+?) +(\d+) ", report)}
    assert (own["not understood"], own["table"], own["need no table"]) == (1, 0, 4)
    assert re.search(r"inferring types +\d+\.\d\d\n", report)


WRONG = """\
{ module 'Wrong'
  { use 'Standard' }
  Safe -> {
    class { refines Object }
    instance { behavior  code (private) -> [ 1 ]  open -> [ super opne ]  unsent -> [ 3 foo ] } }
  Proxy -> { class { refines Object } instance { behavior  doesNotUnderstand: -> [ :m | 0 ] } }
  main -> { expression #(1 2 3 4 5 6) do: [ :k |
    k = 1 ifTrue: [ k factorail ].
    k = 2 ifTrue: [ Safe new code ].
    k = 3 ifTrue: [ Safe open ].
    k = 4 ifTrue: [ (k odd ifTrue: [ 1.5 ] ifFalse: [ nil ]) frob ].
    k = 5 ifTrue: [ (k odd ifTrue: [ 1.5 ] ifFalse: [ nil ]) sqrt ].
    Proxy new anything ] }
}
"""


def test_warnings_of_sends_that_no_receiver_understands(tmp_path):
    outcome = command("check", written(tmp_path, WRONG))
    assert outcome.status == 0
    assert re.findall(
        r"\.ms:(\d+):\d+: warning: (.*)\n.*\n.*\n(?:  hint: (.*))?", outcome.stderr
    ) == [
        ("5", "no superclass of Safe understands opne", ""),
        ("8", "factorail is not understood: the receiver is Integer", "did you mean factorial?"),
        (
            "9",
            "code is not understood: the receiver is Safe",
            "code is private to the declaration that holds it",
        ),
        (
            "10",
            "open is not understood: the receiver is Safe class",
            "it is understood by instances",
        ),
        ("11", "frob is not understood: the receiver is Float or nil", ""),
    ]


@pytest.mark.parametrize("name", ["Numbers", "JsonFormat", "WordFrequencies", "ledger/Ledger"])
def test_correct_programs_get_no_warning(name):
    assert command("check", ROOT / "examples" / f"{name}.ms") == (0, "", "")


@pytest.mark.parametrize("level", [1, 2])
def test_hello_world_holds_only_what_it_can_reach(level, tmp_path):
    unused = "Unused -> { class { refines Object } instance { behavior  size -> [ 'mine' ] } }"
    program = load_program(written(tmp_path, main_module("'Hello' displayNl", unused)))
    made = Build(program, BuildOptions(level))
    classes = {owner.name for owner in made.plan.classes}
    assert "String" in classes
    assert not classes & {"Unused", "Dictionary", "Fraction", "Date", "Regex"}
    assert made.library is None
    assert 0 < "".join(made.files.values()).count("MS_FUNCTION(") < (100 if level == 2 else 300)


GARBAGE = """
  | sum |
  sum := 0.
  1 to: 5000000 do: [ :k | | one other |
    one := Array new: 125. other := Array new: 125.
    one at: 0 put: other. other at: 0 put: one; at: 1 put: k.
    recent at: k \\\\ 64 put: one.
    sum := sum + (((recent at: k \\\\ 64) at: 0) at: 1) ].
  sum printNl.
  ('/proc/self/status' asFileReference contents lines
    detect: [ :line | line beginsWith: 'VmHWM' ]) displayNl
"""


def test_ten_gigabytes_of_cyclic_garbage_fit_in_fifty_megabytes(tmp_path):
    """Five million turns make two arrays of 1 KiB each."""
    source = written(tmp_path, main_module(GARBAGE, "recent -> { expression Array new: 64 }"))
    assert build(load_program(source), Way(2), tmp_path / "garbage").status == 0
    outcome = execute(tmp_path / "garbage")
    total, _, kilobytes, _ = outcome.stdout.split()
    assert int(total) == 5_000_000 * 5_000_001 // 2
    assert int(kilobytes) * 1024 < 50_000_000
