"""Board files as users would write them."""

from harness import ROOT

EXAMPLE = ROOT / "examples" / "board"

OWN_BOARDS = {
    "rom-68681": (EXAMPLE / "homebrew.toml").read_text(),
    "high-rom-6850": """format = 1
        rom = {start = 0xF00000, size = 0x8000}
        ram = {start = 0, size = 0x8000}
        serial = {chip = "6850", address = 0xFFFF8001, divisor = 64}
        image = {format = "srec"}""",
    "loaded-6850": """format = 1
        ram = {start = 0x2000, size = 0x6000}
        serial = {chip = "6850", address = 0xA000, stride = 1, initialise = false}""",
    "tutor-6850": """format = 1
        system = "tutor"
        ram = {start = 0x900, size = 0x7700}
        serial = {chip = "6850", address = 0x10040, initialise = false}""",
    "timed-68010": """format = 1
        clock = 10e6
        cpu = "68010"
        rom = {start = 0, size = 0x8000}
        ram = {start = 0x8000, size = 0x8000}
        serial = {chip = "6850", address = 0x20001, level = 2}
        timer = {level = 5, hertz = 5000}""",
    "own-routines": """format = 1
        sources = ["console.c"]
        rom = {start = 0, size = 0x8000}
        ram = {start = 0x8000, size = 0x8000}""",
}
CONSOLE = """#define PORT (*(volatile char *)0xE00000)
void board_put(int byte) { PORT = byte; }
int board_get(void) { return PORT; }"""
