"""Wrong usage, and a machine that lets the command down."""

import os

import pytest
from support import ROOT, main_module, msc

from msc.cli import run_command
from msc.files import write_output


@pytest.fixture
def home(tmp_path, monkeypatch):
    (tmp_path / "Hi.ms").write_text(main_module("1 printNl"))
    (tmp_path / "Bad.ms").write_text(main_module("1 +"))
    (tmp_path / "Hi").write_text("earlier")
    monkeypatch.chdir(tmp_path)
    return tmp_path


@pytest.mark.parametrize(
    "line",
    [
        *["", "bild Hi.ms", "build", "build -O3 Hi.ms", "build Hi.ms Bad.ms", "run", "check"],
        *["build --main 1 Hi.ms", "interp --fast Hi.ms", "test", "test --timeout 0 Hi.ms"],
        *["convert Hi.ms", "fmt", "colors --format pdf Hi.ms", "explain", "completion csh"],
    ],
)
def test_wrong_usage(home, line, capsys):
    with pytest.raises(SystemExit) as ending:
        run_command(line.split())
    assert ending.value.code == 2 and "usage: msc" in capsys.readouterr().err


@pytest.mark.parametrize(
    ("line", "compiler", "complaint"),
    [
        ("build Hi.ms", "no-such-cc", "there is no C compiler"),
        ("run Hi.ms", "no-such-cc", "there is no C compiler"),
        ("build Hi.ms", "false", "false failed"),
        ("build Hi.ms", "true", "true made nothing"),
        ("build Hi.ms", "'cc", "cannot read CC"),
        ("build Bad.ms -o Hi", "cc", "expected an expression"),
        ("build Gone.ms -o Hi", "cc", "cannot read Gone.ms"),
        ("build Hi.ms -o Hi.ms", "cc", "would replace the source"),
        ("build Hi.ms -o a/b", "cc", "there is no folder a"),
        ("build Hi.ms -o runtime --emit-c c", "cc", "cannot be runtime"),
    ],
)
def test_a_failed_build_changes_nothing(home, line, compiler, complaint, capsys, monkeypatch):
    monkeypatch.setenv("CC", compiler)
    before = {path: path.read_bytes() for path in home.iterdir()}
    assert run_command(line.split()) == 1
    assert complaint in capsys.readouterr().err
    assert {path: path.read_bytes() for path in home.iterdir()} == before


def test_output_goes_through_links_and_into_pipes(home):
    (home / "link").symlink_to("Hi")
    write_output(home / "link", b"new")
    assert (home / "Hi").read_bytes() == b"new"
    os.mkfifo("pipe")
    reader = os.open("pipe", os.O_RDONLY | os.O_NONBLOCK)
    write_output(home / "pipe", b"sent")
    assert os.read(reader, 10) == b"sent"
    os.close(reader)


@pytest.mark.parametrize("source", ["examples/Numbers.ms", "tests/smalltalk/programs/chunks.st"])
def test_two_builds_emit_the_same_c(source, tmp_path):
    emitted = []
    for seed, allocator in (("1", "pymalloc"), ("2", "malloc")):  # so that addresses differ too
        settings = {"PYTHONHASHSEED": seed, "PYTHONMALLOC": allocator}
        folder = tmp_path / seed
        assert msc("build", source, "--emit-c", folder, cwd=ROOT, env=settings).returncode == 0
        emitted.append({path.name: path.read_text() for path in folder.glob("*.[ch]")})
    assert emitted[0] and emitted[0] == emitted[1]
