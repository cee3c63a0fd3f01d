"""Entries that are other entries with a small difference."""

from dataclasses import replace

from pasc.frontend.standard.table import FUNCTIONS, PROCEDURES, Entry, Invocation, Result, Table
from pasc.frontend.tokens import Switch
from pasc.frontend.tree import typed


def allow_as_statement(name: str) -> None:
    """Enter a function as a procedure too, which drops its result."""
    entry = FUNCTIONS[name]
    PROCEDURES[name] = Entry(lambda call: typed.Evaluate(call.at, entry.check(call)), entry.least, entry.most)


def without_check(name: str, switch: Switch) -> None:
    """Enter one of version 3's routines as version 7's, which never makes a certain check of its own."""
    if f"turbo_{name}" in FUNCTIONS:
        _enter_without(FUNCTIONS, name, switch)
    else:
        _enter_without(PROCEDURES, name, switch)


def _enter_without(table: Table[Result], name: str, switch: Switch) -> None:
    old = table[f"turbo_{name}"]

    def check(call: Invocation) -> Result:
        return old.check(replace(call, at=replace(call.at, switches=call.at.switches - {switch})))

    table[f"turbo7_{name}"] = Entry(check, old.least, old.most)
