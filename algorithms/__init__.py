"""The Processing algorithms: parameters in, ``core`` called, outputs out.

QGIS imports these modules when it starts, so they import the statistics and the figures only when they run.
"""
