"""The parts of the public Canvas, a file for each subject. `core` has what they share."""
