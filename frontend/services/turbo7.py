"""The runtime's functions that Turbo Pascal 7 adds to version 3's."""

from pasc.frontend.tree.services import DOUBLE, INTEGER, POINTER, SITE, TEXT, Effect, Passed, Service, service

_FORMAT = {"value": DOUBLE, "width": INTEGER, "decimals": INTEGER, "coprocessor": INTEGER}


def _dos(title: str, /, **parameters: Passed) -> Service:
    return service(f"dos_{title}", Effect.ANYTHING, INTEGER, **parameters)


FUNCTIONS = (
    service("turbo7_io_result", Effect.ANYTHING, returns=INTEGER),
    service("turbo7_waiting_code", Effect.ANYTHING, returns=POINTER),
    service("turbo7_assign", Effect.KEEPS_ADDRESSES, at=SITE, file=POINTER, name=TEXT),
    service("turbo7_reset", Effect.KEEPS_ADDRESSES, at=SITE, file=POINTER, kind=INTEGER, record_size=INTEGER),
    service("turbo7_rewrite", Effect.KEEPS_ADDRESSES, at=SITE, file=POINTER, kind=INTEGER, record_size=INTEGER),
    service("turbo7_append", Effect.KEEPS_ADDRESSES, at=SITE, file=POINTER),
    service("turbo7_close", Effect.ANYTHING, at=SITE, file=POINTER),
    service("turbo7_erase", Effect.ANYTHING, at=SITE, file=POINTER),
    service("turbo7_rename", Effect.KEEPS_ADDRESSES, at=SITE, file=POINTER, name=TEXT),
    service("turbo7_file_fact", Effect.ANYTHING, file=POINTER, which=INTEGER, returns=INTEGER),
    service("turbo7_file_name", Effect.ANYTHING, file=POINTER, characters=POINTER, size=INTEGER),
    service("turbo7_chdir", Effect.ANYTHING, at=SITE, name=TEXT),
    service("turbo7_mkdir", Effect.ANYTHING, at=SITE, name=TEXT),
    service("turbo7_rmdir", Effect.ANYTHING, at=SITE, name=TEXT),
    service("turbo7_getdir", Effect.ANYTHING, string=POINTER, capacity=INTEGER),
    service("turbo7_read_integer", Effect.ANYTHING, at=SITE, file=POINTER, returns=INTEGER),
    service("turbo7_read_real", Effect.ANYTHING, at=SITE, file=POINTER, returns=DOUBLE),
    service("turbo7_read_characters", Effect.ANYTHING, at=SITE, file=POINTER, characters=POINTER, size=INTEGER),
    service(
        "turbo7_write_characters",
        Effect.ANYTHING,
        at=SITE,
        file=POINTER,
        characters=POINTER,
        size=INTEGER,
        width=INTEGER,
    ),
    service("turbo7_write_real", Effect.ANYTHING, at=SITE, file=POINTER, **_FORMAT),
    service("turbo7_str_real", Effect.WRITES, **_FORMAT, string=POINTER, capacity=INTEGER),
    service("turbo7_val_integer", Effect.WRITES, text=TEXT, value=POINTER, returns=INTEGER),
    service("turbo7_val_real", Effect.WRITES, text=TEXT, value=POINTER, returns=INTEGER),
    service("turbo7_randomize", Effect.ANYTHING),
    service("turbo7_next_seed", Effect.ANYTHING, returns=INTEGER),
    service("turbo7_random_below", Effect.ANYTHING, bound=INTEGER, returns=INTEGER),
    service("turbo7_free_bytes", Effect.RUNTIME_STATE, in_one_block=INTEGER, returns=INTEGER),
    service("turbo7_heap_error", Effect.ANYTHING, returns=POINTER),
    service("turbo7_make_room", Effect.CALLS_BACK, at=SITE, size=INTEGER, returns=INTEGER),
    service("turbo7_heap_origin", Effect.ANYTHING, returns=POINTER),
    service("turbo7_ending_variable", Effect.ANYTHING, which=INTEGER, returns=POINTER),
    service("turbo7_halt", Effect.JUMPS, code=INTEGER),  # to the exit procedures
    service("turbo7_run_error", Effect.JUMPS, at=SITE, code=INTEGER),
    service("turbo7_textmode", Effect.ANYTHING, mode=INTEGER),
    service("turbo7_brighten", Effect.ANYTHING, is_bright=INTEGER),
    service("pc_read_key", Effect.ANYTHING, at=SITE, returns=INTEGER),
    _dos("now", now=POINTER),
    _dos("set_date", year=INTEGER, month=INTEGER, day=INTEGER),
    _dos("set_time", hour=INTEGER, minute=INTEGER, second=INTEGER, hundredths=INTEGER),
    _dos("find_first", mask=TEXT, attributes=INTEGER, search=POINTER),
    _dos("find_next", search=POINTER),
    _dos("describe", name=TEXT, found=POINTER),
    _dos("disk_space", drive=INTEGER, free_bytes=POINTER, all_bytes=POINTER),
    _dos("current_folder", string=POINTER),
    _dos("file_name", file=POINTER, string=POINTER),
    _dos("protect", name=TEXT, is_read_only=INTEGER),
    _dos("set_file_time", name=TEXT, changed=POINTER),
    _dos("environment", index=INTEGER, string=POINTER),
    _dos("exec", path=TEXT, tail=TEXT, status=POINTER),
)
