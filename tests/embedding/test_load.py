"""msc.load, by both back ends."""

import gc
import math
import os
import sys
from concurrent.futures import ThreadPoolExecutor
from fractions import Fraction
from pathlib import Path

import pytest
from support import ROOT, call

import msc
from msc import Character, SmalltalkError, Symbol

SHOP = Path(__file__).with_name("Shop.ms")


def load(interpret, **environment):
    with pytest.MonkeyPatch.context() as patch:
        for name, value in {"MSC_STACK": "4M", **environment}.items():
            patch.setenv(name, value)
        return msc.load(SHOP, interpret=interpret)


def line_of(text):
    return next(n for n, line in enumerate(SHOP.read_text().splitlines(), 1) if text in line)


@pytest.fixture(scope="module", params=[False, True], ids=["compiled", "interpreted"])
def interpret(request):
    return request.param


@pytest.fixture(scope="module")
def shop(interpret):
    return load(interpret)


def test_attributes_are_the_public_bindings(shop):
    assert {"Bag", "Counter", "Transcript", "answer"} <= set(dir(shop))
    assert (shop.answer, shop.primes) == (42, [2, 3, 5])
    assert shop.shared is shop.shared
    assert not hasattr(shop, "secret") and not hasattr(shop, "OrderedCollection")
    with pytest.raises(AttributeError, match="did you mean Counter"):
        _ = shop.Countr


def test_a_method_that_counts_takes_integers_and_anything_else(shop):
    tools = shop.Tools
    assert tools.evensBelow_(3) == tools.kept() == [True, False, True]
    for wrong in (-1, "three"):
        with pytest.raises(SmalltalkError):
            tools.evensBelow_(wrong)
    with pytest.raises(SmalltalkError, match="stack overflow"):
        tools.failInsideHandler()
    totals = 7, 7.5, 2**70, -(2**62)
    assert [tools.share_among_(each, 2) for each in totals] == [3, 3, 2**69, -(2**61)]
    assert tools.share_among_(7, 0) == "none"
    counter = shop.Counter.at_(Fraction(1, 2))
    assert [counter.add_(each) for each in (1, 0.25, 1)] == [Fraction(3, 2), 1.75, 2.75]


def test_sending(shop):
    counter = shop.Counter.send("at:", 1)
    assert counter.add_(2) == counter.send("count") == counter.count() == 3
    assert counter.doubled() == 6
    assert counter.last_seen_("now") == counter.last_seen() == "now"
    assert counter.class_() is shop.Counter and shop.Counter.initial() == "C"
    assert counter.wrapped() == [counter]
    assert counter + counter == shop.Counter.at_(6) != counter
    assert len({counter, shop.Counter.at_(3)}) == 1 and counter != 3
    assert repr(counter) == str(counter) == "a Counter at 3"
    assert shop.Tools.adder_(2)(5) == 7 and shop.Tools.keepsItsBlock() is True
    bare = shop.Bare.new()
    assert repr(bare) == "<a Smalltalk object>" and bare in {bare} and bare != shop.Bare.new()


def test_the_whole_library_can_be_reached(shop):
    bag = shop.Bag.withAll_([3, 1, 3])
    assert bag.occurrencesOf_(3) == 2
    assert bag.asSortedCollection().collect_(Symbol("factorial")).asArray() == [1, 6, 6]
    assert shop.Tools.perform_with_(Symbol("square:"), 1.5) == 2.25
    classes = {each.name(): each for each in shop.Counter.superclass().allSubclasses()}
    assert classes["Point"].x_y_(3, 4).r() == 5.0


@pytest.mark.parametrize(
    ("value", "described"),
    [
        (None, "UndefinedObject nil"),
        (True, "True true"),
        (False, "False false"),
        *((n, f"Integer {n}") for n in (0, -1, 2**62 - 1, 2**62, -(2**62), -(2**62) - 1, -(7**99))),
        (-0.0, "Float -0.0"),
        (1e300, "Float 1.0e300"),
        (Fraction(-1, 3), "Fraction (-1/3)"),
        ("", "String ''"),
        ("né\0😀", "String 'né\0😀'"),
        (Symbol("at:put:"), "MethodSelector #at:put:"),
        (Character("é"), "Character $é"),
        (b"\0\xff", "ByteArray #[0 255]"),
        ([], "Array #()"),
        ([1, [2.5, "x"], None], "Array #(1 #(2.5 'x') nil)"),
    ],
    ids=ascii,
)
def test_values_convert_both_ways(shop, value, described):
    assert shop.Tools.describe_(value) == described
    assert repr(shop.Tools.echo_(value)) == repr(value)


def test_unusual_values(shop):
    echo = shop.Tools.echo_
    assert echo((1, bytearray(b"a"), Fraction(4, 2), "\ud800")) == [1, b"a", 2, "\ud800"]
    assert math.isnan(echo(math.nan))
    ring = [1]
    ring.append(ring)
    copy = echo(ring)
    assert copy[1] is copy is not ring and shop.Tools.is_sameAs_(ring, ring)
    deep = []
    for _ in range(5000):
        deep = [deep]
    depth, rest = 0, echo(deep)
    while rest:
        depth, rest = depth + 1, rest[0]
    assert depth == 5000


def test_mistakes_in_python_are_python_errors(shop):
    with pytest.raises(TypeError, match="cannot convert a Python dict"):
        shop.Tools.echo_([{}])
    with pytest.raises(TypeError, match="#echo: takes 1 argument, not 2"):
        shop.Tools.send("echo:", 1, 2)
    with pytest.raises(TypeError, match="an underscore for each colon"):
        shop.Tools.echo(1)
    with pytest.raises(ValueError, match="not a selector"):
        shop.shared.send("hidden Counter.1")


def test_errors_leave_the_module_usable(shop):
    tools = shop.Tools
    with pytest.raises(SmalltalkError) as raised:
        tools.fail()
    assert raised.value.message == "Error: no good"
    assert str(raised.value) == f"{SHOP}:{line_of('no good')}: Error: no good"
    for failing, text in [
        (shop.shared.hidden, "Counter does not understand #hidden"),
        (shop.Bare.new().size, "Bare does not understand #size"),
        (lambda: tools.escaper()(1), "BlockCannotReturn"),
        (shop.literal, "ModificationForbidden"),
        (tools.quit, "exit with status 3"),
        (tools.failInsideHandler, "stack overflow"),
        (lambda: tools.divide_by_(1, 0), "ZeroDivide"),  # the handler just above is gone
        (lambda: tools.forever_(0), "stack overflow"),
    ]:
        with pytest.raises(SmalltalkError, match=text) as raised:
            failing()
        assert raised.value.__context__ is None
        assert tools.safely_(shop.literal) == "ModificationForbidden"


def test_running_out_of_heap_is_an_error():
    shop = load(False, MSC_HEAP="8M")
    with pytest.raises(SmalltalkError, match="out of memory"):
        shop.Tools.echo_("x" * 16_000_000)
    for _ in range(100):  # 40 MB in all, so handles that are gone must free their objects
        counter = shop.Counter.at_("x" * 100_000)
    assert len(counter.count()) == 100_000


def test_handles_keep_their_objects_alive():
    shop = load(False, MSC_GC_STRESS="1")
    counters = [shop.Counter.at_([str(n), [2**70 + n, 1e300]]) for n in range(300)][::2]
    gc.collect()
    shop.Tools.churn_(2000)
    assert [each.count() for each in counters] == [
        [str(n), [2**70 + n, 1e300]] for n in range(0, 300, 2)
    ]
    del shop
    gc.collect()
    assert counters[1].count()[0] == "2"


def test_output_keeps_its_place_among_pythons(shop, capfd):
    print("a", end="")
    shop.Tools.say_("b")
    os.write(1, b"c")
    assert capfd.readouterr().out == "abc"


def test_loads_are_independent_and_threads_are_safe(interpret):
    modules = load(interpret), load(interpret)
    counters = [module.Counter.at_(0) for module in modules]
    modules[0].Tools.kept_("first")
    assert modules[1].Tools.kept() is None
    with pytest.raises(TypeError, match="from one loaded module to another"):
        modules[1].Tools.echo_(counters[0])

    def work(worker):
        tools = modules[worker % 2].Tools
        for turn in range(50):
            counters[worker % 2].add_(1)
            assert tools.adder_(worker)(turn) == worker + turn
            tools.churn_(10 if interpret else 1000)
            with pytest.raises(SmalltalkError, match="no good"):
                tools.fail()

    limit = sys.getrecursionlimit()
    with ThreadPoolExecutor(6) as pool:
        list(pool.map(work, range(6)))
    assert [counter.count() for counter in counters] == [150, 150]
    assert sys.getrecursionlimit() == limit


def test_optimised_methods_take_any_argument():
    def outcomes(shop):
        tools = shop.Tools
        values = [None, True, 4, -(2**70), 2.5, Fraction(7, 2), "ab", Symbol("abs"), b"ab"]
        values += [Character("a"), [1, 2.5], [], shop.shared, shop.Bare.new(), tools]
        values += [tools.adder_(1), shop.literal, shop.Bag.with_(2)]
        selectors = ["square", "sumTo", "countDown", "sign", "choose", "total", "second"]
        selectors += ["clear", "apply", "orZero"]
        for selector in selectors:
            for value in values:
                try:
                    yield selector, repr(tools.send(f"{selector}:", value))
                except SmalltalkError as error:
                    yield selector, str(error)

    compiled = list(outcomes(load(False)))
    assert compiled == list(outcomes(load(True)))
    assert {("square", "6.25"), ("sumTo", "6"), ("countDown", "4"), ("apply", "3")} <= {*compiled}


def test_a_module_that_cannot_be_loaded(tmp_path, interpret):
    with pytest.raises(msc.CompileError, match="cannot read"):
        msc.load(tmp_path / "Absent.ms", interpret)
    (tmp_path / "Bad.ms").write_text("{ module 'Bad' a -> { expression b } }")
    with pytest.raises(msc.CompileError, match=r"Bad.ms:1:34: error: b is not defined"):
        msc.load(tmp_path / "Bad.ms", interpret)


def test_interpreting_needs_no_compiler_and_finds_folders(tmp_path, monkeypatch):
    monkeypatch.setenv("CC", "no-such-compiler")
    main = tmp_path / "Main.ms"
    main.write_text("{ module 'Main' { use 'Shop' } a -> { expression answer / 0 } }")
    with pytest.raises(SmalltalkError, match="Main.ms:1: ZeroDivide"):
        msc.load(main, interpret=True, folders=[SHOP.parent])
    with pytest.raises(msc.CompileError, match="there is no C compiler"):
        msc.load(main)


def test_a_second_process_compiles_nothing_and_keeps_its_signals():
    load(False)
    script = f"""
import re, signal, sys, msc
assert [name for name in sys.modules if name.startswith(("msc.", "cffi"))] == ["msc.version"]
signal.signal(signal.SIGPIPE, signal.SIG_DFL)
def dispositions(): return re.findall("Sig(?:Ign|Cgt|Blk).*", open("/proc/self/status").read())
before = dispositions()
print(msc.load({str(SHOP)!r}).answer, "msc.optimizer" in sys.modules, dispositions() == before)
"""
    result = call([sys.executable, "-c", script])
    assert (result.stdout, result.stderr) == ("42 False True\n", "")


def test_all_modules_share_one_compiled_library():
    script = """
import pathlib, sys
from msc.backend.options import BuildOptions
from msc.backend.shared import SharedBuild
from msc.program.linker import load_program
sys.setrecursionlimit(100_000)
programs = (load_program(pathlib.Path(each)) for each in sys.argv[1:])
builds = (SharedBuild(each, BuildOptions(shared=True)) for each in programs)
first, second = (build.library for build in builds)
print(first == second, "G_Dictionary_" in "".join(first.files.values()))
"""
    result = call([sys.executable, "-c", script, SHOP, ROOT / "examples" / "MathConstants.ms"])
    assert result.stdout == "True True\n", result.stderr
