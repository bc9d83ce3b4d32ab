"""Timings beside the peers. Every module here has ``peers()``, and ``scale()`` if it has a large job."""
