"""L-moment statistics on arrays."""
