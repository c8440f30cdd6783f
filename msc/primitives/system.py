"""The standard streams and open files, and the end of a program.

A failure is answered as the negative of its errno. Handles 0, 1 and 2 stand for whatever
sys.stdin, sys.stdout and sys.stderr are at the time.
"""

from __future__ import annotations

import contextlib
import errno
import fcntl
import functools
import io
import itertools
import os
import stat
import sys
from collections.abc import Callable, Sequence
from typing import IO, Any

from msc.objects import Machine, ProgramExit, Value
from msc.primitives.kinds import (
    BOOLEAN,
    BYTE,
    BYTES,
    CHARACTER,
    INT30,
    NATURAL,
    NEVER,
    NEW_BYTE_ARRAY,
    NEW_STRING,
    SMALL,
    TEXT,
    UNUSED,
    Kind,
)
from msc.primitives.registry import Effect, primitive
from msc.primitives.text import utf8_decoded, utf8_encoded

STDIN, STDOUT, STDERR = range(3)
BUFFER_SIZE = 65536

Body = Callable[..., Value]


def system_call(
    selector: str, c_name: str, takes: Sequence[Kind] = (), answers: Kind = INT30
) -> Callable[[Body], Body]:
    """Registers a primitive of OperatingSystem, whose body is given the machine and may raise."""

    def register(body: Body) -> Body:
        @functools.wraps(body)
        def answering_failure(machine: Machine, *operands: Value) -> Value:
            try:
                result = body(machine, *operands)
            except BrokenPipeError:
                raise ProgramExit(0) from None
            except OSError as error:
                return _failure(error)
            return 0 if result is None else result

        effects = Effect.CHANGES | Effect.NEEDS_MACHINE
        owner = "OperatingSystem class"
        primitive(owner, selector, c_name, [UNUSED, *takes], answers, effects)(answering_failure)
        return body

    return register


def _failure(error: OSError) -> int:
    return -(error.errno or errno.EIO)


def _error(number: int) -> OSError:
    return OSError(number, os.strerror(number))


def path_from(name: bytearray) -> bytes:
    if 0 in name:
        raise _error(errno.EINVAL)
    return bytes(name)


class Channel:
    """An open file or a standard stream."""

    def __init__(self, name: bytes, stream: Callable[[], IO[Any] | None], writes: bool) -> None:
        self.name = name
        self.writes = writes
        self._stream = stream
        self.unreported: OSError | None = None  # from a flush that the program did not ask for

    @property
    def stream(self) -> Any:
        stream = self._stream()
        if stream is None or stream.closed:
            raise _error(errno.EBADF)
        return stream

    def read(self) -> bytes:
        source = getattr(self.stream, "buffer", self.stream)
        if isinstance(source, io.TextIOBase):
            return utf8_encoded(source.read(BUFFER_SIZE))
        return bytes(getattr(source, "read1", source.read)(BUFFER_SIZE))

    def write_text(self, text: str) -> None:
        """Goes through the stream's own buffer, to keep in step with what Python prints."""
        stream = self.stream
        if isinstance(stream, io.TextIOWrapper) and stream.encoding != "utf-8":
            self._attempt(lambda: stream.reconfigure(encoding="utf-8", errors=stream.errors))
        self._attempt(stream.write, text if text.isascii() else utf8_encoded(text).decode())

    def write_bytes(self, content: bytes) -> None:
        stream = self.stream
        if not hasattr(stream, "buffer"):
            self.write_text(utf8_decoded(content))
            return
        # Bytes must wait for the text before them, and later text is not held back again.
        if not getattr(stream, "write_through", True):
            self._attempt(lambda: stream.reconfigure(write_through=True))
        self._attempt(stream.buffer.write, content)

    def flush(self) -> None:
        if self._stream() is not None:
            self._attempt(self.stream.flush)

    def _attempt(self, operation: Callable[..., object], *arguments: object) -> None:
        earlier, self.unreported = self.unreported, None
        if earlier:
            raise earlier
        try:
            operation(*arguments)
        except OSError:
            self._discard_buffer()
            raise

    def _discard_buffer(self) -> None:
        """Python would try again, at the latest on exit, and report the same loss twice."""
        descriptor = self.stream.fileno()
        saved = os.dup(descriptor)
        with open(os.devnull, "wb") as sink:
            os.dup2(sink.fileno(), descriptor)
        self.stream.flush()
        os.dup2(saved, descriptor)
        os.close(saved)


def _channels(machine: Machine) -> dict[int, Channel]:
    if Channel not in machine.resources:
        machine.resources[Channel] = {
            STDIN: Channel(b"standard input", lambda: sys.stdin, writes=False),
            STDOUT: Channel(b"standard output", lambda: sys.stdout, writes=True),
            STDERR: Channel(b"standard error", lambda: sys.stderr, writes=True),
        }
    channels: dict[int, Channel] = machine.resources[Channel]
    return channels


def _channel(machine: Machine, handle: int, writes: bool | None = None) -> Channel:
    channel = _channels(machine).get(handle)
    if channel is None or writes not in (None, channel.writes):
        raise _error(errno.EBADF)
    return channel


def _show_output_so_far(machine: Machine) -> None:
    output = _channel(machine, STDOUT)
    try:
        output.flush()
    except BrokenPipeError:
        raise
    except OSError as error:
        output.unreported = error


def _write(machine: Machine, handle: int, write: Callable[[Channel], None]) -> None:
    channel = _channel(machine, handle, writes=True)
    if handle == STDERR:
        _show_output_so_far(machine)
    write(channel)
    if handle == STDERR:
        channel.flush()


@system_call("open:forWriting:", "ms_open", [BYTES, BOOLEAN])
def open_file(machine: Machine, name: bytearray, writes: bool) -> int:
    file: IO[Any]
    if writes:
        file = open(path_from(name), "a", BUFFER_SIZE, "utf-8", newline="")  # noqa: SIM115
    else:
        file = open(path_from(name), "rb", buffering=0)  # noqa: SIM115
    channels = _channels(machine)
    handle = next(each for each in itertools.count() if each not in channels)
    channels[handle] = Channel(b"'%s'" % name, lambda: file, writes)
    return handle


@system_call("close:", "ms_close", [SMALL])
def close_file(machine: Machine, handle: int) -> None:
    """The standard streams stay open."""
    channel = _channel(machine, handle)
    if handle > STDERR:
        del _channels(machine)[handle]
        channel.stream.close()


@system_call("read:", "ms_read", [SMALL], NEW_BYTE_ARRAY | INT30)
def read(machine: Machine, handle: int) -> bytes:
    channel = _channel(machine, handle, writes=False)
    if handle == STDIN:
        _show_output_so_far(machine)
    return channel.read()


@system_call("seek:to:", "ms_seek", [SMALL, NATURAL])
def seek(machine: Machine, handle: int, position: int) -> None:
    stream = _channel(machine, handle, writes=False).stream
    if not stream.seekable():
        raise _error(errno.ESPIPE)
    getattr(stream, "buffer", stream).seek(position)


@system_call("writeCharacter:to:", "ms_write_character", [CHARACTER, SMALL])
@system_call("writeText:to:", "ms_write_text", [TEXT, SMALL])
def write_text(machine: Machine, text: str, handle: int) -> None:
    _write(machine, handle, lambda channel: channel.write_text(text))


@system_call("writeBytes:to:", "ms_write_bytes", [BYTES, SMALL])
def write_bytes(machine: Machine, content: bytearray, handle: int) -> None:
    _write(machine, handle, lambda channel: channel.write_bytes(bytes(content)))


@system_call("flush:", "ms_flush", [SMALL])
def flush(machine: Machine, handle: int) -> None:
    _channel(machine, handle, writes=True).flush()


def _regular_file(machine: Machine, handle: int) -> int | None:
    """The descriptor, once all is written, if it is a regular file that the program opened."""
    channel = _channel(machine, handle, writes=True)
    if handle <= STDERR or not stat.S_ISREG(os.fstat(channel.stream.fileno()).st_mode):
        return None
    channel.flush()
    return int(channel.stream.fileno())


@system_call("truncate:to:", "ms_truncate", [SMALL, NATURAL])
def truncate(machine: Machine, handle: int, size: int) -> None:
    if (descriptor := _regular_file(machine, handle)) is not None:
        os.ftruncate(descriptor, size)


@system_call("overwrite:from:", "ms_overwrite", [SMALL, NATURAL])
def overwrite(machine: Machine, handle: int, position: int) -> None:
    if (descriptor := _regular_file(machine, handle)) is not None:
        flags = fcntl.fcntl(descriptor, fcntl.F_GETFL)
        fcntl.fcntl(descriptor, fcntl.F_SETFL, flags & ~os.O_APPEND)
        os.lseek(descriptor, position, os.SEEK_SET)


@system_call("describeFailure:", "ms_describe_failure", [SMALL], NEW_STRING)
def describe_failure(machine: Machine, failure: int) -> str:
    return os.strerror(-failure if -4096 < failure < 0 else errno.EINVAL)


@system_call("exit:", "ms_exit", [BYTE], NEVER)
def exit_program(machine: Machine, status: int) -> None:
    raise ProgramExit(status)


def flush_all(machine: Machine) -> bool:
    """Answers false, having said why, if output was lost. A closed pipe is no loss."""
    complete = True
    channels = _channels(machine)
    for _, channel in sorted(channels.items()):
        try:
            if channel.writes:
                channel.flush()
        except BrokenPipeError:
            pass
        except OSError as error:
            complete = False
            reason = describe_failure(machine, _failure(error)).encode()
            with contextlib.suppress(OSError):
                channels[STDERR].write_bytes(
                    b"error: cannot write to %s: %s\n" % (channel.name, reason)
                )
                channels[STDERR].flush()
    return complete
