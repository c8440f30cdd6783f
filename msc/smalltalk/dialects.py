"""What differs between the libraries that Smalltalk-80 code is written for.

Most of it is in kernel_modules/smalltalk80. This is the little that the converter must know.
"""

from __future__ import annotations

from dataclasses import dataclass, replace


@dataclass(frozen=True)
class Dialect:
    module: str  # what converted code imports
    new_initializes: bool = True
    # Classes that the virtual machine depends on: a file of one is the dialect's own library.
    built_in_classes: tuple[str, ...] = ()
    # The object that holds the globals, and its protocol.
    system: str = "Smalltalk"
    read_global: str = "at:"
    read_variable: str = "valueOfGlobal:"  # which is nil until it is set
    write_global: str = "at:put:"
    other_global_access: tuple[str, ...] = (
        *("at:ifAbsent:", "at:ifAbsentPut:", "at:ifPresent:", "at:ifPresent:ifAbsent:"),
        *("includesKey:", "removeKey:", "removeKey:ifAbsent:"),
    )


_PHARO = Dialect("Pharo")

DIALECTS = {
    "pharo": _PHARO,
    "som": Dialect(
        "SimpleObjectMachine",
        new_initializes=False,
        built_in_classes=(
            *("Object", "Class", "Metaclass", "Nil", "Boolean", "True", "False", "Integer"),
            *("Double", "String", "Symbol", "Array", "Block", "Block1", "Block2", "Block3"),
            *("Method", "Primitive", "System"),
        ),
        system="system",
        read_global="global:",
        read_variable="global:",
        write_global="global:put:",
        other_global_access=("hasGlobal:", "resolve:"),
    ),
    "gst": replace(_PHARO, module="GnuSmalltalk"),
}


def usual_dialect(of_formats: set[str]) -> Dialect:
    """Any plain script counts as GNU Smalltalk, so that is the weakest evidence."""
    return next((each for name, each in DIALECTS.items() if name in of_formats), DIALECTS["gst"])
