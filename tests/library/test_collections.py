"""The collections against Python's, and their cost in operations at ten times the size."""

import heapq
import random
from collections import Counter

import pytest

from tests.support import BACK_ENDS, output_of

SEED = 1992
# Keys on both sides of the small-integer boundary, and some that agree in their low bits.
KEYS = [None, *range(-6, 7), *(n << 32 for n in range(1, 8)), *(2**62 + n for n in range(-3, 3))]
KEYS += ["", "a", "ab", "ba", "世界", 2**100, -(2**100), 0.5]


def literal(value):
    if isinstance(value, list | tuple):
        return f"#({' '.join(map(literal, value))})"
    return "nil" if value is None else f"'{value}'" if isinstance(value, str) else str(value)


def sorting_case(generator):
    sizes = [*range(11), 15, 16, 17, 31, 33, 64, 100, 257]
    samples = [[generator.randrange(-120, 120) for _ in range(size)] for size in sizes]
    code = f"""{literal(samples)} do: [ :sample | | heap oneByOne |
        sample sorted printNl.
        (sample sorted: [ :a :b | a \\\\ 7 < (b \\\\ 7) ]) printNl.
        (sample asOrderedCollection sort: [ :a :b | a \\\\ 7 >= (b \\\\ 7) ]) asArray printNl.
        oneByOne := SortedCollection sortBlock: [ :a :b | a abs < b abs ].
        sample do: [ :each | oneByOne add: each ].
        oneByOne asArray printNl.
        heap := Heap withAll: sample.
        (sample first: sample size // 3) do: [ :each | heap remove: each ].
        ((1 to: heap size) collect: [ :each | heap removeFirst ]) printNl ]"""
    expected = []
    for sample in samples:
        expected += [
            sorted(sample),
            sorted(sample, key=lambda n: n % 7),
            sorted(sample, key=lambda n: n % 7, reverse=True),
            sorted(sample, key=abs),
            heapq.nsmallest(len(sample), sample[len(sample) // 3 :]),
        ]
    return code, expected


def hashing_case(generator):
    """Phases of mostly adding and of mostly removing, so that the tables are packed often."""
    steps = [
        (int(generator.random() < (0.8, 0.2)[step // 100 % 2]), generator.choice(KEYS))
        for step in range(600)
    ]
    code = f"""[ | table set bag |
        table := Dictionary new. set := Set new. bag := Bag new.
        {literal(steps)} withIndexDo: [ :step :index | | key |
          key := step last.
          {{ table at: key ifAbsent: [ -1 ]. set occurrencesOf: key. bag occurrencesOf: key }}
            printNl.
          step first = 1
            ifTrue: [ table at: key put: index. set add: key. bag add: key ]
            ifFalse: [
              table removeKey: key ifAbsent: [ ].
              set remove: key ifAbsent: [ ].
              bag remove: key ifAbsent: [ ] ].
          index \\\\ 25 = 0
            ifTrue: [ {{ table keys. table values. set asArray. bag asArray }} printNl ] ]
        ] value"""
    table, bag, expected = {}, Counter(), []
    for index, (adds, key) in enumerate(steps):
        expected.append([table.get(key, -1), int(key in table), bag[key]])
        if adds:
            table[key] = index
            bag[key] += 1
        else:
            table.pop(key, None)
            bag -= Counter([key])
        if index % 25 == 0:
            expected.append([[*table], [*table.values()], [*table], [*bag.elements()]])
    return code, expected


def list_case(generator):
    """Inserts and removes at both ends and in between."""
    model, steps, expected = [], [], []
    for step in range(400):
        adds = not model or generator.random() < (0.75, 0.3)[step // 100 % 2]
        last = len(model) - (not adds)
        index = generator.choice([0, 0, last, last, generator.randint(0, last)])
        steps.append((int(adds), index))
        if adds:
            model.insert(index, step)
        else:
            del model[index]
        if step % 20 == 0:
            expected.append(list(model))
    code = f"""{{ OrderedCollection new. LinkedList new }} do: [ :list |
        {literal(steps)} withIndexDo: [ :step :count |
          step = #(1 0)
            ifTrue: [ list addFirst: count ]
            ifFalse: [
              step first = 1
                ifTrue: [ list add: count beforeIndex: step last ]
                ifFalse: [ list removeAt: step last ] ].
          count \\\\ 20 = 0
            ifTrue: [ (list keys collect: [ :index | list at: index ]) printNl ] ] ]"""
    return code, expected * 2


@pytest.mark.parametrize("way", BACK_ENDS)
def test_collections_agree_with_pythons(way):
    cases = [case(random.Random(SEED)) for case in (sorting_case, hashing_case, list_case)]
    printed = output_of(way, ".\n".join(code for code, _ in cases))
    assert printed.splitlines() == [literal(line) for _, lines in cases for line in lines]


def test_a_sort_of_several_stretches_is_stable():
    """Too long for the interpreter."""
    sizes = [8192, 8193, 20_000, 40_000]
    printed = output_of(
        "O2",
        f"""{literal(sizes)} do: [ :size |
            ((1 to: size) asArray
                sorted: [ :a :b | a * a \\\\ 101 < (b * b \\\\ 101) ]) printNl ]""",
    )
    expected = [sorted(range(1, size + 1), key=lambda n: n * n % 101) for size in sizes]
    assert printed.splitlines() == list(map(literal, expected))


METERS = """
Meter -> { class { refines Object } class { behavior
  { count count: } -> variable
  add: -> [ :amount | self count: self count + amount ]
  report:size:during: -> [ :name :size :block |
    self count: 0.
    block value.
    (name , ' ' , size printString , ' ' , self count printString) displayNl ] } }

"Its hash is its number, unmixed. Counts hashes and comparisons."
Key -> { class { refines Object } instance { behavior
  { number number: } -> variable
  hash -> [ Meter add: 1. self number ]
  = -> [ :other | Meter add: 1. self number = other number ] } }

"Counts entries moved or passed over, and the probes of a search from every slot."
MeteredSet -> { class { refines Set } instance { behavior
  packEntriesWithCapacity: -> [ :capacity |
    Meter add: capacity.
    super packEntriesWithCapacity: capacity ]
  anyOne -> [
    self entriesDo: [ :key :entry | Meter add: entry - (self instVarNamed: 'firstEntry'). ^key ] ]
  countProbes -> [
    (self instVarNamed: 'slots') inject: 0 into: [ :run :slot |
      slot ifNil: [ 0 ] ifNotNil: [ Meter add: run + 1. run + 1 ] ] ] } }

"Counts the elements that are moved when adding."
MeteredList -> { class { refines OrderedCollection } instance { behavior
  addLast: -> [ :element | self shifting: 0 during: [ super addLast: element ] ]
  addFirst: -> [ :element | self shifting: -1 during: [ super addFirst: element ] ]
  shifting:during: -> [ :shift :block | | capacity offset |
    capacity := self capacity.
    offset := (self instVarNamed: 'offset') + shift.
    block value.
    (capacity = self capacity and: [ offset = (self instVarNamed: 'offset') ])
      ifFalse: [ Meter add: self size ] ] } }
"""

WORKLOADS = """
#(100 1000) do: [ :size | | list set |
  Meter report: 'append' size: size during: [ MeteredList withAll: (1 to: size) ].
  Meter report: 'both-ends' size: size during: [
    list := MeteredList new.
    size // 2 timesRepeat: [ list addFirst: 0; addLast: 0 ] ].
  Meter report: 'full-queue' size: size during: [
    list := (MeteredList new: size) addAll: (1 to: size); yourself.
    size timesRepeat: [ list removeFirst; addLast: 0 ] ].
  #(0 16 40) do: [ :shift |
    Meter report: 'stride-', shift printString size: size during: [ | keys |
      keys := (1 to: size) collect: [ :each | Key new number: (each bitShift: shift); yourself ].
      set := MeteredSet withAll: keys.
      set includesAll: keys; countProbes ] ].
  Meter report: 'integers' size: size during: [
    (MeteredSet withAll: (1 to: size) * (1 bitShift: 32)) countProbes ].
  Meter report: 'one-key-in-and-out' size: size during: [
    set := MeteredSet new: size * 2.
    size timesRepeat: [ set add: 0; remove: 0 ].
    set countProbes ].
  Meter report: 'work-list' size: size during: [
    set := MeteredSet withAll: (1 to: size).
    1 to: size do: [ :each | set remove: set anyOne; add: size + each ].
    set countProbes ] ]
"""


@pytest.mark.parametrize("way", BACK_ENDS)
def test_operations_for_each_element_are_bounded_at_any_size(way):
    reports = [line.split() for line in output_of(way, WORKLOADS, METERS).splitlines()]
    assert len(reports) == 18
    for name, size, count in reports:
        assert 0 < int(count) <= 12 * int(size), (name, size, count)
