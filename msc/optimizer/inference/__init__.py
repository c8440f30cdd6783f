"""Type inference. solver.py opens with the algorithm.

shapes, integers        what a type is
contours, usage         the unit of analysis, and what is known of a block before any
solver                  the worklist
flow, narrowing         one contour's tree, and what its tests show
sends, specialization   the methods that a send can run, and which callers share a contour
rules, operands         what each primitive answers
outside, reach          what escapes, and which methods general code can then run
prediction, partitions  the likely receivers of a send in general code
payoff                  whether a method that is guessed is copied, called or left to the table
numeric_entries         typed code for the integers that Python passes
arms                    whether general code must make the blocks of `ifTrue:`
prebuilt, assumptions   which pieces of the general library a program can use
"""
