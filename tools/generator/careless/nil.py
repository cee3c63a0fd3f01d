"""Turbo's reads through nil, in an operand that does not matter."""

from ..statements import Lines, compound
from .scene import Scene

# Each tests whether a node's key is {key}. {of} leads to the node's fields.
_TESTS = (
    "{of}key = {key}",
    "{of}key = {key}",
    "{of}name = '{name}'",
    "length({of}name) = {key} + 1",
    "{of}name[1] = '{name[0]}'",
    "pos('{name[0]}', {of}name) = 1",
    "{of}row[one + 1] = {key}",
    "{key} in {of}members",
    "{of}weight = {key}.5",
    "{of}detail^ = {key}",
)


class _List:
    def __init__(self, scene: Scene) -> None:
        rng = scene.rng
        self.scene = scene
        self.keys = [rng.randint(1, 5) for _ in range(rng.choice((0, 0, 1, 2, 3, 4)))]
        self.wanted = rng.randint(1, 5)
        self.pattern = rng.choice(_TESTS)
        self.link, self.node = scene.name("t"), scene.name("t")
        fields = ["key: integer", f"next: {self.link}", "name: string[9]", "members: set of 0..15", "weight: real"]
        fields += [f"row: array [1..{rng.choice((2, 2, 40, 3000))}] of integer", "detail: ^integer"]
        rng.shuffle(fields)
        scene.stage.types += [f"{self.link} = ^{self.node}", f"{self.node} = record {'; '.join(fields)} end"]
        filling = [
            "new(p); p^.key := k; p^.next := head; head := p",
            "p^.name := chr(96 + k) + copy('xxxxx', 1, k); p^.members := [k]; p^.weight := k + 0.5",
            "p^.row[2] := k; new(p^.detail); p^.detail^ := k",
        ]
        push = scene.routine(f"var head: {self.link}; k: integer", filling, variables=f"p: {self.link}")

        def fill(head: str) -> list[str]:
            pushes = [f"{push}({head}, {scene.number(key)})" for key in reversed(self.keys)]
            return [f"{head} := nil", *pushes, *([f"if one = 0 then {push}({head}, 1)"] if scene.chance(0.5) else [])]

        self.head = scene.variable(self.link, fill)

    def test(self, pointer: str) -> str:
        """An expression for whether a node has the wanted key, asked directly or through a small function."""
        if self.scene.chance(0.75):
            return f"({self.spell(f'{pointer}^.')})"
        return f"{self.scene.routine(f'p: {self.link}', ['{self} := ' + self.spell('p^.')], 'boolean')}({pointer})"

    def spell(self, of: str) -> str:
        return self.pattern.format(of=of, key=self.wanted, name=chr(96 + self.wanted) + "xxxxx"[: self.wanted])


def nil(scene: Scene) -> list[Lines]:
    return scene.rng.choice((_search, _search, _chain, _opened, _read_first))(scene, _List(scene))


def _search(scene: Scene, nodes: _List) -> list[Lines]:
    at, steps = scene.variable(nodes.link), scene.integer(0)
    advance = [[f"{at} := {at}^.next"], [f"{steps} := {steps} + 1"]]
    test = nodes.test(at)
    conditions = (f"({at} <> nil) and not {test}", f"not {test} and ({at} <> nil)", f"not (({at} = nil) or {test})")
    return [
        [f"{at} := {nodes.head}"],
        compound(advance, f"while {scene.rng.choice(conditions)} do"),
        scene.show(steps, [*nodes.keys, nodes.wanted].index(nodes.wanted)),
        scene.show(f"ord({at} = nil)", nodes.wanted not in nodes.keys),
    ]


def _chain(scene: Scene, nodes: _List) -> list[Lines]:
    links = [nodes.head]
    for _ in range(scene.rng.randint(0, 3)):
        links.append(f"{links[-1]}^.next")
    condition = " and ".join([*(f"({each} <> nil)" for each in links), nodes.test(links[-1])])
    return [scene.show(f"ord({condition})", nodes.keys[len(links) - 1 : len(links)] == [nodes.wanted])]


def _opened(scene: Scene, nodes: _List) -> list[Lines]:
    at, counter, total = scene.local(nodes.link), scene.local(), scene.integer(0)
    count = [f"if ({at} <> nil) and ({nodes.spell('')}) then {total} := {total} + 1"]
    visit = compound([count, [f"if {at} <> nil then {at} := next"]], f"with {at}^ do")
    rounds = scene.loop(counter, 1, 5, [visit])
    return [[f"{at} := {nodes.head}"], *rounds, scene.show(total, nodes.keys.count(nodes.wanted))]


def _read_first(scene: Scene, nodes: _List) -> list[Lines]:
    """Read through a pointer and then test it. The compiler must not conclude that it is not nil."""
    head, result = nodes.head, scene.local()
    if scene.chance(0.5):
        reading = f"{result} := {head}^.key"
    else:
        copy = scene.local(nodes.node)
        reading = f"{copy} := {head}^; {result} := {copy}.key"
    return [[reading], [f"if {head} = nil then {result} := -1"], scene.show(result, [*nodes.keys, -1][0])]
