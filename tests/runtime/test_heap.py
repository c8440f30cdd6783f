"""The memory manager, driven by the C cases in heap/."""

import array
import codecs
import os
import random
import resource
import subprocess
import sys
from pathlib import Path

import pytest

CASES = Path(__file__).parent / "heap"
RUNTIME = Path(__file__).parents[2] / "runtime_c"
BESIDE_THE_HEAP = ["instance.c", "text.c", "utf8.c", "slow_paths.c"]
MIB = 1 << 20

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="the cases read /proc")


def build(directory, *flags):
    compiler = [os.environ.get("CC", "cc"), "-O2", "-fno-strict-aliasing", *flags]
    compiler += ["-Wall", "-Wextra", "-Werror", f"-I{RUNTIME}"]
    manager = [*RUNTIME.glob("heap/*.c"), *(RUNTIME / each for each in BESIDE_THE_HEAP)]
    subprocess.run(
        [*compiler, "-Drealloc=fallible_realloc", "-c", *manager], cwd=directory, check=True
    )
    inputs = [*CASES.glob("*.c"), *directory.glob("*.o")]
    subprocess.run([*compiler, *inputs, "-o", directory / "cases"], check=True)
    return directory / "cases"


@pytest.fixture(scope="module")
def plain(tmp_path_factory):
    return build(tmp_path_factory.mktemp("plain"))


@pytest.fixture(scope="module")
def sanitized(tmp_path_factory):
    flags = ["-O1", "-fsanitize=address,undefined", "-fno-sanitize-recover=all"]
    return build(tmp_path_factory.mktemp("sanitized"), *flags)


def run(executable, case, *, seed=0, limit=0, stress=False, address_space=None, stdin=b""):
    def restrict():
        if address_space:
            resource.setrlimit(resource.RLIMIT_AS, (address_space * MIB, address_space * MIB))

    return subprocess.run(
        [executable, case, str(seed), str(limit)],
        env={"MSC_GC_STRESS": str(int(stress)), "ASAN_OPTIONS": "detect_stack_use_after_return=0"},
        input=stdin,
        capture_output=True,
        preexec_fn=restrict,
        timeout=120,
        check=False,
    )


def passes(executable, case, **options):
    result = run(executable, case, **options)
    assert (result.returncode, result.stderr.decode()) == (0, ""), result.stdout
    return result.stdout


def runs_out(executable, case, site=7, **options):
    result = run(executable, case, **options)
    assert (result.returncode, result.stderr.decode()) == (1, "")
    message, count = result.stdout.decode().splitlines()
    assert message.startswith(f"site {site}: out of memory")
    assert "MSC_HEAP" in message
    return message, int(count.removeprefix("major collections: "))


@pytest.mark.parametrize("stress", [False, True])
@pytest.mark.parametrize("seed", [1, 2, 3])
def test_random_mutation_matches_the_model(plain, seed, stress):
    passes(plain, "random_mutation", seed=seed, stress=stress)


@pytest.mark.parametrize(
    "case",
    [
        "interior_pointers",
        "pointer_to_a_free_cell",
        "long_list",
        "deep_stack",
        "big_array_is_remembered_by_element",
        "copied_elements_are_remembered",
        "no_memory_for_work_lists",
        "ten_gigabytes_of_garbage",
        "peak_follows_live_data",
        "fresh_memory_is_not_touched",
        "resizing_by_steps_seldom_moves",
    ],
)
def test_case(plain, case):
    passes(plain, case)


@pytest.mark.parametrize("case", ["stress_collects_and_poisons", "interior_pointers"])
def test_case_under_stress(plain, case):
    passes(plain, case, stress=True)


@pytest.mark.parametrize(
    ("case", "stress"),
    [
        ("random_mutation", False),
        ("random_mutation", True),
        ("interior_pointers", False),
        ("no_memory_for_work_lists", False),
        ("copies", True),
        ("static_elements_are_never_written", True),
        ("parts_by_kind", True),
        ("short_texts_of_every_size", False),
    ],
)
def test_case_under_sanitizers(sanitized, case, stress):
    passes(sanitized, case, seed=4, stress=stress)


@pytest.mark.parametrize(
    "case",
    ["trillion_elements", "size_that_overflows", "resize_that_overflows", "words_that_overflow"],
)
def test_absurd_size_fails_without_collecting(sanitized, case):
    assert runs_out(sanitized, case)[1] == 0


@pytest.mark.parametrize(
    "case", ["endless_small_objects", "endless_large_objects", "endless_growth"]
)
@pytest.mark.parametrize(
    ("bound", "cause"),
    [({"limit": 64}, "limited to 64 MiB"), ({"address_space": 64}, "the system refuses")],
)
def test_endless_allocation_fails_without_thrashing(plain, case, bound, cause):
    message, major_collections = runs_out(plain, case, **bound)
    assert cause in message
    assert major_collections < 20


def test_error_names_the_given_site(plain):
    runs_out(plain, "error_names_the_given_site", site=42, limit=4)


@pytest.mark.parametrize("bound", [{"limit": 64}, {"address_space": 96}])
@pytest.mark.parametrize("case", ["most_of_the_limit_is_usable", "heap_outlives_the_error"])
def test_working_near_the_limit(plain, case, bound):
    passes(plain, case, **bound)


def test_small_limit_is_enough_for_garbage(plain):
    passes(plain, "copies", limit=1)
    passes(plain, "random_mutation", limit=32)


def as_windows_1252(error):
    byte = error.object[error.start : error.start + 1]
    return byte.decode("cp1252", "ignore") or byte.decode("latin-1"), error.start + 1


def test_decoding_matches_python(sanitized):
    codecs.register_error("windows-1252", as_windows_1252)
    edges = b"\x00a\x7f\x80\x8f\x90\x9f\xa0\xbf\xc0\xc1\xc2\xdf\xe0\xed\xef\xf0\xf4\xf5\xf8\xff"
    data = bytes(range(256)) + bytes(random.Random(1).choices(edges, k=200_000))
    data += "é€😀\U0010ffff".encode() + b"\xf0\x9f\x98"
    decoded = array.array("I", passes(sanitized, "decode", stdin=data))
    assert list(decoded) == [ord(each) for each in data.decode("utf-8", "windows-1252")]


def test_encoding_matches_python(sanitized):
    code_points = array.array("I", range(0x110001))
    expected = "".join(
        "\ufffd" if 0xD800 <= each <= 0xDFFF or each > 0x10FFFF else chr(each)
        for each in code_points
    )
    assert passes(sanitized, "encode", stdin=code_points.tobytes()) == expected.encode() + b"\0"
