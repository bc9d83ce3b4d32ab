"""Timings beside the peers. A module here has ``peers()``, ``scale()`` for its large jobs, or both."""
