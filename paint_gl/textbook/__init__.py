"""The algorithms as textbooks give them: plain Python generators that yield every step.

The inspector shows these. Drawing uses their compiled twins one folder up, and tests hold the two equal.
"""
