"""Repositories whose `BaselineOf` class says which packages make the project.

    evaluation   the little Smalltalk that baselines are written in
    specs        what a baseline declares
    addresses    Metacello's spelling of repositories
    folders      where a repository keeps its baselines and packages
    projects     a baseline with its folder
    image        ordinary packages that Pharo's image happens to hold
    assembly     reading the chosen packages in order, with their dependencies
    named        reading further classes that the code names

A baseline is never run as a program, so reading a repository does nothing but read.
"""

from msc.smalltalk.baselines.assembly import Assembly
from msc.smalltalk.baselines.named import read_named_classes

__all__ = ["Assembly", "read_named_classes"]
