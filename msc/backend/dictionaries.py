"""The method dictionaries of `--dispatch lookup` and `inline-cache`.

Each method stands in the class that defines it, so that a search costs what its depth says. The
search knows nothing of the language's rules for merging. Wherever it would find something other
than the cache tables hold, the class gets an entry of its own, or a blocker.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Mapping
from graphlib import TopologicalSorter
from typing import NamedTuple

from msc.backend.tables import NO_CODE
from msc.objects import Behavior

Dictionary = dict[str, str | None]  # the code for each selector; None is a blocker


class Entry(NamedTuple):
    place: int
    selector: str
    code: str | None


class HashTable(NamedTuple):
    capacity: int
    entries: list[Entry]


def dictionaries_for(
    behaviors: Iterable[Behavior], cells: Mapping[tuple[Behavior, str], str]
) -> dict[Behavior, Dictionary]:
    """`cells` says what each class must find. It is never sent the rest of what it understands."""
    required: dict[Behavior, dict[str, str]] = {}
    for (behavior, selector), code in cells.items():
        required.setdefault(behavior, {})[selector] = code
    dictionaries = _where_defined(cells)
    found: dict[Behavior, dict[str, str]] = {}  # by a search that starts at each
    order = TopologicalSorter({each: each.superclasses for each in behaviors}).static_order()
    for behavior in order:
        own = dictionaries.setdefault(behavior, {})
        inherited: dict[str, str] = {}
        for superclass in reversed(behavior.superclasses):
            inherited |= found[superclass]
        own |= {selector: None for selector in inherited if selector not in behavior.methods}
        for selector, code in required.get(behavior, {}).items():
            present = own.get(selector) or inherited.get(selector)
            if present is None or code not in (present, NO_CODE):
                own[selector] = code
        found[behavior] = {key: code for key, code in (inherited | own).items() if code}
    return {behavior: own for behavior, own in dictionaries.items() if own}


def _where_defined(cells: Mapping[tuple[Behavior, str], str]) -> dict[Behavior, Dictionary]:
    """A method may be compiled once for each receiver. Its class gets the commonest code."""
    versions: dict[tuple[Behavior, str], Counter[str]] = {}
    for (behavior, selector), code in cells.items():
        key = behavior.methods[selector].owner, selector
        versions.setdefault(key, Counter())[code] += code != NO_CODE
    dictionaries: dict[Behavior, Dictionary] = {}
    for (definer, selector), codes in versions.items():
        dictionaries.setdefault(definer, {})[selector] = codes.most_common(1)[0][0]
    return dictionaries


def hashed(dictionary: Dictionary, numbers: Mapping[str, int]) -> HashTable:
    """At most half full, and laid out as runtime_c/lookup.c probes it."""
    capacity = 1 << (2 * len(dictionary) - 1).bit_length()
    entries: dict[int, Entry] = {}
    for selector, code in dictionary.items():
        place = numbers[selector] % capacity
        while place in entries:
            place = (place + 1) % capacity
        entries[place] = Entry(place, selector, code)
    return HashTable(capacity, sorted(entries.values()))


def hash_tables(
    behaviors: Iterable[Behavior],
    cells: Mapping[tuple[Behavior, str], str],
    numbers: Mapping[str, int],
) -> dict[Behavior, HashTable]:
    dictionaries = dictionaries_for(behaviors, cells)
    return {behavior: hashed(own, numbers) for behavior, own in dictionaries.items()}
