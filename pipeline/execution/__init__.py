"""How steps are run: a run's life in the store, who maps the work, and the reuse of stored results."""
