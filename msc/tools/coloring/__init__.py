"""What `msc colors` shows.

    tables  the two cache tables of some classes, as plain data
    text    those as a grid for the terminal
    html    those as one page

Each form is imported only if it is wanted, since rich and Jinja2 are slow to load.
"""
