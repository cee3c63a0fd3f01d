"""Turbo Pascal's keyboard and screen on a pseudo-terminal, which every kind of exit must leave as it was."""

import fcntl
import os
import select
import signal
import subprocess
import termios
import time

import pytest
from harness import PASC, TIME_LIMIT, Folder

RESET_COLOURS = b"\x1b[0m"

PROGRAM = """
var key: char; p: ^integer; i: integer; s: string[20];
procedure deeper; var room: array [1..500] of integer; begin room[i] := i; deeper; write(room[ord(key)]) end;
begin
  clrscr; textcolor(red); write('ready');
  read(kbd, key);
  i := 1;
  case key of
    'h': halt(3);
    'n': begin p := nil; p^ := 1 end;
    's': deeper;
    'k': begin
           repeat read(kbd, key); write('<', ord(key), '>') until key = 'q';
           write(keypressed)
         end;
    'l': begin buflen := 5; write('name?'); readln(s); write('[', s, ']') end;
    'b': begin gotoxy(1, 2); write(#201#205, 'é':3, #130); i := wherex; write(i); readln(s); write(length(s)) end;
    'c': begin write(#27'[7;12H'); i := wherex; write('<', i, ',', wherey, '>') end;
    'w': begin window(11, 3, 14, 4); clrscr; write('abcdefghi'); i := wherex; write(i) end
  end
end.
"""

WAYS = {
    "exe": ["./program"],
    "jit": [*PASC, "run", "--dialect=turbo", "program.pas"],
    "m68k": [*PASC, "run", "--dialect=turbo", "--target=m68k", "program.pas"],
}


class Terminal:
    """A program that has a pseudo-terminal to itself, and has shown its first prompt."""

    def __init__(self, command, folder):
        self.master, self.slave = os.openpty()
        self.first_mode = self.mode()
        self.shown = b""
        streams = dict.fromkeys(("stdin", "stdout", "stderr"), self.slave)
        self.process = subprocess.Popen(
            command, cwd=folder, start_new_session=True, preexec_fn=self._take_control, **streams
        )

    def _take_control(self):
        fcntl.ioctl(0, termios.TIOCSCTTY, 0)
        for number in (signal.SIGINT, signal.SIGQUIT, signal.SIGHUP):  # a test run in the background ignores them
            signal.signal(number, signal.SIG_DFL)

    def mode(self):
        return termios.tcgetattr(self.master)

    def read_until(self, is_done):
        deadline = time.monotonic() + TIME_LIMIT
        while True:
            done = is_done()
            if select.select([self.master], [], [], 0.02)[0]:
                self.shown += os.read(self.master, 65536)
            elif done:
                return
            assert time.monotonic() < deadline, self.shown

    def expect(self, text):
        self.read_until(lambda: text in self.shown or self.process.poll() is not None)
        assert text in self.shown

    def press(self, keys):
        os.write(self.master, keys)

    def finish(self):
        self.read_until(lambda: self.process.poll() is not None)
        assert self.mode() == self.first_mode
        assert RESET_COLOURS in self.shown.rpartition(b"ready")[2]
        return self.process.returncode

    def close(self):
        self.process.kill()
        self.process.wait()
        os.close(self.master)
        os.close(self.slave)


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    here = Folder(tmp_path_factory.mktemp("terminal"))
    here.write("program.pas", PROGRAM)
    here.succeed("build", "--dialect=turbo", "program.pas", "-o", "program")
    return here.path


@pytest.fixture(params=WAYS)
def terminal(request, folder):
    terminal = Terminal(WAYS[request.param], folder)
    try:
        terminal.expect(b"ready")
        terminal.read_until(lambda: not terminal.mode()[3] & termios.ECHO)
        yield terminal
    finally:
        terminal.close()


@pytest.mark.parametrize(("key", "status"), [(b"e", 0), (b"h", 3), (b"n", 70), (b"s", 70), (b"\x03", -signal.SIGINT)])
def test_restored_when_the_program_ends(terminal, key, status):
    terminal.press(key)
    assert terminal.finish() == status


@pytest.mark.parametrize("number", [signal.SIGTERM, signal.SIGHUP, signal.SIGQUIT], ids=lambda each: each.name)
def test_restored_after_a_signal(terminal, number):
    terminal.process.send_signal(number)
    assert terminal.finish() in (-number, 128 + number)


def test_keys_come_singly_and_unechoed_with_the_pc_codes(terminal):
    terminal.press(b"ka\r\x7f\x1b[A\x1bOP\x1b[6~\x13q")
    assert terminal.finish() == 0
    assert b"ready<97><13><8><27><72><27><59><27><81><19><113>FALSE" in terminal.shown


def test_line_is_edited(terminal):
    terminal.press(b"l")
    terminal.expect(b"name?")
    terminal.press(b"wrong\x18abx\x7fcdefg\r")
    assert terminal.finish() == 0
    assert b"[abcde]" in terminal.shown


def test_window_wraps_and_scrolls(terminal):
    terminal.press(b"w")
    assert terminal.finish() == 0
    assert b"\x1b[3;11Hefgh\x1b[4;11H    \x1b[11Gi2" in terminal.shown


@pytest.mark.parametrize("terminal", ["exe"], indirect=True)
def test_pc_characters_reach_the_terminal_as_utf8(terminal):
    terminal.press("bñü\x7f\r".encode())
    assert terminal.finish() == 0
    assert "╔═ éé6ñü\b \b\r\n2".encode() in terminal.shown


@pytest.mark.parametrize("terminal", ["exe"], indirect=True)
def test_cursor_is_asked_for_after_a_sequence_of_the_program(terminal):
    terminal.press(b"c")
    terminal.expect(b"\x1b[6n")
    terminal.press(b"\x1b[7;12R")
    assert terminal.finish() == 0
    assert b"[6n<12,7>" in terminal.shown


@pytest.mark.parametrize("way", ["exe", "jit"])
def test_pc_characters_show_before_any_screen_routine(here, way):
    here.write("program.pas", "begin write('é', #195, #169); writeln(#218, #196, #191); write(#201#205#187:4) end.")
    here.succeed("build", "--dialect=turbo", "program.pas", "-o", "program")
    terminal = Terminal(WAYS[way], here.path)
    try:
        terminal.expect("é├\b \bé┌─┐\r\n ╔═╗".encode())
    finally:
        terminal.close()
