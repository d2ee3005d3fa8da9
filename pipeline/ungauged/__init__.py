"""Quantiles at places without a gauge, from a published analysis."""
