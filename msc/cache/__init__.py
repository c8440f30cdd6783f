"""The per-user cache.

    entries     the folder, and the files in it
    inputs      the user's files that an entry was made from, and whether they have changed
    memo        facts about each method of a program, which spare reading it again
    bytecode    msc's own, where Python keeps none

It is disposable: whatever is missing or damaged is made again.
"""

from msc.cache.entries import compiler_stamp, folder, key_of, load, made_once, stamps, store
from msc.cache.inputs import Inputs, Traced, TracedEntry
from msc.cache.memo import Memo

__all__ = [
    "Inputs", "Memo", "Traced", "TracedEntry", "compiler_stamp", "folder", "key_of", "load",
    "made_once", "stamps", "store",
]  # fmt: skip
