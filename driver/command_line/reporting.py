"""Showing diagnostics."""

import os
import sys

from pasc.frontend.diagnostics import ERROR_LIMIT, Diagnostic
from pasc.frontend.pipeline import Translation


def rendered(messages: list[Diagnostic]) -> str:
    colour = sys.stderr.isatty() and "NO_COLOR" not in os.environ and os.environ.get("TERM") != "dumb"
    return "".join(f"{message.render(colour)}\n" for message in messages)


def show_errors(translation: Translation, prompts: bool) -> None:
    errors = translation.diagnostics.report()
    for error in errors:
        sys.stderr.write(rendered([error]))
        if prompts and not _user_goes_on():
            return
    if len(errors) >= ERROR_LIMIT:
        print(f"{translation.source.name}: stopped after {ERROR_LIMIT} errors", file=sys.stderr)


def _user_goes_on() -> bool:
    print("Press Enter to go on, or Q and Enter to stop: ", end="", file=sys.stderr, flush=True)
    return not sys.stdin.readline().strip().lower().startswith(("q", "\x1b"))
