"""The rules for merging inherited behaviour (thesis 2.9, rules 2 to 4)."""

from collections.abc import Callable, Iterable
from typing import TypeVar

M = TypeVar("M")


def surviving(candidates: Iterable[M], is_abstract: Callable[[M], bool]) -> list[M]:
    """The bindings left of those inherited for one selector; more than one is a conflict.

    A binding that arrives along several paths counts once, and a concrete binding displaces
    the abstract ones. If all are abstract, the first stands for them.
    """
    distinct = list({id(candidate): candidate for candidate in candidates}.values())
    concrete = [candidate for candidate in distinct if not is_abstract(candidate)]
    return concrete or distinct[:1]
