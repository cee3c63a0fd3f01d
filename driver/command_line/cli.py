"""The command line."""

import codecs
import shlex
import sys
from collections.abc import Callable
from pathlib import Path
from typing import Any

import click

from pasc.driver.common.errors import USAGE_ERROR
from pasc.driver.compiling.options import Options
from pasc.frontend.dialects import DIALECTS

_PATH = click.Path(path_type=Path, readable=False)

Command = Callable[..., Any]


def _known_encoding(_context: click.Context, _parameter: click.Parameter, name: str | None) -> str | None:
    try:
        if name is not None:
            b" ".decode(codecs.lookup(name).name, "ignore")
    except (LookupError, ValueError):
        raise click.BadParameter(f"'{name}' is not a text encoding; try cp437, cp1252 or latin-1") from None
    return name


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
    click.option("-O", "level", type=click.Choice(list("0123s")), default="2", help="Optimisation; -O2 by default."),
    click.option("--checks/--no-checks", default=None, help="Run-time checks; by default, the dialect's."),
    click.option("--target", type=click.Choice(["native", "m68k"]), help="The machine to compile for."),
    click.option("--board", metavar="NAME|FILE.toml", help="The 68000 board; sim by default."),
    click.option("-g", "debug", is_flag=True, help="Add debugging information."),
    click.option(
        "-I", "include_folders", metavar="DIR", multiple=True, type=_PATH, help="Look here for includes and units."
    ),
    click.option("--encoding", metavar="NAME", callback=_known_encoding, help="The sources' encoding, if not UTF-8."),
    click.option("--listing", metavar="FILE", type=_PATH, help="Write a listing."),
    click.option("--depfile", metavar="FILE", type=_PATH, help="Write a make rule that names every input."),
    click.option("--no-cache", is_flag=True, help="Neither use nor keep a compiled program."),
)
_link_options = _options(
    click.option("-l", "libraries", metavar="NAME", multiple=True, help="Link a system library."),
    click.option("-L", "library_folders", metavar="DIR", multiple=True, type=_PATH, help="Look here for libraries."),
    click.option("--map", "map_file", metavar="FILE", type=_PATH, help="Write the linker's map."),
)


def _read_options(target: str | None, board: str | None, no_cache: bool, **values: Any) -> Options:
    if board and target == "native":
        raise click.UsageError("--board is for --target m68k")
    target = target or ("m68k" if board else "native")
    if target == "m68k" and values.get("libraries"):
        raise click.UsageError("-l is for the host; name a 68000 archive as an input")
    return Options(target=target, board=board or "sim", **values)


def _show_version(context: click.Context, _parameter: click.Parameter, is_wanted: bool) -> None:
    if not is_wanted:
        return
    import tomllib
    from importlib import metadata

    checkout = Path(__file__).resolve().parents[2] / "pyproject.toml"
    version = (
        tomllib.loads(checkout.read_text())["project"]["version"] if checkout.exists() else metadata.version("pasc")
    )
    click.echo(f"pasc {version}")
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
@click.pass_obj
def run(line: tuple[list[str], list[str]], /, **values: Any) -> int:
    """Compile a program and run it. Its own arguments follow '--'.

    Further inputs may be Pascal units, C, assembly, objects and archives.
    """
    from pasc.driver.common import outputs
    from pasc.driver.library import commands

    words, arguments = line
    simulation = {name: values.pop(name) for name in ("cycles", "profile", "strict", "bus_log", "test_devices")}
    options = _read_options(this_cpu=True, **values)
    if any(simulation.values()) and options.target != "m68k":
        raise click.UsageError("--cycles, --profile, --strict, --bus-log and --test-device are for --target m68k")
    if log := simulation["bus_log"]:
        outputs.refuse_clashes((*options.reports, log), options.inputs)
        outputs.refuse_sources([log], ())
    return commands.run(options, arguments, None if values["no_cache"] else words, simulation)


@_pasc.command()
@_source_options
@_link_options
@click.option("-o", "output", metavar="FILE", type=_PATH, help="Where to write; '-' is standard output.")
@click.option(
    "--emit",
    type=click.Choice(["exe", "obj", "asm", "llvm", "header", "srec", "bin"]),
    help="What to make; by default an executable, or the board's usual image.",
)
@click.option(
    "--cpu", type=click.Choice(["baseline", "native"]), default="baseline", help="Any CPU of this kind, or this one."
)
def build(output: Path | None, emit: str | None, cpu: str, **values: Any) -> int:
    """Compile to an executable, or to another kind of file.

    Inputs may be Pascal programs and units, C, assembly, objects and archives.
    """
    from pasc.driver.library import commands

    options = _read_options(this_cpu=cpu == "native", **values)
    if emit in ("srec", "bin") and options.target != "m68k":
        raise click.UsageError(f"--emit {emit} is for --target m68k")
    if emit == "header" and options.target != "native":
        raise click.UsageError("--emit header describes the host's calling convention, not the 68000's")
    if options.map_file and emit in commands.UNLINKED_SUFFIXES:
        raise click.UsageError(f"--emit {emit} links nothing, so there is no map")
    commands.build(options, emit, output)
    return 0


@_pasc.command()
@_source_options
def check(**values: Any) -> int:
    """Report errors and warnings, and make no code."""
    from pasc.driver.library import commands

    commands.check(_read_options(advice=True, **values))
    return 0


@_pasc.command()
@click.option("--libs", is_flag=True, required=True, help="The flags that link the runtime with cc.")
def config(libs: bool) -> int:
    """Print what other tools need to know."""
    from pasc import runtime

    click.echo(shlex.join([runtime.STATIC_LIBRARY, *runtime.SYSTEM_LIBRARIES]))
    return 0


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
    from pasc.driver.library import commands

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

    options = Options(tuple(sources), listing=names.get("l"), error_file=names.get("e"), prompts=signs["p"] == "+")
    output = names.get("o") or sources[0].with_suffix(".obj")
    commands.compile_as_in_manual(options, output, names.get("i"), verbose=signs["q"] == "-")
    return 0


def run_command_line(words: list[str], program_arguments: list[str]) -> int:
    """This avoids click's `main`, which would give its own answers to Ctrl-C and a closed pipe."""
    try:
        if words and words[0].lower().endswith(".pas"):
            raise click.UsageError(f"a command comes first, as in: pasc run {words[0]}")
        with _pasc.make_context("pasc", list(words), obj=(words, program_arguments)) as context:
            status = _pasc.invoke(context)
    except click.exceptions.Exit as ending:
        status = ending.exit_code
    except click.ClickException as error:
        error.show()
        return USAGE_ERROR
    sys.stdout.flush()
    return int(status or 0)
