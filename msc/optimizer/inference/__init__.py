"""Type inference. solver.py opens with the algorithm."""
