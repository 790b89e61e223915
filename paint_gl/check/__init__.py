"""Checks a student's `cg_algorithms.py` against the mathematics. `docs/checking.md` gives the rules.

`checker.py` is the way in. It takes calls from `subjects/`, has `hand_in.py` make them in a child process,
and shrinks the first that goes wrong. Nothing here draws with the Pen, so no kernel has to be compiled.
"""
