"""The REPL and the debugger.

    entries     where an entry ends, and what kind it is
    console     reading entries and writing answers, on a pipe
    terminal    the same on a terminal, with prompt_toolkit
    completion  what may follow the text that has been typed
    evaluation  expressions, among the workspace's variables and in a frame
    frames      the stack, as a person sees it
    stepping    stopping at statements
    debugger    its commands
    session     the REPL's loop, and entries that change the program
    commands    the REPL's commands
    saving      what has been declared at the prompt, as a module

Only `terminal` and the browser import prompt_toolkit, Pygments or rich, and only when used.
"""
