"""Reading and writing files. `documents` has `load` and `save`."""
