"""The interpreter's objects and contexts, and the behaviours that both back ends share.

Values that are immediate in C are plain Python values here: an Integer is an `int`, a Float a
`float`, a Character a `str` of length one, and nil, true and false are None, True and False.
Everything else is an `Instance` or a `Closure`.
"""

from msc.objects.behavior import Behavior, Class, State, StateKind
from msc.objects.contexts import (
    Closure,
    Code,
    Context,
    FatalError,
    Machine,
    NonLocalReturn,
    ProgramExit,
    Step,
)
from msc.objects.values import SMALL_MAX, SMALL_MIN, Instance, Value, identical

__all__ = [
    "SMALL_MAX",
    "SMALL_MIN",
    "Behavior",
    "Class",
    "Closure",
    "Code",
    "Context",
    "FatalError",
    "Instance",
    "Machine",
    "NonLocalReturn",
    "ProgramExit",
    "State",
    "StateKind",
    "Step",
    "Value",
    "identical",
]
