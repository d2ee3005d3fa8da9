"""What each station's own record says: its tests, its estimates and its non-stationary models."""
