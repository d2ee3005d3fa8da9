"""The studies that `regfreq demo` runs."""
