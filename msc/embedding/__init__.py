"""Smalltalk from Python: `msc.load`.

    loading     from a path to a running module, by either back end
    compiled    the bridge to a shared library, through cffi

The handles and conversions are msc.foreign's, and msc.backend.shared builds the library.
"""
