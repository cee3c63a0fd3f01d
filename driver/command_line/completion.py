"""Completion for bash, zsh and fish. A shell asks for it by setting `_PASC_COMPLETE`, as click has it."""

import os

import click

VARIABLE = "_PASC_COMPLETE"


def answer(commands: click.Command) -> int:
    """Print the script that sets completion up, or the words that could come next."""
    from click.shell_completion import shell_complete

    if status := shell_complete(commands, {}, "pasc", VARIABLE, os.environ[VARIABLE]):
        raise click.UsageError(f"{VARIABLE} must be bash_source, zsh_source or fish_source")
    return status


def boards(_context: click.Context, _parameter: click.Parameter, start: str) -> list[object]:
    """Offer the built-in boards or, if the word can be none of them, files."""
    from click.shell_completion import CompletionItem

    from pasc.driver.boards.description import built_in_boards

    return [name for name in built_in_boards() if name.startswith(start)] or [CompletionItem(start, type="file")]
