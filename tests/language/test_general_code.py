"""Knowledge is lost for what the outside can reach, and for nothing else."""

import re
from contextlib import nullcontext

import pytest
from support import main_module
from support.forked import command, execute

from msc.backend.build import Analysis, Build
from msc.backend.library import general_library
from msc.backend.options import BuildOptions
from msc.nodes import Method
from msc.optimizer import Task, optimize
from msc.optimizer.inference import solver, specialization
from msc.optimizer.inference.payoff import BUSY_MODULES
from msc.optimizer.library import Variant
from msc.optimizer.lowering.fates import Fate
from msc.program import Program, load_program
from msc.smalltalk import Sources, converter_for

CLASSES = """
  Left -> { class { refines Object } instance { behavior  lean -> [ 1 ]  only -> [ 3 ] } }
  Right -> { class { refines Object } instance { behavior  lean -> [ 2 ] } }
"""
SUBJECT = """| kept lent any |
  kept := Array new: 1 withAll: 1.5.
  lent := Array new: 1 withAll: 1.5.
  any := lent perform: Smalltalk arguments first asSymbol.
  (kept at: 0) sqrt.
  (lent at: 0) exp.
  any only.
  any lean.
  any printString"""


def written(folder, body, declarations=""):
    path = folder / "Main.ms"
    path.write_text(main_module(body, declarations))
    return path


@pytest.fixture(scope="module")
def source(tmp_path_factory):
    return written(tmp_path_factory.mktemp("general"), SUBJECT, CLASSES)


@pytest.fixture(scope="module")
def notes(source):
    """What `msc explain` says of each selector."""
    return dict(re.findall(r"\^ (\S+) (.*)", command("explain", source).stdout))


def test_only_what_escapes_loses_its_type(notes):
    assert notes["sqrt"].startswith("inlined: Float")
    assert "any object" in notes["exp"]


def test_partitions_bind_what_inference_cannot(notes):
    assert notes["only"].startswith("guarded (specific): any object")
    assert notes["lean"].startswith("guarded (separate): any object")
    assert notes["printString"].startswith("table: any object")


def test_stats_count_partitions_and_nothing_warns(source, tmp_path):
    report = command("build", "--stats", "--emit-c", tmp_path / "c", source).stderr
    assert int(re.search(r"bound by partition +(\d+)", report)[1]) >= 2
    assert "warning" not in report


def test_the_library_is_not_compiled_again_for_a_program(source):
    made = Build(load_program(source), BuildOptions())
    assert len(made.plan.reach.pieces) > 1000
    assert "".join(made.files.values()).count("MS_FUNCTION(") < 300


def test_past_the_budget_of_copies_the_library_is_called_directly(tmp_path, monkeypatch):
    monkeypatch.setattr(specialization.Specializer, "can_copy", lambda self, runs_block: False)
    speaker = """Speaker -> { class { refines Object }
      instance { behavior  say -> [ Integer primesUpTo: 9 do: #yourself ] } }"""
    source = written(tmp_path, "Speaker new perform: Smalltalk arguments first asSymbol", speaker)
    text = Build(load_program(source), BuildOptions()).files["Main.c"]
    assert "MS_CALL(G_Integer_class_primesUpTo_do_," in text and "S_primesUpTo_do_" not in text


def test_the_busy_modules_exist():
    program = Program()
    program.load_dialect("Smalltalk80")
    assert program.finder.library.keys() >= BUSY_MODULES


def test_a_replaced_method_displaces_only_the_pieces_that_assumed_it(tmp_path):
    def compiled_by_program(extension):
        path = tmp_path / "script.st"
        path.write_text(f"{extension}\n(3 perform: Smalltalk arguments first asSymbol) printNl.")
        program = Program()
        program.add(converter_for(program, Sources([path]), "Script").module())
        entries = Analysis(program, BuildOptions()).plan.reach.particular
        return {m.title for m in entries.values() if isinstance(m, Method) and m.in_library}

    assert compiled_by_program("Integer extend [ novel [ ^1 ] ]") == compiled_by_program("")
    displaced = compiled_by_program("Integer extend [ gcd: other [ ^1 ] ]")
    assert 0 < len(displaced - compiled_by_program("")) < 200


def test_private_selectors_do_not_depend_on_how_the_dialects_were_loaded():
    def selectors(*dialects):
        program = Program()
        for dialect in dialects:
            program.load_dialect(dialect)
        return {selector for side in program.behaviors for selector in side.native}

    assert selectors("Pharo") == selectors("Smalltalk80", "Pharo")


def test_past_its_budget_inference_still_binds_and_inlines(tmp_path):
    source = written(tmp_path, "(Left new lean + 1) printNl", CLASSES)
    program = load_program(source)
    library = general_library(Variant.for_program(program, 2, False, False), nullcontext)
    fates = optimize(Task(program, 2, lambda: library.manifest, most_work=0)).fates
    (lean,) = (record for send, record in fates.items() if send.selector == "lean")
    assert lean.is_general and lean.fate is Fate.INLINED


def test_level_0_infers_nothing(tmp_path, monkeypatch):
    monkeypatch.delattr(solver.Inference, "run")
    program = load_program(written(tmp_path, "Right new lean printNl", CLASSES))
    executable = tmp_path / "program"
    executable.write_bytes(Build(program, BuildOptions(level=0)).executable().content)
    executable.chmod(0o700)
    assert execute(executable) == (0, "2\n", "")
