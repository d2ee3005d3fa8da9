"""The error for whatever a user must correct before a run can start."""


class InputError(ValueError):
    """A command, study or input file is refused. The message names the file, the line or key, and the cure."""
