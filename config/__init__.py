"""The study file: its typed model, its defaults, and example studies."""
