"""What can go wrong with a store."""


class StoreError(RuntimeError):
    """The database cannot be opened, read or written. Nothing was published."""

    def __init__(self, message: str, transient: bool = False) -> None:
        super().__init__(message)
        self.transient = transient
        """Whether the same call may succeed in a moment, as after a lost connection."""


class QueryError(ValueError):
    """A user's statement is wrong, or would write."""
