"""Rooftree's errors. Each message names the cause, and what the user can do about it."""


class RooftreeError(Exception):
    """The base of every error that is not a bug."""


class InputError(RooftreeError):
    """A file or layer is missing, damaged, ambiguous or past a limit."""


class SettingError(RooftreeError):
    """A parameter's value cannot be used."""


class UnknownName(SettingError, KeyError):
    """A result has no layer or column of the name that was asked for."""

    __str__ = Exception.__str__  # that of KeyError would quote the whole message


class OutputError(RooftreeError):
    """A result or a work file cannot be written."""


class ClusterError(RooftreeError):
    """A Dask scheduler or one of its workers cannot do the job."""


class DependencyError(RooftreeError):
    """A library that the job needs is missing or cannot be installed."""


class Cancelled(RooftreeError):
    """The user stopped the run."""


class RooftreeWarning(UserWarning):
    """The result may be wrong or incomplete. It is how a Python caller with no `progress` of its own is told."""
