"""Layers and files to arrays, and results to layers and files."""
