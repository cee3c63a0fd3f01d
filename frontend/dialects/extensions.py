"""The extensions of ISO Pascal that `--allow` names. Each is made of traits and routines that any dialect may have."""

from pasc.frontend.dialects.model import Change
from pasc.frontend.dialects.traits import (
    Declarations,
    Expressions,
    Files,
    Lexis,
    Routines,
    Statements,
    Storage,
    Strings,
)

EXTENSIONS = {
    "otherwise": Change(added=(Statements.CASE_ELSE, Statements.CASE_OTHERS), reserved_words=("otherwise",)),
    "external": Change(added=(Routines.EXTERNAL, Routines.EXTERNAL_NAMES_ARE_AS_IN_C)),
    "named-files": Change(added=(Files.NAMES,), routines={"close": "iso_close"}),
    "halt": Change(routines={"halt": "halt"}),
    "mark-release": Change(routines={"mark": "mark", "release": "release"}),
    "pointer-ord": Change(added=(Expressions.POINTER_ORDINALS,)),
    "any-order": Change(added=(Declarations.ANY_ORDER,)),
    "large-sets": Change(largest_set_member=32767),
    "outer-for": Change(
        added=(Statements.CONTROL_MAY_BE_ANY_VARIABLE,), dropped=(Statements.ROUTINES_CANNOT_CHANGE_CONTROL,)
    ),
    "padded-strings": Change(added=(Strings.SHORT_CONSTANTS_ARE_PADDED,)),
    "underscore": Change(dropped=(Lexis.NO_UNDERSCORES,)),
    "pascal-h": Change(  # TANGLE drops the underscores from names
        added=(Files.PACKED_FILE_OF_CHAR_IS_TEXT, Files.SWITCHES, Storage.VARIANTS_OVERLAY_EXPONENT),
        routines={"erstat": "erstat", "break": "iso_break"}
        | {name: entry for entry in ("break_in", "set_pos", "cur_pos") for name in (entry, entry.replace("_", ""))},
        includes=("otherwise", "named-files", "outer-for", "underscore"),
    ),
}
