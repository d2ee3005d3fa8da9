"""Groups stations into regions."""
