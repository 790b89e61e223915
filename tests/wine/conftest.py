"""The window of the Windows build, under Wine. `make test-windows` sets these tests up, and nothing else runs them."""

import os

collect_ignore_glob = [] if os.environ.get("PAINT_GL_WINE") else ["*"]
