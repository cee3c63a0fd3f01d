"""Every place that names a thing, in all the compilations that can see it; and renaming it there."""

import os
import re
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from pasc.driver.common.errors import DriverError, UsageError
from pasc.driver.editor.index import Entity, Index, index_of
from pasc.driver.editor.neighbours import Neighbours
from pasc.driver.editor.positions import Span, offset_in_line
from pasc.driver.editor.snapshots import Snapshot
from pasc.frontend.diagnostics import shortened


@dataclass
class _References:
    named_at: set[Span]
    declared_at: set[Span]
    indexes: list[Index]  # of the compilations that can see the thing


def _references(snapshot: Snapshot, index: Index, entity: Entity) -> _References:
    """Follow a thing from one compilation into the others.

    Two have the same thing if they name it at one place. So a unit's users and its implementation meet at the
    interface, and two programs meet in an include that they share. A virtual method is one with its overrides.
    """
    found = _References({*entity.named_at, *filter(None, [entity.overrides])}, set(entity.declared_at), [index])
    if not entity.declared_at or (entity.is_local and all(span.path == index.root for span in entity.declared_at)):
        return found
    indexes, searched = {index.root: index}, {index.root} if index.is_program else set()
    neighbours, count = Neighbours(snapshot, index.root), 0
    while len(found.named_at) > count:
        count, files = len(found.named_at), {span.path for span in found.named_at} - searched
        searched |= files
        for root in neighbours.compilations_using(files):
            if root not in indexes:
                with suppress(DriverError, UsageError):  # a file that cannot be read or has wrong settings
                    indexes[root] = index_of(snapshot, root)
        for other in indexes.values():
            for same in (
                each for each in other.entities if not found.named_at.isdisjoint([*each.named_at, each.overrides])
            ):
                found.named_at.update(same.named_at)
                found.declared_at.update(same.declared_at)
    found.indexes = [each for each in indexes.values() if not searched.isdisjoint(each.files) or each is index]
    return found


def places(snapshot: Snapshot, index: Index, entity: Entity, with_declarations: bool) -> list[Span]:
    found = _references(snapshot, index, entity)
    return sorted(found.named_at if with_declarations else found.named_at - found.declared_at)


def refuse_to_rename(entity: Entity) -> None:
    """Raise UsageError if no new name would do for a thing."""
    if entity.is_unit:
        raise UsageError(f"the unit '{entity.name}' is found by the name of its file, so cannot be renamed here")
    if not entity.declared_at:
        raise UsageError(f"'{entity.name}' is not declared in any source, so cannot be renamed")


def rename(snapshot: Snapshot, index: Index, entity: Entity, new_name: str) -> list[Span]:
    """The places at which to write a new name. Raises UsageError if that would change what any name means.

    The checker is the judge: each compilation is checked again as it would be, and must bind its names as before.
    """
    refuse_to_rename(entity)
    if not re.fullmatch(r"[0-9]+" if entity.name.isdigit() else r"[A-Za-z_%][A-Za-z0-9_%]*", new_name):
        raise UsageError(f"'{shortened(new_name)}' is not a {'number' if entity.name.isdigit() else 'name'}")
    options = snapshot.options(index.root)
    if new_name.lower() in options.language.reserved_words:
        raise UsageError(f"'{new_name}' is a reserved word")
    found = _references(snapshot, index, entity)
    for path in {span.path for span in found.named_at} - snapshot.texts.keys():
        _refuse_other_counting(path)
    renamed = snapshot.with_texts(_edited(snapshot, found.named_at, new_name, options.encoding))
    for before in found.indexes:
        _refuse_guesswork(before, entity)
        after = index_of(renamed, before.root)
        if after.error_count > before.error_count or _bindings(after) != _bindings(before):
            raise UsageError(f"'{new_name}' would clash with another name in {os.path.basename(before.root)}")
    return sorted(found.named_at)


def _refuse_guesswork(index: Index, entity: Entity) -> None:
    """Raise UsageError if errors may hide a place that names a thing."""
    if not index.is_whole:
        raise UsageError(f"{os.path.basename(index.root)} cannot be read to its end; mend that first")
    if span := index.passed_over.get(entity.name.lower()):
        place = f"line {span.line + 1} of {os.path.basename(span.path)}"
        raise UsageError(f"an error hides what '{entity.name}' means on {place}; mend that first")


def _refuse_other_counting(path: str) -> None:
    """Raise UsageError if a file has what the compiler drops and an editor counts, which would shift the edits."""
    content = Path(path).read_bytes().partition(b"\x1a")[0].rstrip(b"\0")
    if b"\0" in content or b"\r\r\n" in content:
        raise UsageError(f"open {os.path.basename(path)} first, since it has NULs or doubled line ends")


def _edited(snapshot: Snapshot, spans: set[Span], new_name: str, encoding: str | None) -> dict[str, str]:
    lines = {path: snapshot.text(path, encoding).split("\n") for path in {span.path for span in spans}}
    for span in sorted(spans, reverse=True):
        file = lines[span.path]
        line = file[span.line]
        file[span.line] = line[: offset_in_line(line, span.start)] + new_name + line[offset_in_line(line, span.end) :]
    return {path: "\n".join(file) for path, file in lines.items()}


def _bindings(index: Index) -> list[int]:
    """For each name in the order of the text, the number of the thing that it stands for."""
    numbered = [(span, number) for number, entity in enumerate(index.entities) for span in entity.named_at]
    return [number for _, number in sorted(numbered)]
