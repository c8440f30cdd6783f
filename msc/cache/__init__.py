"""The per-user cache. It is disposable: whatever is missing or damaged is made again.

entries     the folder, and the files in it
inputs      the user's files that an entry was made from, and whether they have changed
bytecode    msc's own, where Python keeps none
"""

from msc.cache.entries import compiler_stamp, folder, key_of, load, made_once, stamps, store
from msc.cache.inputs import Inputs, Traced, TracedEntry

__all__ = [
    "Inputs", "Traced", "TracedEntry", "compiler_stamp", "folder", "key_of", "load", "made_once",
    "stamps", "store",
]  # fmt: skip
