"""Names, strings and paths reach C, make, the shell and reports as text."""

import json
import os
from xml.etree import ElementTree

import pytest
from support import call, msc

MODULE = '*/ "é" \\ ??/ $(x) `y` <b>&\n#error'
STRING = '%s%n \\0 "*/ /* ??/ \\\n\u202e𝄞 é1 \\x41 <script>]]>'
PROGRAM = f"""{{ module 'Makefile' NULL -> {{ expression 1 }} }}
{{ module '{MODULE}' {{ use 'Standard' }}
  "*/ #error ??/"
  int -> {{ class {{ refines Object }} instance {{ behavior
    {{ errno errno: }} -> variable
    */ -> [ :char | | result site t1 __LINE__ | __LINE__ := site := char. self errno + site ]
    at_ -> [ 1 ]  at: -> [ :if | if ]  <&> -> [ :x | x ] }} }} }}
{{ module 'main' {{ use 'Standard' }} {{ use 'Makefile' }} {{ use '{MODULE}' }}
  MS_END -> {{ class {{ refines int }} instance {{ behavior linux -> primitive }} }}
  Größe -> {{ class {{ refines Object }}
    class {{ behavior 値 -> [ | é è | é := 1. è := 2. é ] }} }}
  Grüße -> {{ class {{ refines Größe }} class {{ behavior 数 -> [ self 値 + 1 ] }} }}
  Case -> {{ class {{ refines TestCase }} instance {{ behavior testIt -> [ self fail ] }} }}
  main -> {{ expression [ | goto |
    goto := MS_END new errno: NULL * Grüße 数; yourself.
    ((goto */ 2) + goto at_ + (goto at: 3) + (goto <&> 4) + goto linux) printNl.
    '{STRING}' displayNl. #'{STRING}' size printNl.
    Smalltalk arguments isEmpty ifFalse: [ goto error: '{STRING}' ] ] value }} }}
"""
OUTPUT = f"17\n{STRING}\n{len(STRING)}\n"
FOLDER = os.fsdecode(b'-Zo\xc3\xab\'s "\xff" $HOME `a` #;\\ %')
STEM = os.fsdecode(b"-o 'a' \"\xe9\" $(b) ??=;*")
PATH = f"{FOLDER}/{STEM}.ms"


@pytest.fixture
def home(tmp_path):
    folder = tmp_path / FOLDER
    folder.mkdir()
    (folder / f"{STEM}.ms").write_text(PROGRAM, "utf-8")
    (folder / f"{STEM}.primitives.c").write_text(
        '#include "msc.h"\nMSC_PRIMITIVE(MS_END, linux) { return msc_integer(5); }\n'
    )
    (folder / f"{STEM}.primitives.py").write_text(
        'import msc\nmsc.primitive("MS_END", "linux")(lambda self: 5)\n'
    )
    return tmp_path


def assert_behaves(result):
    line = PROGRAM[: PROGRAM.index("goto error:")].count("\n") + 1
    assert (result.stdout, result.returncode) == (OUTPUT, 1), result.stderr
    assert result.stderr.startswith(f"{PATH}:{line}: error: ") and STRING in result.stderr


def test_interpreted(home):
    assert_behaves(msc("interp", "--", PATH, "fail", cwd=home))


def test_built_with_an_awkward_temporary_folder(home):
    built = msc("build", "-g", "--static", "--", PATH, cwd=home, env={"TMPDIR": str(home / FOLDER)})
    assert (built.stderr, built.returncode) == ("", 0)
    assert b"/ld-linux" not in (home / STEM).read_bytes()[:4096]
    assert_behaves(call([home / STEM, "fail"]))


def test_made_from_emitted_c_with_no_python(home):
    assert msc("build", "--emit-c", "c", "--", PATH, cwd=home).stderr == ""
    os.utime(home / "c/Makefile", (0, 0))
    made = call(["make", "CFLAGS=-O0 -Wall -Wextra -Werror"], cwd=home / "c")
    assert made.returncode == 0 and "python" not in made.stdout.lower(), made.stderr
    assert_behaves(call([home / "c" / STEM, "fail"]))


def test_reports(home):
    page = msc("colors", "--format", "html", "--", PATH, cwd=home).stdout
    assert "&lt;&amp;&gt;" in page and "<&>" not in page
    table = json.loads(msc("colors", "--format", "json", "--", PATH, cwd=home).stdout)["instance"]
    assert "<&>" in [cell["selector"] for cell in table["columns"]["int"] if cell]
    msc("test", "--interp", "--junit", "r.xml", "--", PATH, cwd=home)
    file = ElementTree.parse(home / "r.xml").find(".//testcase").get("file")
    assert file == PATH.encode("utf-8", "backslashreplace").decode()
