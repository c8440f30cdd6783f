"""The order in which the classes of a package are sent `initialize`."""

import pytest
from support import msc

CLASS = """Class {{ #name : #{name}, #superclass : #{superclass} }}

{name} class >> initialize [ {named} Transcript show: '{name}' ]
"""


@pytest.mark.parametrize(
    ("classes", "order"),
    [
        ({"A": ("Object", ""), "B": ("Object", "")}, "AB"),
        ({"A": ("Object", "C."), "B": ("Object", ""), "C": ("B", "")}, "BCA"),
        ({"A": ("Object", "B."), "B": ("A", "")}, "AB"),
        ({"A": ("Object", "B."), "B": ("Object", "A.")}, "BA"),
    ],
    ids=["as read", "named classes first", "never before the superclass", "a cycle"],
)
def test_the_order(tmp_path, classes, order):
    for name, (superclass, named) in classes.items():
        text = CLASS.format(name=name, superclass=superclass, named=named)
        (tmp_path / f"{name}.class.st").write_text(text)
    result = msc("interp", tmp_path, "--main", "nil")
    assert (result.stdout, result.stderr) == (order, "")
