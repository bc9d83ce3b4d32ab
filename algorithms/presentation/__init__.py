"""Styles, figures and the report."""
