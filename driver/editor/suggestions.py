"""Completion and signature help: what may be typed at a cursor.

Pascal declares before use, so nothing after the cursor matters. The text is cut there, a stand-in is put for the word
that is being typed, and the mender finishes the program. The checker then says where it looked for the stand-in:

    with shop do if basket.|      is checked as      with shop do if basket.xx then end.
"""

import re

from lsprotocol import types

from pasc.driver.editor import descriptions
from pasc.driver.editor.analysis import Analysis
from pasc.driver.editor.comments import Comments
from pasc.driver.editor.index import comment_on
from pasc.driver.editor.mending import expected_after
from pasc.driver.editor.neighbours import Neighbours
from pasc.driver.editor.positions import offset_at, path_of
from pasc.driver.editor.recording import Meaning
from pasc.driver.editor.snapshots import Snapshot
from pasc.frontend.parse.vocabulary import IDENTIFIER, REAL, TYPES
from pasc.frontend.semantics.scopes import Scope
from pasc.frontend.tokens import Token
from pasc.frontend.tree.symbols import Constant, Standard, TypeName
from pasc.frontend.tree.types import RoutineType

_STAND_IN = "xx"
_WORD_SO_FAR = re.compile(r"(?<![\w%])[A-Za-z_][A-Za-z0-9_]*\Z")
_OPENERS, _CLOSERS = (TYPES["("], TYPES["["]), (TYPES[")"], TYPES["]"])


def _cut_short(snapshot: Snapshot, root: str, path: str, text: str) -> tuple[Analysis, list[Token]]:
    """Check a compilation up to the end of a shortened file, and give its tokens up to the last that was typed."""
    analysis = Analysis(snapshot.with_texts({path: text}).options(root), last=path)
    tokens = analysis.inputs.named[0].tokens if analysis.inputs.named else []
    typed = [index for index, token in enumerate(tokens) if token.text and path_of(token.source) == path]
    return analysis, tokens[: typed[-1] + 1] if typed else []


# ---- Completion


def completions(snapshot: Snapshot, root: str, path: str, cursor: types.Position) -> list[types.CompletionItem]:
    text = snapshot.text(path)
    text = text[: offset_at(text, cursor)]
    if word := _WORD_SO_FAR.search(text, text.rfind("\n") + 1):
        text = text[: word.start()]
    analysis, tokens = _cut_short(snapshot, root, path, text + _STAND_IN)
    stand_in = analysis.last_token
    if stand_in is None or stand_in.start != len(text):  # it is in a comment or a string
        return []
    before = [token for token in tokens if token is not stand_in]
    while before and not before[-1].text:  # what the mender put in to make room for a name
        before.pop()
    if _is_in_uses_clause(before):
        units = dict.fromkeys([*Neighbours(snapshot, path).units(), *analysis.inputs.frontend.dialect.units])
        return [types.CompletionItem(name, kind=types.CompletionItemKind.Module) for name in units]

    expected, is_kept = expected_after(before), stand_in in tokens[-1:]
    meanings = _meanings(analysis, stand_in, expected_after(tokens[:-1])) if is_kept else []
    comments = Comments(analysis.translations)
    items = [_item(analysis, meaning, rank, comments) for rank, meaning in enumerate(meanings) if meaning.name]
    words = sorted(word for word in analysis.inputs.frontend.dialect.reserved_words if TYPES[word] in expected)
    return items + [types.CompletionItem(word, kind=types.CompletionItemKind.Keyword) for word in words]


def _is_in_uses_clause(before: list[Token]) -> bool:
    kinds = (token.type for token in reversed(before))
    return next((kind for kind in kinds if kind not in (IDENTIFIER, TYPES[","])), None) == TYPES["uses"]


def _meanings(analysis: Analysis, stand_in: Token, expected: set[int]) -> list[Meaning]:
    recorder = analysis.recorder
    if stand_in in recorder.members:
        return list(recorder.members[stand_in].values())
    wants_value = REAL in expected or TYPES["while"] in expected
    if stand_in in recorder.declarations or not (wants_value or stand_in in recorder.scopes):
        return []
    visible = _visible(analysis, recorder.scopes.get(stand_in, recorder.latest_scope), stand_in)
    wants_type = TYPES["record"] in expected
    return [each for each in visible if isinstance(each, TypeName | Constant)] if wants_type else visible


def _visible(analysis: Analysis, scope: Scope, at: Token) -> list[Meaning]:
    """What each name in a scope would stand for, innermost first."""
    keys = dict.fromkeys(map(analysis.inputs.frontend.dialect.fold, scope.visible_names()))
    symbols = (scope.find(Token(IDENTIFIER, key, key, at.source, at.start, at.switches)) for key in keys)
    return [analysis.recorder.meaning_of(symbol) for symbol in symbols if symbol]


def _item(analysis: Analysis, meaning: Meaning, rank: int, comments: Comments) -> types.CompletionItem:
    return types.CompletionItem(
        descriptions.written_name(meaning),
        kind=descriptions.completion_kind(meaning),
        detail=descriptions.declaration(meaning).partition("\n")[0],
        documentation=comment_on(meaning, analysis.recorder.declaration_of(meaning), comments) or None,
        sort_text=f"{rank:06}",
    )


# ---- Signature help


def signature(snapshot: Snapshot, root: str, path: str, cursor: types.Position) -> types.SignatureHelp | None:
    """The heading of the innermost call that is open at a cursor."""
    text = snapshot.text(path)
    analysis, tokens = _cut_short(snapshot, root, path, text[: offset_at(text, cursor)])
    depth = commas = 0
    for index in range(len(tokens) - 1, 0, -1):
        kind = tokens[index].type
        if kind == TYPES[";"]:
            break
        depth += (kind in _CLOSERS) - (kind in _OPENERS)
        commas += kind == TYPES[","] and depth == 0
        if depth < 0:
            if kind == TYPES["("] and (found := _signature_of(analysis, tokens[index - 1])):
                return types.SignatureHelp([found], 0, commas)
            depth = commas = 0
    return None


def _signature_of(analysis: Analysis, callee: Token) -> types.SignatureInformation | None:
    recorder = analysis.recorder
    if (meaning := recorder.meanings.get(callee)) is None or callee in recorder.declarations:
        return None
    comment = comment_on(meaning, recorder.declaration_of(meaning), Comments(analysis.translations)) or None
    if isinstance(meaning, Standard):
        return types.SignatureInformation(descriptions.declaration(meaning), comment, [])
    if not isinstance(type_ := descriptions.type_of(meaning), RoutineType):
        return None
    parameters = [types.ParameterInformation(descriptions.parameter(each)) for each in type_.parameters]
    return types.SignatureInformation(descriptions.heading_of(meaning, type_), comment, parameters)
