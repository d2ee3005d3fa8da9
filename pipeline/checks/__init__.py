"""Checks that look across regions or runs, and so are redone in every run."""
