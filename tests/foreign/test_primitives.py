"""Primitives of the user's own, in C and in Python."""

import re
import shutil
from pathlib import Path

import pytest
from support import ROOT, WAYS, call, command_for, msc

PROBE = Path(__file__).with_name("Probe.ms")

SMALL = """{ module 'Small' { use 'Standard' }
  Box -> { class { refines Object }
    instance { behavior
      at:put: -> primitive }
    class { behavior
      // -> primitive } }
  main -> { expression (Box new at: 1 put: 2) printNl } }
"""


@pytest.fixture
def small(tmp_path):
    (tmp_path / "Small.ms").write_text(SMALL)
    return tmp_path


def c_bodies(statements, prelude=""):
    return (
        f'#include "msc.h"\n{prelude}\n'
        f"MSC_PRIMITIVE(Box, at_put_, key, value) {{ {statements} }}\n"
        "MSC_CLASS_PRIMITIVE(Box, slash_slash, other) { return other; }\n"
    )


def python_bodies(statement):
    return (
        "import msc\n"
        '@msc.primitive("Box", "at:put:")\n'
        f"def at_put(self, key, value): {statement}\n"
        '@msc.primitive("Box class", "//")\n'
        "def divide(self, other): return other\n"
    )


def failure(command, folder):
    result = msc(*command.split(), "Small.ms", cwd=folder)
    assert result.returncode == 1 and "Traceback" not in result.stderr, result.stderr
    return result.stderr


@pytest.mark.parametrize("way", WAYS)
def test_the_whole_interface(way):
    lines = PROBE.read_text("utf-8").splitlines()
    expected = [found[1] for line in lines if (found := re.search(r'"=> (.*)"$', line))]
    last = lines.index("    probe complain: 8") + 1
    result = call(command_for(way, PROBE), env={"MSC_GC_STRESS": "1"})
    assert result.stdout.splitlines() == expected
    assert (result.returncode, result.stderr) == (
        1,
        f"{PROBE}:{last}: error: Error: 8 is too many\n",
    )


def test_figure_9_builds_from_emitted_c_and_agrees_with_the_interpreter(tmp_path):
    folder = tmp_path / 'it\'s "é"'
    folder.mkdir()
    for name in ("Numbers.ms", "Numbers.primitives.c", "Numbers.primitives.py", "MathConstants.ms"):
        shutil.copy(ROOT / "examples" / name, folder)
    interpreted = msc("interp", folder / "Numbers.ms").stdout
    assert "i * i = -1\n" in interpreted and "(3 + 4i) * (1/2 - 2i) = (19/2) - 4i\n" in interpreted
    assert "@" * 40 in interpreted
    assert msc("build", folder / "Numbers.ms", "--emit-c", tmp_path / "c").stderr == ""
    shutil.rmtree(folder)
    made = call(["make", "-C", tmp_path / "c", "CFLAGS=-O0 -Wall -Wextra -Werror"])
    assert made.returncode == 0, made.stderr
    assert call([tmp_path / "c" / "Numbers"]).stdout == interpreted


@pytest.mark.parametrize(("command", "suffix"), [("run", "c"), ("interp", "py")])
def test_what_a_missing_body_says_to_write_is_enough(small, command, suffix):
    def hinted(report):
        return re.sub(r"(?m)^    ", "", re.search(r"hint: .*\n((?:    .*\n)+)", report)[1])

    companion = small / f"Small.primitives.{suffix}"
    report = failure(command, small)
    assert report.startswith(
        "Small.ms:4:7: error: the primitive Box>>at:put: has no body: "
        f"there is no file {companion.name}\n"
    )
    companion.write_text(hinted(report))
    report = failure(command, small)
    assert report.startswith(
        f"Small.ms:6:7: error: the primitive Box class>>// has no body in {companion.name}\n"
    )
    companion.write_text(companion.read_text() + hinted(report))
    assert msc(command, "Small.ms", cwd=small).stdout == "nil\n"


def test_run_notices_a_change_in_an_included_file(small):
    (small / "Small.primitives.c").write_text(c_bodies("return ANSWER;", '#include "answer.h"'))
    (small / "answer.h").write_text("#define ANSWER msc_integer(42)\n")
    assert msc("run", "Small.ms", cwd=small).stdout == "42\n"
    (small / "answer.h").write_text('#define ANSWER msc_send(key, "negated" + 2)\n')
    assert 'a primitive cannot send "gated"' in failure("run", small)


@pytest.mark.parametrize("statements", ["return 3;", ""])
def test_c_that_does_not_compile(small, statements):
    (small / "Small.primitives.c").write_text(c_bodies(statements))
    report = failure("build", small)
    assert report.startswith("msc: error: the primitives in Small.primitives.c do not compile\n")
    assert "Small.primitives.c:3:" in report and not (small / "Small").exists()


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("import msc\ndef (\n", "py:2:1: error: these primitives cannot be loaded: SyntaxError"),
        ("\n\nimport no_such_thing\n", "py:3:1: error: these primitives cannot be loaded: Module"),
        (python_bodies("return 1 // 0"), "failed at Small.primitives.py:3: ZeroDivisionError"),
        (python_bodies("return {}"), "cannot convert a Python dict"),
        (python_bodies("return self.at_put_(key, value)"), "error: stack overflow"),
        (python_bodies("pass").replace(", value", ""), "Small.ms:4:7: error: the body of Box>>at"),
    ],
)
def test_python_that_fails(small, text, said):
    (small / "Small.primitives.py").write_text(text)
    assert said in failure("interp", small)
