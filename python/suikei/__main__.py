import sys

from suikei.cli import main

sys.exit(main())
