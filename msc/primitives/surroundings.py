"""Folders, the command line, the environment and clocks. Failures are answered as in system.py."""

import os
import stat
import time
from collections.abc import Iterable

from msc.objects import Machine
from msc.primitives.kinds import BYTES, INT30, NATURAL, NEW_BYTE_ARRAY, SMALL
from msc.primitives.system import path_from, system_call

KIND, SIZE, MODIFIED, IS_LINK = range(4)

# Beyond this many seconds from 1970, the local time zone is taken to be Greenwich.
LAST_ZONED_SECOND = 2**40


def _name_list(names: Iterable[bytes]) -> bytes:
    return b"".join(name + b"\0" for name in names)


@system_call("status:field:", "ms_status", [BYTES, NATURAL], SMALL)
def status(machine: Machine, name: bytearray, field: int) -> int:
    found = os.stat(path_from(name), follow_symlinks=field < IS_LINK)
    if field == KIND:
        return 0 if stat.S_ISREG(found.st_mode) else 1 if stat.S_ISDIR(found.st_mode) else 2
    if field == SIZE:
        return found.st_size
    if field == MODIFIED:
        return max(found.st_mtime_ns // 10**9, 0)
    return int(stat.S_ISLNK(found.st_mode))


@system_call("list:", "ms_list", [BYTES], NEW_BYTE_ARRAY | INT30)
def list_directory(machine: Machine, name: bytearray) -> bytes:
    return _name_list(os.listdir(path_from(name)))


@system_call("makeDirectory:", "ms_make_directory", [BYTES])
def make_directory(machine: Machine, name: bytearray) -> None:
    os.mkdir(path_from(name))


@system_call("remove:", "ms_remove", [BYTES])
def remove(machine: Machine, name: bytearray) -> None:
    path = path_from(name)
    (os.rmdir if stat.S_ISDIR(os.lstat(path).st_mode) else os.unlink)(path)


@system_call("rename:to:", "ms_rename", [BYTES, BYTES])
def rename(machine: Machine, old: bytearray, new: bytearray) -> None:
    os.rename(path_from(old), path_from(new))


@system_call("workingDirectory", "ms_working_directory", [], NEW_BYTE_ARRAY | INT30)
def working_directory(machine: Machine) -> bytes:
    return os.getcwdb()


@system_call("arguments", "ms_arguments", [], NEW_BYTE_ARRAY)
def arguments(machine: Machine) -> bytes:
    return _name_list(map(os.fsencode, machine.arguments))


@system_call("environment", "ms_environment", [], NEW_BYTE_ARRAY)
def environment(machine: Machine) -> bytes:
    return _name_list(b"%s=%s" % entry for entry in os.environb.items())


@system_call("wallClock", "ms_wall_clock", [], SMALL)
def wall_clock(machine: Machine) -> int:
    return time.time_ns()


@system_call("steadyClock", "ms_steady_clock", [], SMALL)
def steady_clock(machine: Machine) -> int:
    return time.monotonic_ns()


@system_call("offsetAt:", "ms_offset_at", [SMALL])
def offset_at(machine: Machine, second: int) -> int:
    return time.localtime(second).tm_gmtoff if abs(second) <= LAST_ZONED_SECOND else 0


@system_call("sleep:", "ms_sleep", [NATURAL])
def sleep(machine: Machine, nanoseconds: int) -> None:
    time.sleep(nanoseconds / 1e9)
