"""The runtime's functions for --full-checks. They are not in `SERVICES`, so that other programs need not load them.

To these an address is more than a way to some bytes, so none may promise to forget it.
"""

from pasc.frontend.tree.services import DOUBLE, INTEGER, POINTER, SITE, TEXT, Effect, service

_TRACKS = Effect.KEEPS_ADDRESSES

HAS_UNDEFINED = service("has_undefined", _TRACKS, start=POINTER, size=INTEGER, returns=INTEGER)
FUNCTIONS = (
    service("start_checks", _TRACKS, is_program=INTEGER),
    service("define", _TRACKS, start=POINTER, size=INTEGER),
    service("undefine", _TRACKS, start=POINTER, size=INTEGER),
    service("define_string", _TRACKS, string=POINTER, count_size=INTEGER),
    service("define_text", _TRACKS, text=TEXT),
    service("define_records", _TRACKS, file=POINTER, start=POINTER, count=INTEGER),
    service("track_variants", _TRACKS),
    HAS_UNDEFINED,
    service("has_defined", _TRACKS, start=POINTER, size=INTEGER, returns=INTEGER),
    service("use_text", _TRACKS, at=SITE, text=TEXT, name=TEXT),
    service("note_global", _TRACKS, start=POINTER, size=INTEGER, traits=INTEGER),
    service("refer", _TRACKS, at=SITE, address=POINTER),
    service("note_local", _TRACKS, start=POINTER, size=INTEGER, traits=INTEGER),
    service("end_references", _TRACKS, count=INTEGER),
    service("reference_count", _TRACKS, returns=INTEGER),
    service("keep_references", _TRACKS, count=INTEGER),
    service("refer_to_variant", _TRACKS, at=SITE, record=POINTER, part=POINTER),
    service("refer_to_tag", _TRACKS, tag=POINTER, part=POINTER),
    service("select_by_parameter", _TRACKS, at=SITE, address=POINTER, value=INTEGER, name=TEXT),
    service("activate", _TRACKS, at=SITE, record=POINTER, part=POINTER, variant=INTEGER, name=TEXT),
    service("select_by_tag", _TRACKS, at=SITE, record=POINTER, part=POINTER, tag=INTEGER, name=TEXT),
    service("check_overwritten", _TRACKS, at=SITE, start=POINTER, size=INTEGER, name=TEXT),
    service("checked_new", _TRACKS, size=INTEGER, traits=INTEGER, selection=POINTER, returns=POINTER),
    service("checked_dispose", _TRACKS, at=SITE, block=POINTER, size=INTEGER, selection=POINTER, name=TEXT),
    service("checked_tym_new", _TRACKS, at=SITE, size=INTEGER, bound=INTEGER, traits=INTEGER, returns=POINTER),
    service("checked_tym_dispose", _TRACKS, at=SITE, variable=POINTER, name=TEXT),
    service("checked_mark", _TRACKS, returns=POINTER),
    service("checked_release", _TRACKS, at=SITE, mark=POINTER),
    service("fail_dangling", Effect.STOPS, at=SITE, pointer=POINTER, name=TEXT),
    service("settle_buffer", _TRACKS, file=POINTER, buffer=POINTER, size=INTEGER, is_empty=INTEGER),
    service("settle_text_buffer", _TRACKS, file=POINTER, buffer=POINTER),
    service("change_file", _TRACKS, at=SITE, file=POINTER, is_seek=INTEGER, name=TEXT),
    service("buffer_to_put", _TRACKS, file=POINTER, returns=POINTER),
    service(
        "has_overflowed", Effect.NONE, left=DOUBLE, right=DOUBLE, result=DOUBLE, is_quotient=INTEGER, returns=INTEGER
    ),
    service("lend_variable", _TRACKS, start=POINTER, size=INTEGER, traits=INTEGER),
    service("lend_pointers", _TRACKS, start=POINTER, size=INTEGER),
    service("lend_target", _TRACKS, pointer=POINTER),
    service("greet", _TRACKS, routine=INTEGER),
    service("is_greeted", _TRACKS, routine=INTEGER, returns=INTEGER),
)
