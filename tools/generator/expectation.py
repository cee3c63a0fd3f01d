"""What a generator knows that its program must do."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Expectation:
    output: tuple[str, ...]  # its words, since the dialects space them differently
    failing_line: int | None = None  # of an index check that must fail
    bus_log: str | None = None
