"""pasc, an optimising Pascal compiler, as a library: `check`, `build`, `run` and `load`. See docs/library.md.

The command line imports this package too, and must start at once, so each name is loaded when it is first used.
"""

TYPE_CHECKING = False
if TYPE_CHECKING:
    from pasc.driver.library.api import (
        CompileError,
        Diagnostic,
        InternalError,
        RunError,
        RunResult,
        build,
        check,
        load,
        run,
    )

__all__ = ["CompileError", "Diagnostic", "InternalError", "RunError", "RunResult", "build", "check", "load", "run"]


def __dir__() -> list[str]:
    return [*globals(), *__all__]


if not TYPE_CHECKING:

    def __getattr__(name: str) -> object:
        if name not in __all__:
            raise AttributeError(f"module 'pasc' has no attribute '{name}'")
        from pasc.driver.library import api

        return getattr(api, name)
