"""Every column that is neither text nor a date must come out of pandas as numbers."""
import re
import sys
from pathlib import Path

import pandas as pd

text: set[str] = set(Path(sys.argv[1]).read_text().split())
for file in sys.argv[2:]:
    table: pd.DataFrame = pd.read_csv(file, keep_default_na=False, na_values=[""])
    for column in set(table.columns) - text:
        if re.search("(date|^start|^end|^origin)$", column):
            pd.to_datetime(table[column], format="%Y-%m-%d")
        elif len(table) > 0 and not pd.api.types.is_numeric_dtype(table[column]):
            sys.exit(f"{file}: {column} is read as {table[column].dtype}")
print("pandas read", len(sys.argv) - 2, "tables")
