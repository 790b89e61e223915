import sys

from paint_gl.cli import main

sys.exit(main())
