"""The steps: read, screen, form regions, analyse, publish, report."""
