"""The C back end: from the optimiser's plan to an executable.

    names, literals     C names and text; literals as static objects
    statics             the numbers and names of classes, selectors, constants and sites
    captures            which variables closures capture, and which of those need a context
    functions           the Emitter that nodes write one function's macros to
    definitions         the functions of one unit
    units               -O0's units of methods, which are cached one by one
    conversions         changes of form, and tests of class
    tables              the coloured tables, holding only what the program can send
    dictionaries        the same, hashed, for the other dispatchers
    expectations        the types that `--assert-types` checks, as static data
    debugging           frames, lines and symbols for -g
    foreign, shared     the user's own primitives, and what Python loads
    generation          the files
    rendering           the templates that they are made from
    library             the general library as C, made once and cached
    processes           running commands, several at once
    flags, tracing      what the C compiler is told, and which files it reads
    toolchain           the C compiler, and its cached work
    progress            the stage and the time so far, on a terminal
    build               the steps of a build
    executables         those that `msc run` keeps in the cache

Generated files hold only macros: runtime_c/code.h and runtime_c/access.h define them.
"""
