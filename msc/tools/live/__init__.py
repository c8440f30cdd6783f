"""Changing a program while it runs.

    workspace   the names that are known at the prompt
    program     linking declarations that replace earlier ones
    rebinding   bringing methods that are already resolved up to date
    snapshot    the program as it was, to compare with or go back to
    recoloring  making the same change to the interpreter's cache tables
    migration   giving existing objects their classes' new state
    system      a change as a whole: all of these happen, or none

A class keeps its identity when it is declared again, so its instances and subclasses follow it.
"""

from msc.tools.live.system import Change, LiveSystem

__all__ = ["Change", "LiveSystem"]
