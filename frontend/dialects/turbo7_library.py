"""The names of Turbo Pascal 7's standard units, each with its entry in `pasc.frontend.standard`."""

from pasc.frontend.dialects.model import StandardUnit, predeclared_names, standard_routines
from pasc.frontend.dialects.turbo import SCREEN_CONSTANTS

_MODULES = ("crt", "dos", "ending", "files", "memory", "names", "numbers", "strings", "transfers")
LIBRARIES = tuple(f"turbo7.{name}" for name in _MODULES)  # beyond version 3's


def _entries(prefix: str, names: str) -> dict[str, str]:
    return {name: prefix + name for name in names.split()}


# ---- System

_OF_VERSION_3 = """
    flush truncate eof eoln seekeof seekeoln exit int frac upcase paramcount paramstr move fillchar freemem
    ptr mem cseg dseg sseg"""
_OF_VERSION_7 = """
    assign reset rewrite append close erase rename settextbuf ioresult chdir mkdir rmdir getdir
    read readln write writeln seek filepos filesize blockread blockwrite
    trunc round random randomize pos copy insert str val
    getmem mark release memavail maxavail heaporg heapptr seg ofs memw meml prefixseg halt runerror"""
_ROUTINES = standard_routines(
    "concat delete", **_entries("turbo_", _OF_VERSION_3), **_entries("turbo7_", _OF_VERSION_7)
)
ROUTINES = {name: entry for name, entry in _ROUTINES.items() if name not in ("get", "put", "page")}

SYSTEM_CONSTANTS = {"maxlongint": 2**31 - 1, "seg0040": 0x40, "sega000": 0xA000, "segb000": 0xB000, "segb800": 0xB800}
VARIABLES = predeclared_names(
    *("input", "output", "pi", "exitproc", "exitcode", "erroraddr", "heaperror", "inoutres"),
    randseed="turbo7_longint",
    **dict.fromkeys(("filemode", "test8086", "test8087"), "turbo7_byte"),
    **dict.fromkeys(SYSTEM_CONSTANTS, "turbo7_constant"),
)

# ---- Crt and WinCrt, most of which is version 3's

CRT_CONSTANTS = SCREEN_CONSTANTS | {"blink": 128, "co40": 1, "co80": 3, "mono": 7, "font8x8": 256}
_SCREEN = "clrscr clreol insline delline gotoxy wherex wherey window textcolor textbackground sound nosound normvideo"
_CRT = StandardUnit(
    routines=_entries("turbo_", _SCREEN)
    | _entries("turbo7_", "assigncrt delay highvideo keypressed lowvideo readkey textmode"),
    variables=dict.fromkeys(CRT_CONSTANTS, "turbo7_constant")
    | dict.fromkeys(("checkbreak", "checkeof", "checksnow", "directvideo"), "turbo7_boolean")
    | dict.fromkeys(("lastmode", "windmin", "windmax"), "turbo7_word")
    | {"textattr": "turbo7_byte"},
)

# ---- Dos, which has the runtime's functions under names that start with an underscore

DOS_SERVICES = """
    now set_date set_time find_first find_next describe disk_space current_folder
    file_name protect set_file_time environment exec"""
_DOS = StandardUnit(
    routines=_entries("turbo_", "intr msdos"),
    own_routines={f"_{name}": f"dos_{name}" for name in DOS_SERVICES.split()},
)

UNITS = {"crt": _CRT, "wincrt": _CRT, "dos": _DOS} | dict.fromkeys(("overlay", "printer", "strings"), StandardUnit())
