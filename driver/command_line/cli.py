"""The commands and their flags. A flag's value goes to the library under the name of its keyword."""

import os
import shlex
import sys
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from typing import Any

import click

from pasc.driver.command_line import completion, interrupts, progress_line, reporting
from pasc.driver.common import progress
from pasc.driver.common.errors import USAGE_ERROR, DriverError, UsageError
from pasc.driver.compiling.options import CPUS, EMITS, LAYOUTS, LEVELS, SYNTAXES, TARGETS, Options
from pasc.driver.library import commands, keywords
from pasc.frontend.dialects import DIALECTS

_PATH = click.Path(path_type=Path, readable=False)

Command = Callable[..., Any]


def _known_encoding(_context: click.Context, _parameter: click.Parameter, name: str | None) -> str | None:
    try:
        return None if name is None else keywords.known_encoding(name)
    except UsageError as error:
        raise click.BadParameter(str(error)) from None


def _address_ranges(_context: click.Context, _parameter: click.Parameter, texts: tuple[str, ...]) -> list[range]:
    ranges = []
    for text in texts:
        try:
            first, last = (int(each, 0) for each in text.split(".."))
        except ValueError:
            raise click.BadParameter(f"'{text}' is not a range of addresses, such as 0x7000..0x70FF") from None
        if not 0 <= first <= last:
            raise click.BadParameter(f"'{text}' must rise from an address that is not negative")
        ranges.append(range(first, last + 1))
    return ranges


def _options(*options: Callable[[Command], Command]) -> Callable[[Command], Command]:
    def decorate(command: Command) -> Command:
        for option in reversed(options):
            command = option(command)
        return command

    return decorate


_source_options = _options(
    click.argument("inputs", metavar="FILE...", nargs=-1, required=True, type=_PATH),
    click.option(
        "--dialect",
        type=click.Choice(list(DIALECTS), case_sensitive=False),
        default="svs",
        help="The language; svs by default.",
    ),
    click.option("--allow", metavar="NAME,...", multiple=True, help="iso: accept these extensions, or all."),
    click.option("--pedantic", is_flag=True, help="iso: refuse all that the standard forbids."),
    click.option("--layout", type=click.Choice(LAYOUTS), help="svs, turbo, turbo7: store data as the original did."),
    click.option(
        "-O", "level", type=click.Choice(LEVELS), help="Optimisation; by default -O2, for run only where it pays."
    ),
    click.option("--checks/--no-checks", default=None, help="Run-time checks; by default, the dialect's."),
    click.option("--overflow-checks", is_flag=True, help="Stop at integer overflow, in any dialect."),
    click.option("--full-checks", is_flag=True, help="Also catch unset values, dangling pointers and wrong variants."),
    click.option("--no-warn", metavar="NAME,...", multiple=True, help="Give none of these warnings, or of all."),
    click.option("--werror", is_flag=True, help="Treat warnings about the Pascal as errors."),
    click.option("--target", type=click.Choice(TARGETS), help="The machine to compile for."),
    click.option(
        "--board", metavar="NAME|FILE.toml", shell_complete=completion.boards, help="The 68000 board; sim by default."
    ),
    click.option("-g", "debug", is_flag=True, help="Add debugging information."),
    click.option(
        "-I", "include_folders", metavar="DIR", multiple=True, type=_PATH, help="Look here for includes and units."
    ),
    click.option("--encoding", metavar="NAME", callback=_known_encoding, help="The sources' encoding, if not UTF-8."),
    click.option("--environment", metavar="FILE", type=_PATH, help="tym: an envmodule that every source may use."),
    click.option("-D", "switches", metavar="NAME", multiple=True, help="tym, turbo7: define a name for $IF or $IFDEF."),
    click.option("--listing", metavar="FILE", type=_PATH, help="Write a listing."),
    click.option("--depfile", metavar="FILE", type=_PATH, help="Write a make rule that names every input."),
    click.option("--no-cache", "cache", flag_value=False, default=True, help="Neither use nor keep compiled code."),
    click.option("--no-settings", "settings", flag_value=False, default=True, help="Read no pasc.toml."),
)
_link_options = _options(
    click.option("-j", "jobs", metavar="N", type=click.IntRange(1), help="Optimise on N cores; by default on all."),
    click.option("-l", "libraries", metavar="NAME", multiple=True, help="Link a system library."),
    click.option("-L", "library_folders", metavar="DIR", multiple=True, type=_PATH, help="Look here for libraries."),
    click.option("--map", "map_file", metavar="FILE", type=_PATH, help="Write the linker's map."),
    click.option("--call-stacks", is_flag=True, help="Let the board itself list the calls under a run-time error."),
)


def _given(values: dict[str, Any]) -> dict[str, Any]:
    """The values of the flags that were typed. The defaults of the rest must not hide what a pasc.toml says."""
    source_of = click.get_current_context().get_parameter_source
    return {name: value for name, value in values.items() if source_of(name) is not click.core.ParameterSource.DEFAULT}


def _read_options(command: str, inputs: tuple[Path, ...], **values: Any) -> Options:
    options = keywords.options_for(command, inputs, _given(values))
    return replace(options, colour=reporting.has_colour(), names_files=True)


class _Command(click.Command):
    def invoke(self, context: click.Context) -> Any:
        """Run the command, and show the library's objections to its options as click shows its own."""
        try:
            return super().invoke(context)
        except UsageError as error:
            raise click.UsageError(str(error), context) from None


def _version() -> str:
    import tomllib
    from importlib import metadata

    checkout = Path(__file__).resolve().parents[2] / "pyproject.toml"
    return tomllib.loads(checkout.read_text())["project"]["version"] if checkout.exists() else metadata.version("pasc")


def _show_version(context: click.Context, _parameter: click.Parameter, is_wanted: bool) -> None:
    if is_wanted:
        click.echo(f"pasc {_version()}")
        context.exit()


@click.group(context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100})
@click.option(
    "--version",
    is_flag=True,
    is_eager=True,
    expose_value=False,
    callback=_show_version,
    help="Show the version and exit.",
)
def _pasc() -> None:
    """An optimising Pascal compiler for this machine and for the Motorola 68000."""


_pasc.command_class = _Command


@_pasc.command()
@_source_options
@_link_options
@click.option("--cycles", is_flag=True, help="m68k: print the count of cycles.")
@click.option("--profile", is_flag=True, help="m68k: print the cycles by routine.")
@click.option("--strict", is_flag=True, help="m68k: stop at odd addresses, and start with junk in memory.")
@click.option("--bus-log", metavar="FILE", type=_PATH, help="m68k: list each read and write of a device.")
@click.option(
    "--test-device",
    "test_devices",
    metavar="FIRST..LAST",
    multiple=True,
    callback=_address_ranges,
    help="m68k: put a device whose reads keep changing at these addresses.",
)
@click.option(
    "--gdb", "gdb_port", metavar="PORT", type=click.IntRange(0, 65535), help="m68k: wait for gdb on this local port."
)
@click.pass_obj
def run(line: tuple[list[str], list[str]], /, **values: Any) -> int:
    """Compile a program and run it. Its own arguments follow '--'.

    Further inputs may be Pascal units, C, assembly, objects and archives.
    """
    words, arguments = line
    options = _read_options("run", **values)
    with reporting.showing_errors(options):
        start = commands.prepare_to_run(options, reporting.show, cache_key=words)
    if options.target == "native":
        interrupts.stop_watching()  # Python would not hear of one until the program had ended
    return start(arguments, None)


class _DebugCommand(_Command):
    def parse_args(self, context: click.Context, args: list[str]) -> list[str]:
        """Set aside gdb's options and the program's arguments."""
        from pasc.driver.debugger.words import sort_out

        options = [each for each in self.get_params(context) if isinstance(each, click.Option)]
        words = sort_out(args, {name: not it.is_flag for it in options for name in (*it.opts, *it.secondary_opts)})
        context.obj = words.for_gdb, words.for_program
        return super().parse_args(context, words.own)


@_pasc.command(cls=_DebugCommand)
@_source_options
@_link_options
@click.option("--strict", is_flag=True, help="m68k: stop at odd addresses, and start with junk in memory.")
@click.pass_obj
def debug(line: tuple[list[str], list[str]], /, **values: Any) -> int:
    """Compile a program for debugging, at -O0 by default, and stop before it starts in gdb.

    Other options, such as -x FILE, go to gdb. The program's own arguments follow '--'.
    """
    gdb_options, arguments = line
    options = _read_options("run", **values)
    with reporting.showing_errors(options):
        start = commands.prepare_to_debug(options, gdb_options, reporting.show)
    return start(arguments, None)


@_pasc.command()
@_source_options
@_link_options
@click.option("-o", "output", metavar="FILE", type=_PATH, help="Where to write; '-' is standard output.")
@click.option(
    "--emit",
    type=click.Choice(EMITS),
    help="What to make; by default an executable, or the board's usual image.",
)
@click.option("--syntax", type=click.Choice(SYNTAXES, case_sensitive=False), help="m68k: the syntax of --emit asm.")
@click.option("--cpu", type=click.Choice(CPUS), default="baseline", help="Any CPU of this kind, or this one.")
@click.option("--dump-after", metavar="PASS", help="Show the program as it stands after a pass, and stop.")
def build(**values: Any) -> int:
    """Compile to an executable, or to another kind of file.

    Inputs may be Pascal programs and units, C, assembly, objects and archives.
    """
    options = _read_options("build", **values)
    with reporting.showing_errors(options):
        commands.build(options, reporting.show)
    return 0


@_pasc.command()
@_source_options
def check(**values: Any) -> int:
    """Report errors and warnings, and make no code."""
    options = _read_options("check", **values)
    with reporting.showing_errors(options):
        commands.check(options, reporting.show)
    return 0


@_pasc.command()
@click.option("--libs", is_flag=True, required=True, help="The flags that link the runtime with cc.")
@click.option("--board", metavar="NAME|FILE.toml", help="Those for this board, and for m68k-linux-gnu-gcc.")
@click.option("--target", type=click.Choice(TARGETS), help="m68k alone means the board sim.")
def config(libs: bool, board: str | None, target: str | None) -> int:
    """Print what other tools need to know."""
    options = keywords.options_for("build", [Path()], {"board": board, "target": target, "settings": False})
    with reporting.showing_errors(options):
        click.echo(shlex.join(commands.link_flags(options)))
    return 0


@_pasc.command()
@click.option("--dialect", type=click.Choice(list(DIALECTS), case_sensitive=False), help="In place of pasc.toml's.")
@click.option("-I", "include_folders", metavar="DIR", multiple=True, type=_PATH, help="Also look here for includes.")
@click.option("--stdio", is_flag=True, hidden=True, expose_value=False)  # which some editors always pass
def lsp(**values: Any) -> int:
    """Be an editor's language server, on standard input and output."""
    from importlib.util import find_spec

    if find_spec("pygls") is None:
        raise DriverError("the language server needs pygls: install pasc with its extra 'lsp', or pip install pygls")
    from pasc.driver.editor import server

    return server.serve(_version(), _given(values))


@_pasc.command(context_settings={"ignore_unknown_options": True, "help_option_names": ["--help"]})
@click.argument(
    "words", metavar="PROG.pas [+q|-q] [+p|-p] [-lNAME] [-eNAME] [-iNAME] [-oNAME]", nargs=-1, type=click.UNPROCESSED
)
def pascal(words: tuple[str, ...]) -> int:
    """Compile one file to PROG.obj, with the flags of the SVS manual.

    \b
    -q       name each routine that is compiled; +q, the default, is quiet
    +p       ask after each error whether to go on; -p, the default, does not
    -lNAME   write a listing
    -eNAME   write the errors to a file too
    -iNAME   write the intermediate code, which is LLVM IR
    -oNAME   name the object
    """
    sources, names, signs = [], {}, {"q": "+", "p": "-", "f": "-"}
    for word in words:
        sign, letter, rest = word[:1], word[1:2].lower(), word[2:]
        if sign not in ("+", "-"):
            sources.append(Path(word) if Path(word).suffix else Path(f"{word}.pas"))
        elif letter in signs and not rest:
            signs[letter] = sign
        elif sign == "-" and letter in ("l", "e", "i", "o") and rest:
            names[letter] = Path(rest)
        else:
            raise click.UsageError(f"'{word}' is not an option of this command")
    if len(sources) != 1:
        raise click.UsageError("name one Pascal file")
    if signs["f"] == "+":
        raise click.UsageError("+f is for the Sky floating-point board, which pasc does not support")

    def on_routine(line: int, name: str) -> None:
        if signs["q"] == "-":
            print(f"{line:6}  {name}")

    output = names.get("o") or sources[0].with_suffix(".obj")
    options = _read_options("build", tuple(sources), listing=names.get("l"), output=output)
    options = replace(options, error_file=names.get("e"))
    with reporting.showing_errors(options, prompts=signs["p"] == "+"):
        commands.compile_as_in_manual(options, names.get("i"), reporting.show, on_routine)
    return 0


def run_command_line(words: list[str], program_arguments: list[str]) -> int:
    """Run a command, but not by click's `main`, which would give its own answers to Ctrl-C and a closed pipe."""
    watched = progress.watcher.set(progress_line.watching)
    try:
        if not words and os.environ.get(completion.VARIABLE):
            return completion.answer(_pasc)
        if words and words[0].lower().endswith(".pas"):
            raise click.UsageError(f"a command comes first, as in: pasc run {words[0]}")
        with _pasc.make_context("pasc", list(words), obj=(words, program_arguments)) as context:
            status = _pasc.invoke(context)
    except click.exceptions.Exit as ending:
        status = ending.exit_code
    except click.ClickException as error:
        error.show()
        return USAGE_ERROR
    finally:
        progress.watcher.reset(watched)
    sys.stdout.flush()
    return int(status or 0)
