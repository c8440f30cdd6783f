"""Lowering: from source trees and their inferred types to typed trees.

plan, fates, layout     the result: functions, what became of each send, where state lies
planner                 which contours become functions, callees first
activations             one contour's tree
calls                   one send, as tests of class that lead to its cases
operations, intrinsics  primitives, as macros with their checks
trees                   the builder, which folds what the types decide
inlining, pruning       methods and blocks in place, and unused values gone
plain                   -O0, which leaves the source trees as they are
needs                   what a tree asks of the rest of the program
"""
