"""The per-region steps: test, choose a distribution, fit."""
