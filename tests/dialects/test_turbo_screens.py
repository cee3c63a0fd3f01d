"""What a real terminal, tmux, shows when a Turbo Pascal program has ended."""

import subprocess
from pathlib import Path

import pytest
from harness import TIME_LIMIT

SCREENS = Path(__file__).parent / "screens"


def shown(here, command, *capture_options, size=(80, 25)):
    """Run a shell command in a terminal of its own. Give the rows at its end, and whether the cursor can be seen."""

    def tmux(*words):
        line = ["tmux", "-u", "-f", "/dev/null", "-S", "socket", *words]
        return subprocess.run(line, cwd=here.path, capture_output=True, check=True, timeout=TIME_LIMIT).stdout.decode()

    # tmux has drawn all that came before, once it has answered a request for the cursor's place.
    script = rf"{command}; read -rsd R -p $'\e[6n'; tmux -S socket wait-for -S done; read"
    tmux("new-session", "-d", "-x", str(size[0]), "-y", str(size[1]), "bash", "-c", script)
    try:
        tmux("wait-for", "done")
        rows = [row.rstrip() for row in tmux("capture-pane", "-p", *capture_options).splitlines()]
        return "\n".join(rows).rstrip("\n"), tmux("display-message", "-p", "#{cursor_flag}").strip() == "1"
    finally:
        tmux("kill-server")


def build(here, source):
    here.write("p.pas", source)
    here.succeed("build", "--dialect=turbo", "p.pas", "-o", "p")


@pytest.mark.parametrize("name", sorted(each.stem for each in SCREENS.glob("*.pas")))
def test_screen(here, name):
    build(here, (SCREENS / f"{name}.pas").read_bytes())
    assert shown(here, "./p")[0] == (SCREENS / f"{name}.screen").read_text("utf-8").rstrip("\n")


def test_a_larger_terminal_shows_the_same(here):
    build(here, (SCREENS / "bios_and_windows.pas").read_bytes())
    assert shown(here, "./p", size=(100, 40))[0] == (SCREENS / "bios_and_windows.screen").read_text().rstrip("\n")


def test_the_screen_starts_where_the_shell_left_off(here):
    build(here, "begin write('ab'); mem[$B800:(wherey - 1) * 160] := ord('X'); write(wherey) end.")
    assert shown(here, "seq 30; ./p", size=(80, 40))[0].endswith("29\n30\nXb25")


def test_attributes_are_colours(here):
    build(here, "begin clrscr; memw[$B800:0] := $1E41 end.")
    assert "\x1b[93m\x1b[44mA" in shown(here, "./p", "-e")[0]


def test_a_hidden_cursor_comes_back_after_an_error(here):
    build(
        here,
        """var r: array [1..10] of integer;
        begin r[1] := $0100; r[3] := $2000; intr($10, r); write('hidden'); r[1] := $0200; intr($13, r) end.""",
    )
    rows, has_cursor = shown(here, "./p")
    assert "interrupt $13 function $02" in rows
    assert has_cursor
