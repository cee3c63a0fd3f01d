"""What a generator knows that its program must do."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Expectation:
    output: tuple[str, ...]  # its words, since the dialects space them differently
    failing_line: int | None = None  # of an index check that must fail
    bus_log: str | None = None


@dataclass(frozen=True)
class Report:
    """The run-time error with which the full checks must end a program."""

    line: int
    words: str
