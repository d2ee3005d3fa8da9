"""Regional frequency analysis as a data pipeline."""
