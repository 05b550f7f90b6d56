"""The one error that the runner shows to users as a message."""


class CannotRun(Exception):
    """The command cannot do its job: bad input, or an adapter that does not start. Exit 2."""
