"""The largest problem that each analysis takes. This module imports nothing, so the toolbox can cite it."""

MAX_ROWS = 5_000_000
MAX_FILE_BYTES = 500_000_000
MAX_GROUPS = 1_000
MAX_SIMULATIONS = 1_000_000

MAX_SADIE_UNITS = 10_000
MAX_SURVEYS = 100
