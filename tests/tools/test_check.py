"""`msc check` of a program too large to infer at once."""

import pytest
from support import main_module
from support.forked import command

PADDING = " ".join(f"m{n} -> [ {n} ]" for n in range(201))
SHAPES = f"""
Shape -> {{ class {{ refines Object }} instance {{ behavior {PADDING}
  describe -> [ self area printString ] mistaken -> [ self aera ] unused -> [ 1 nonsense ] }} }}
Square -> {{ class {{ refines Shape }} instance {{ behavior area -> [ 4 ] }} }}"""
PROXY = """Proxy -> { class { refines Object } instance { behavior
  doesNotUnderstand: -> [ :message | 1 ] } }"""


def complaints(tmp_path, body, declarations="", *flags):
    (tmp_path / "Main.ms").write_text(main_module(body, SHAPES + declarations))
    first, second = (command("check", *flags, tmp_path / "Main.ms") for _ in range(2))
    assert first == second and first.status == 0  # the second goes by what is remembered
    return [line.partition("warning: ")[2] for line in first.stderr.splitlines() if "warn" in line]


@pytest.mark.parametrize(
    "body, complaint",
    [
        ("Square new describe", None),
        ("Square new mistaken", "aera is not understood: the receiver is Shape"),
        ("'abc' area", "area is not understood: the receiver is String"),
        ("Square area", "area is not understood: the receiver is Square class"),
        ("Square new descibe", "descibe is not understood: no class has such a method"),
        ("Square name; new", None),
    ],
)
def test_evident_faults(tmp_path, body, complaint):
    assert complaints(tmp_path, body) == [complaint] * bool(complaint)


def test_a_name_may_turn_from_a_class_into_a_constant_and_back(tmp_path):
    as_class, as_constant = "It -> { class { refines Object } }", "It -> { expression Square new }"
    complaint = "area is not understood: the receiver is It class"
    assert complaints(tmp_path, "It area", as_constant) == []
    assert complaints(tmp_path, "It area", as_class) == [complaint]
    assert complaints(tmp_path, "It area", as_constant) == []


def test_a_proxy_may_understand_anything(tmp_path):
    assert complaints(tmp_path, "Proxy new anything", PROXY) == []


def test_only_the_full_check_follows_a_variable(tmp_path):
    body = "| shape | shape := 3. shape area"
    assert complaints(tmp_path, body) == []
    assert complaints(tmp_path, body, "", "--full") == [
        "area is not understood: the receiver is Integer"
    ]
