"""Source gives the same program however it was saved, and bad text gets a clear error."""

import codecs
import os
import shutil

import pytest
from support import main_module, msc
from support.reading import SAMPLES, files_of, read_modular, read_smalltalk80

from msc.nodes import parse_file
from msc.program import Program
from msc.smalltalk import Sources, converter_for
from msc.syntax import CompileError, Diagnostics, read_source

SAVINGS = {
    "mark": lambda text: text.encode("utf-8-sig"),
    "Notepad's UTF-16": lambda text: text.replace("\n", "\r\n").encode("utf-16"),
    "big-endian UTF-16": lambda text: codecs.BOM_UTF16_BE + text.encode("utf-16-be"),
    "unmarked UTF-16": lambda text: text.encode("utf-16-le"),
    "CR": lambda text: text.replace("\n", "\r").encode(),
    "no final newline": lambda text: text.rstrip("\n").encode(),
    "DOS end mark": lambda text: (text.replace("\n", "\r\n") + "\x1a").encode(),
}


@pytest.fixture(scope="module")
def converted():
    """Answers the code in a format's files, as Modular Smalltalk."""
    programs = {}

    def convert(form, path):
        if form == "modular":
            found = [each for each in files_of(path) if each.suffix == ".ms"]
            trees = (parse_file(read_source(each, Diagnostics()), Diagnostics()) for each in found)
            return [tree.as_source() for tree in trees]
        if (form == "som") not in programs:
            programs[form == "som"] = Program()
        return converter_for(programs[form == "som"], Sources([path]), "M").module().as_source()

    return convert


@pytest.mark.parametrize("form", SAMPLES)
def test_every_format_however_saved(form, converted, tmp_path):
    original = SAMPLES[form][0]
    expected = converted(form, original)
    copy = tmp_path / 'Zoë\'s "new" files' / original.name
    copy.parent.mkdir()
    (shutil.copytree if original.is_dir() else shutil.copy)(original, copy)
    texts = {path: path.read_text("utf-8") for path in files_of(copy)}
    for name, save in SAVINGS.items():
        for path, text in texts.items():
            path.write_bytes(save(text))
        assert converted(form, copy) == expected, name


def test_windows_1252_is_read_with_a_warning(tmp_path):
    (tmp_path / "Old.ms").write_bytes(main_module("'café €' displayNl").encode("cp1252"))
    result = msc("interp", "Old.ms", cwd=tmp_path)
    assert result.stdout == "café €\n"
    assert result.stderr.startswith("Old.ms:2:28: warning: this file is not valid UTF-8")


def test_one_stray_byte_spoils_no_other_text(tmp_path):
    (tmp_path / "A.st").write_bytes("ñé\r\n€".encode() + b"\xe9\x81")
    diagnostics = Diagnostics()
    assert read_source(tmp_path / "A.st", diagnostics).text == "ñé\n€é\x81"
    assert [str(each.position)[-3:] for each in diagnostics.take()] == ["2:2"]


CURLY = [("‘a’ size", "curly quote"), ("“a” 1", "curly quote")]
METHODS = [
    "A = ( run = ( %s ) )",
    "Class { #name : #A, #superclass : #Object }\nA >> run [ %s ]",
    "'From Squeak'!\n!Object methodsFor: 'a'!\nrun %s! !",
]


@pytest.mark.parametrize(
    ("read", "frame", "code", "name"),
    [
        (read_modular, main_module("%s"), "1 +\u00a02", "no-break space"),
        *((read_modular, main_module("%s"), *each) for each in CURLY),
        *((read_smalltalk80, "%s.", *each) for each in CURLY),
    ],
)
def test_typographic_characters_are_named(read, frame, code, name):
    with pytest.raises(CompileError, match=name):
        read(frame % code)


@pytest.mark.parametrize(("code", "name"), CURLY)
@pytest.mark.parametrize("frame", METHODS)
def test_in_a_method_of_smalltalk80_they_are_a_warning(frame, code, name, tmp_path):
    (path := tmp_path / "A.st").write_text(frame % code, encoding="utf-8")
    converter_for(program := Program(), Sources([path]), "M")
    assert [name in str(each) for each in program.diagnostics.take()] == [True]


def test_a_no_break_space_is_a_space_in_smalltalk80(tmp_path):
    (tmp_path / "a.st").write_text("(1 +\u00a02) printNl", encoding="utf-8")
    assert msc("interp", tmp_path / "a.st").stdout == "3\n"


@pytest.mark.parametrize("suffix", [".ms", ".st"])
@pytest.mark.parametrize(
    ("content", "complaint"),
    [(b"\x7fELF\2\1\1\0\0\0" * 99, "not a text file"), (b"(" * 10**6, "nest"), (b"", "no")],
    ids=["binary", "parentheses", "empty"],
)
def test_files_that_hold_no_program(tmp_path, suffix, content, complaint):
    (tmp_path / f"A{suffix}").write_bytes(content)
    result = msc("build", f"A{suffix}", cwd=tmp_path)
    assert result.returncode == 1 and len(result.stderr) < 600
    assert complaint in result.stderr.partition("error: ")[2]
    assert os.listdir(tmp_path) == [f"A{suffix}"]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_script_piped_to_the_repl(encoding):
    result = msc("interp", input="'é' size\r\n6 * 7".encode(encoding))
    assert (result.stdout, result.stderr) == (b"1\n42\n", b"")


def test_the_locale_does_not_matter(tmp_path):
    (tmp_path / "Café.ms").write_text("{ module 'Café' drink -> { expression 'thé' } }", "utf-8")
    body = "drink displayNl. Smalltalk arguments first size printNl"
    (tmp_path / "Été.ms").write_text(main_module(body, "{ use 'Café' }"), "utf-8")
    ascii_only = {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
    result = msc("interp", "-e", "'ü' size", "Été.ms", "ñ", cwd=tmp_path, env=ascii_only)
    assert (result.stdout, result.stderr) == ("thé\n1\n1\n", "")
