"""The interpreter. Nodes do the evaluating; this package holds what a running program has:
its cache tables, class objects, literals and constants, and its side of the bridge to Python."""

from msc.interpreter.machine import Interpreter

__all__ = ["Interpreter"]
