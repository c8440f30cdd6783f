"""The cache may be damaged, shared or out of reach, and a program still comes out right."""

import os
import subprocess
import tempfile
from pathlib import Path

import pytest
from support import MSC, environment, main_module, msc

from msc import cache
from msc.backend.executables import CachedExecutable
from msc.backend.options import BuildOptions
from msc.backend.toolchain import Toolchain


@pytest.fixture
def folder(tmp_path, monkeypatch):
    """An empty cache, for this process and its children."""
    monkeypatch.setenv("MSC_CACHE", str(tmp_path / "cache"))
    monkeypatch.setattr(cache, "folder", cache.folder.__wrapped__)
    return tmp_path / "cache"


@pytest.fixture
def runtime():
    toolchain = Toolchain(BuildOptions())
    return toolchain.stamp(), toolchain.runtime_archive()


@pytest.mark.parametrize("damage", [lambda b: b"", lambda b: b[:-1], lambda b: b"X" + b[1:]])
def test_a_damaged_entry_is_missing(folder, damage):
    assert cache.store("key", b"content") and cache.load("key") == b"content"
    cache.path_of("key").write_bytes(damage(cache.path_of("key").read_bytes()))
    assert cache.load("key") is None


def test_it_is_private_and_bounded(folder, monkeypatch):
    monkeypatch.setattr(cache, "LARGEST_SIZE", 2500)
    left_by_a_kill = cache.folder() / ".old.entry.1.partial"
    left_by_a_kill.write_bytes(bytes(1000))
    os.utime(left_by_a_kill, (0, 0))
    for age, key in enumerate("abcde", 1):
        cache.store(key, bytes(1000))
        os.utime(cache.path_of(key), (age, age))
        cache.load("a")
    assert sorted(os.listdir(folder)) == ["a.entry", "d.entry", "e.entry"]
    assert not any(path.stat().st_mode & 0o077 for path in [folder, *folder.iterdir()])


@pytest.mark.parametrize("fault", ["shared", "read-only", "no home"])
def test_an_unfit_folder_is_not_used(folder, fault, tmp_path, monkeypatch):
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))
    monkeypatch.chdir(tmp_path)
    if fault == "shared":
        folder.mkdir()
        folder.chmod(0o777)
    else:
        (tmp_path / "file").touch()  # not even root can make a folder in it
        monkeypatch.delenv("MSC_CACHE")
        monkeypatch.setenv("XDG_CACHE_HOME", "")
        monkeypatch.setenv("HOME", str(tmp_path / "file") if fault == "read-only" else "nowhere")
    assert cache.folder() == tmp_path / f"msc-{os.getuid()}"


def test_an_executable_is_stale_after_any_change(folder, tmp_path, monkeypatch):
    compiler, source, absent = (tmp_path / name for name in ("cc", "A.ms", "A.primitives.c"))
    compiler.touch(0o700)
    source.write_text("one")
    monkeypatch.setenv("CC", str(compiler))
    changes = [
        lambda: source.write_text("two"),
        lambda: absent.write_text("new"),
        lambda: absent.write_text("old"),
        lambda: compiler.write_text("upgraded"),
        lambda: monkeypatch.setenv("CFLAGS", "-march=native"),
        lambda: monkeypatch.setenv("LDFLAGS", "-lz"),
        lambda: monkeypatch.setenv("MSC_PATH", "elsewhere"),
        lambda: monkeypatch.setattr(cache, "__version__", "99"),
    ]
    for number, change in enumerate(changes):
        entry = CachedExecutable("A", BuildOptions())
        entry.store(entry.listing([source, absent]), b"code")
        assert CachedExecutable("A", BuildOptions()).content() == b"code"
        assert CachedExecutable("A", BuildOptions(level=0)).find() is None
        change()
        assert CachedExecutable("A", BuildOptions()).find() is None, number


def test_run_through_a_kill_a_race_damage_and_an_edit(runtime, folder, tmp_path):
    cache.store(*runtime)
    (tmp_path / "Main.ms").write_text(main_module("word displayNl", "{ use 'Words' }"))
    words = tmp_path / "Words.ms"
    words.write_text("{ module 'Words' word -> { expression 'one' } }")

    def start():
        command = [*MSC, "run", "Main.ms"]
        return subprocess.Popen(command, cwd=tmp_path, env=environment(), stdout=subprocess.PIPE)

    def entries():
        return {path: path.stat().st_ino for path in folder.glob("*.entry")}

    doomed, *racers = start(), start(), start()
    assert racers[0].communicate()[0] == b"one\n"
    doomed.kill()
    doomed.communicate()
    assert racers[1].communicate()[0] == b"one\n"
    before = entries()
    assert msc("run", "Main.ms", cwd=tmp_path).stdout == "one\n" and entries() == before
    (executable,) = (path for path in before if path.read_bytes().startswith(b"\x7fELF"))
    Path(executable).write_bytes(executable.read_bytes()[:5000])
    assert msc("run", "Main.ms", cwd=tmp_path).stdout == "one\n"
    words.write_text(words.read_text().replace("one", "two"))
    assert msc("run", "Main.ms", cwd=tmp_path).stdout == "two\n"
