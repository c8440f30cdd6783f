"""Each program says what it prints in comments that start with =>."""

import re
import shutil
from pathlib import Path

import pytest
from support import call, command_for, msc

from msc.syntax import Source
from msc.tools.formatting import formatted

PROGRAMS = Path(__file__).parent / "programs"
CASES = {
    "meaning.st": [],
    "reflection.st": [],
    "replaced.st": [],
    "gnu.st": [],
    "chunks.st": [],
    "som/Main.som": [],
    "tonel": ["--main", "Square run"],
    "filetree": ["--main", "Counter run"],
}


def files_of(path):
    return sorted(each for each in path.rglob("*") if each.is_file()) if path.is_dir() else [path]


def expected_output(name):
    text = "".join(path.read_text() for path in files_of(PROGRAMS / name))
    lines = re.findall(r'"=> ([^"]*)"', text.replace("!!", "!") if name == "chunks.st" else text)
    assert lines
    return "".join(line + "\n" for line in lines)


def assert_prints(result, name):
    assert (result.stderr, result.stdout, result.returncode) == ("", expected_output(name), 0)


@pytest.mark.parametrize("name", CASES)
def test_interpreted(name):
    assert_prints(msc("interp", *CASES[name], PROGRAMS / name), name)


@pytest.mark.parametrize("name", ["meaning.st", "replaced.st", "som/Main.som"])
def test_compiled(name):
    assert_prints(call(command_for("O2", PROGRAMS / name, *CASES[name])), name)


@pytest.mark.parametrize("name", CASES)
def test_converted_text_does_the_same_and_keeps_the_comments(name, tmp_path):
    output = tmp_path / "Converted.ms"
    converted = msc("convert", *CASES[name], PROGRAMS / name, "-o", output)
    assert (converted.stderr, converted.returncode) == ("", 0)
    assert_prints(msc("interp", output), name)
    assert formatted(Source("Converted.ms", output.read_text())) == output.read_text()
    kept = re.findall(r'"=> ([^"]*)"', output.read_text())
    assert sorted(kept) == sorted(expected_output(name).splitlines())


@pytest.mark.parametrize(
    ("name", "line_ends"),
    [("chunks.st", ["\r"]), ("tonel", ["\r\n"]), ("filetree", ["\r"]), ("gnu.st", ["\r\n", "\n"])],
)
def test_any_line_ends_and_form_feeds(name, line_ends, tmp_path):
    shutil.copytree(PROGRAMS, tmp_path, dirs_exist_ok=True)
    for path in files_of(tmp_path / name):
        lines = path.read_text().split("\n")
        text = "".join(line + line_ends[n % len(line_ends)] for n, line in enumerate(lines))
        path.write_bytes((text + "\f" * (path.suffix == ".st")).encode())
    assert_prints(msc("interp", *CASES[name], tmp_path / name), name)
