"""Turbo Pascal's strings, numerals and files against simple models, on seeded random inputs."""

import random
from decimal import ROUND_HALF_UP, Context, Decimal

import pytest

pytestmark = pytest.mark.parametrize("target", ["native", "m68k"])


def outputs(here, target, source, lines):
    result = here.run(source, "--dialect=turbo", f"--target={target}", stdin="".join(f"{line}\n" for line in lines))
    assert result.status == 0, result.stderr
    return result.stdout.splitlines()


STRINGS = """
var s, t, u: string[12]; at, count: integer;
begin
  while not eof do
  begin
    readln(s); readln(t); readln(at, count);
    write(copy(s, at, count), '|', pos(t, s), '|', s < t, '|');
    u := s; delete(u, at, count); write(u, '|');
    u := s; insert(t, u, at); write(u, '|');
    u := s; insert(u, u, at); write(u, '|');
    u := s; u := t + u + t; writeln(u)
  end
end.
"""


def test_string_routines(here, target):
    dice, lines, expected = random.Random(1), [], []
    for _ in range(200):
        s, t = ("".join(dice.choices("ab ", k=dice.randint(0, most))) for most in (12, 4))
        at, count = dice.choice([*range(1, 15), 255]), dice.choice([*range(-1, 14), 32767])
        lines += [s, t, f"{at} {count}"]
        head, tail, taken = s[: at - 1], s[at - 1 :], max(count, 0)
        found = s.find(t) + 1
        changed = [head + tail[taken:], head + t + tail, head + s + tail, t + s + t]
        expected.append("|".join([tail[:taken], str(found), str(s < t).upper(), *(each[:12] for each in changed)]))
    assert outputs(here, target, STRINGS, lines) == expected


REALS = """
var x: real; width, decimals, code: integer; s: string[60];
begin
  while not eof do
  begin
    readln(s); val(s, x, code); readln(width, decimals);
    str(x:width:decimals, s);
    writeln(code, '|', s, '|', x:width, '|', int(x):0:0)
  end
end.
"""


def fixed(value, decimals):
    return f"{value.quantize(Decimal(10) ** -decimals, context=Context(prec=80, rounding=ROUND_HALF_UP)):f}"


def scientific(value, width):
    decimals = min(max(width - (value < 0) - len("1.E+00"), 1), 10)
    rounded = Context(prec=decimals + 1, rounding=ROUND_HALF_UP).plus(value)
    return f"{fixed(rounded.scaleb(-rounded.adjusted()), decimals)}E{rounded.adjusted():+03}"


def test_reals_of_eleven_digits_are_written_as_if_decimal(here, target):
    dice, lines, expected = random.Random(2), [], []
    for _ in range(150):
        digits = "".join(dice.choices("0123455999", k=dice.randint(0, 10)))
        text = f"{dice.choice(['', '-'])}{dice.randint(1, 9)}{digits}E{dice.randint(-16, 10)}"
        value, width, decimals = Decimal(text), dice.randint(0, 22), dice.randint(0, 12)
        lines += [text, f"{width} {decimals}"]
        expected.append(f"0|{fixed(value, decimals):>{width}}|{scientific(value, width):>{width}}|{int(value)}")
    assert outputs(here, target, REALS, lines) == expected


RECORDS = """
type item = record key: integer; filler: array [1..SIZE] of byte; check: integer end;
var f: file of item; x: item; action: char; n: integer;
begin
  assign(f, 'items'); rewrite(f);
  while not eof do
  begin
    readln(action, n);
    case action of
      'w': begin x.key := n; x.check := -n; write(f, x) end;
      'r': begin read(f, x); write(x.key, x.key + x.check:2, ' ') end;
      's': seek(f, n);
      't': truncate(f);
      'f': flush(f);
      'o': begin close(f); reset(f) end
    end;
    if odd(n) then writeln(filepos(f), ' ', filesize(f), ' ', eof(f)) else writeln
  end
end.
"""


@pytest.mark.parametrize("size", [2, 98, 9000])
def test_records_in_any_order(here, target, size):
    dice, lines, expected = random.Random(size), [], []
    items, place = [], 0
    for _ in range(600 if size < 9000 or target == "native" else 40):
        action = dice.choices("wrstfo", [30, 20, 8, 0.4, 1, 1])[0]
        action = "w" if action == "r" and place == len(items) else action
        number, shown = dice.randint(0, len(items) if action == "s" else 9999), ""
        if action == "w":
            items[place : place + 1] = [number]
        elif action == "r":
            shown = f"{items[place]} 0 "
        elif action == "t":
            del items[place:]
        place = {"w": place + 1, "r": place + 1, "s": number, "o": 0}.get(action, place)
        lines.append(f"{action} {number}")
        expected.append(shown + f"{place} {len(items)} {str(place == len(items)).upper()}" * (number % 2))
    assert outputs(here, target, RECORDS.replace("SIZE", str(size)), lines) == expected


def test_random_numbers_are_even_and_within_bounds(here, target):
    source = """
        var counts: array [0..9] of integer; i, n: integer; sum: real;
        begin
          for i := 1 to 2000 do begin n := random(10); counts[n] := counts[n] + 1; sum := sum + random end;
          for i := 0 to 9 do writeln(counts[i]);
          writeln(round(sum / 10)); writeln(random(0)); writeln(random(1))
        end."""
    *counts, of_none, of_one = map(int, outputs(here, target, "{$R+}" + source, []))
    assert all(150 < count < 250 for count in counts[:10]) and 95 < counts[10] < 105 and of_none == of_one == 0
