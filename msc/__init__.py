"""msc, a compiler for Modular Smalltalk."""

__version__ = "0.1.0"
