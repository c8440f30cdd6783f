"""--dispatch lookup and inline-cache must find what the cache tables hold."""

import random
from pathlib import Path
from types import SimpleNamespace

import pytest
from support import call, command_for

from msc.backend.dictionaries import dictionaries_for, hashed
from msc.backend.tables import NO_CODE
from msc.objects import Class

EXPECTED = """\
Base, Base old, no fresh, abstract, no secret, Base secret, Base old, true, false, Base class old, \
false
Renamer, no old, Base old, abstract, no secret, Base secret, no old, false, false, none, true
Heir, no old, Base old, abstract, no secret, Base secret, no old, false, false, none, true
Heir, no old, Base old, abstract, no secret, Base secret, no old, false, false, none, true
Another, Other old, Base old, Other open, Other secret, Base secret, Other old, true, true, \
Base class old, false
Another, Other old, Base old, Other open, Other secret, Base secret, Other old, true, true, none, \
true
Other secret
"""


@pytest.mark.parametrize(
    ("level", "dispatcher"), [("O0", "lookup"), ("O0", "inline-cache"), ("O2", "lookup")]
)
def test_the_rules_of_merging_hold(level, dispatcher):
    source = Path(__file__).with_name("Dispatching.ms")
    result = call(command_for(level, source, "--dispatch", dispatcher))
    assert (result.stdout, result.stderr) == (EXPECTED, "")


def behavior_with(superclasses, native=(), renamed=()):
    behavior = Class("Some", "Module", None, False).instance_side
    behavior.superclasses = superclasses
    for superclass in superclasses:
        behavior.methods |= {k: v for k, v in superclass.methods.items() if k not in renamed}
    behavior.methods |= {selector: SimpleNamespace(owner=behavior) for selector in native}
    return behavior


def search(dictionaries, behavior, selector):
    if selector in dictionaries.get(behavior, {}):
        return dictionaries[behavior][selector]
    found = (search(dictionaries, each, selector) for each in behavior.superclasses)
    return next(filter(None, found), None)


def test_a_method_stands_only_where_it_is_defined():
    chain = [behavior_with([], native="a")]
    for _ in range(19):
        chain.append(behavior_with(chain[-1:]))
    cells = {(chain[5], "a"): NO_CODE, (chain[10], "a"): "f", (chain[19], "a"): "f"}
    assert dictionaries_for(chain, cells) == {chain[0]: {"a": "f"}}


@pytest.mark.parametrize("seed", range(20))
def test_a_search_finds_what_is_required_and_nothing_that_is_not_understood(seed):
    dice, behaviors, selectors = random.Random(seed), [], "abcdefgh"
    for _ in range(25):
        superclasses = dice.sample(behaviors, min(len(behaviors), dice.randrange(4)))
        behaviors.append(behavior_with(superclasses, *(dice.sample(selectors, n) for n in (1, 2))))
    cells = {
        (behavior, selector): dice.choice([NO_CODE, f"f{id(method)}", f"g{id(method)}"])
        for behavior in behaviors
        for selector, method in behavior.methods.items()
        if dice.random() < 0.6
    }
    dictionaries = dictionaries_for(behaviors, cells)
    for behavior in behaviors:
        for selector in selectors:
            found = search(dictionaries, behavior, selector)
            if selector not in behavior.methods:
                assert found is None
            elif code := cells.get((behavior, selector)):
                assert found == code or (found and code == NO_CODE)


def test_collisions_wrap_round():
    table = hashed({"a": "f", "b": None}, {"a": 3, "b": 7})
    assert table == (4, [(0, "b", None), (3, "a", "f")])
