"""The largest problem that each analysis takes. This module imports nothing, so the toolbox can cite it."""

MAX_ROWS = 5_000_000
MAX_FILE_BYTES = 500_000_000
MAX_GROUPS = 1_000
MAX_SIMULATIONS = 1_000_000

# Counts in sample units.
MAX_SADIE_UNITS = 10_000
MAX_SADIE_VALUES = 50_000_000  # units times simulations
MAX_SURVEYS = 100
MAX_QUADRATS = 1_000_000

# Mapped individuals.
MAX_POINTS = 1_000_000
MAX_SCALES = 2_000
MAX_TYPE_PAIRS = 5_000
MAX_SAVED_POINTS = 20_000_000  # points times simulations, in a file of patterns
MAX_ORDER = 100
MAX_INDIVIDUALS = 20_000  # that SADIE moves
MAX_MOVED_POINTS = 25_000_000  # individuals times simulations
MAX_PATTERNS = 100_000  # simulations, for neighbour distances and SADIE's moves

# Values at locations.
MAX_LOCATIONS = 500_000
MAX_RASTER_CELLS = 25_000_000
