"""Where a program meets its user's C and Python.

    companions      what the two kinds of file of primitives have in common
    c_sources       what NAME.primitives.c defines and can do, read without a C compiler
    python_bodies   loading NAME.primitives.py, and finding each primitive's function
    handles         Smalltalk's objects as Python sees them
    bridge          the conversions, for either back end

Nothing here knows a back end. msc.interpreter runs the Python, msc.backend.foreign compiles the C,
and msc.embedding loads whole modules into Python.
"""
