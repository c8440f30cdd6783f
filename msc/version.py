"""Apart from msc/__init__.py, which is above every layer."""

__version__ = "0.1.0"
