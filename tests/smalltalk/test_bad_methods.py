"""What cannot be read costs only its own method."""

import pytest
from support.forked import command

METHODS = {"before": "^1", "3 + 4": "^0", "broken": "^(2 +", "after": "^3"}

TONEL = "Class { #name : #A, #superclass : #Object }\n" + "".join(
    f"\n{{ #category : #x }}\nA >> {pattern} [\n\t{body}\n]\n" for pattern, body in METHODS.items()
)
CHUNKS = "'From Squeak'!\nObject subclass: #A category: 'A'!\n!A methodsFor: 'x'!\n" + "".join(
    f"{pattern}\n\t{body}!\n" for pattern, body in METHODS.items()
)
FILE_TREE = {"A.class/properties.json": '{"name": "A", "super": "Object"}'} | {
    f"A.class/instance/{number}.st": f"x\n{pattern}\n\t{body}"
    for number, (pattern, body) in enumerate(METHODS.items())
}


@pytest.mark.parametrize("files", [{"A.class.st": TONEL}, {"A.st": CHUNKS}, FILE_TREE])
def test_the_other_methods_work(files, tmp_path):
    for name, text in files.items():
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text(text)
    main = "(A new before + A new after) printNl. A new broken"
    status, output, complaints = command("interp", "--main", main, tmp_path)
    assert (status, output) == (1, "4\n")
    assert "warning: a method is left out" in complaints
    assert "error: Error: the method broken cannot be read" in complaints


def test_a_class_that_cannot_initialize_does_not_stop_the_others(tmp_path):
    for name, body in {"A": "World addMenu", "B": "'B is ready' displayNl"}.items():
        text = f"Class {{ #name : #{name} }}\n{name} class >> initialize [ {body} ]"
        (tmp_path / f"{name}.class.st").write_text(text)
    status, output, complaints = command("interp", "--main", "1 printNl", tmp_path)
    assert (status, output) == (0, "B is ready\n1\n")
    assert "A.class.st:2: warning: A is not fully initialized: Error: World is not" in complaints


def test_an_extension_of_the_transcript_does_not_hide_it(tmp_path):
    path = tmp_path / "a.st"
    path.write_text(
        "'From Cuis'!\n!Transcript class methodsFor: 'x'!\nbeep! !\nTranscript print: 1!"
    )
    status, output, complaints = command("interp", path)
    assert (status, output) == (0, "1") and "Transcript is no class here" in complaints
