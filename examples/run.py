"""Print the answer to a query: python examples/run.py QUERY.sql [WAREHOUSE]"""

import sys
from pathlib import Path

import duckdb

if len(sys.argv) not in (2, 3):
    sys.exit(__doc__)
with duckdb.connect(sys.argv[2] if sys.argv[2:] else "suikei.duckdb", read_only=True) as connection:
    connection.sql(Path(sys.argv[1]).read_text(encoding="utf-8")).show(max_rows=100, max_width=1000)
