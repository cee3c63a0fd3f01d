"""The list of passes is checked, can be dumped after each pass, and shares nothing between compilations."""

import re
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest
from backend_machine import module
from backend_random_ir import random_module

from pasc.codegen.m68k import pipeline
from pasc.codegen.m68k.contracts import Order, Ssa, contract, schedule
from pasc.codegen.m68k.errors import BackEndError, NoSuchPassError, ScheduleError
from pasc.codegen.m68k.pipeline import ORDER, PASSES, compile_to_assembly, dump_after, optimise, pass_names, translate

SAMPLE = module("""
@total = internal global i16 0
define void @add(i16 %x) {
  %old = load volatile i16, ptr @total
  %more = mul i16 %x, 10
  %new = add i16 %old, %more
  store volatile i16 %new, ptr @total
  ret void
}
define i16 @half(i16 %x) {
  %r = sdiv i16 %x, 2
  ret i16 %r
}""")


def no_source(file, line):
    return ""


def without(name):
    return [entry for entry in PASSES if entry[0].name != name]


# ---- The order ----


@pytest.mark.parametrize("level", ["0", "2"])
def test_nothing_is_compiled_if_a_need_is_not_met(monkeypatch, level):
    monkeypatch.setattr(pipeline, "PASSES", without("expand_selects"))
    with pytest.raises(ScheduleError, match=r"^select_instructions needs NO_SELECTS: only branches and phis choose"):
        compile_to_assembly(SAMPLE, level, no_source)


def test_nothing_is_compiled_if_a_rule_of_order_is_broken(monkeypatch):
    rule = Order(pipeline.soften_reals, pipeline.expand_intrinsics, "for a reason")
    monkeypatch.setattr(pipeline, "ORDER", [*ORDER, rule])
    with pytest.raises(ScheduleError, match=r"^expand_intrinsics must follow soften_reals: for a reason$"):
        compile_to_assembly(SAMPLE, "2", no_source)


def test_a_property_lasts_until_a_pass_destroys_it():
    maker, user = contract(establishes=[Ssa.NO_SELECTS])(min), contract(needs=[Ssa.NO_SELECTS])(max)
    passes = [(maker, True), (contract(destroys=[Ssa.NO_SELECTS])(abs), False), (user, True)]
    assert [step.name for step in schedule(passes, [], is_optimising=False)] == ["min", "max"]
    with pytest.raises(ScheduleError, match="max needs NO_SELECTS"):
        schedule(passes, [], is_optimising=True)


def test_a_required_pass_cannot_rely_on_an_optional_one():
    passes = [(each, is_required and each.name != "lower_switches") for each, is_required in PASSES]
    schedule(passes, ORDER, is_optimising=True)
    with pytest.raises(ScheduleError, match="round_up_widths needs NO_SWITCHES"):
        schedule(passes, ORDER, is_optimising=False)


@pytest.mark.parametrize("rule", ORDER, ids=lambda rule: f"{rule.earlier.name}-{rule.later.name}")
def test_each_rule_refuses_its_passes_the_other_way_round(rule):
    passes = without(rule.later.name)
    assert len(passes) < len(PASSES)
    passes.insert([each for each, _ in passes].index(rule.earlier), (rule.later, True))
    with pytest.raises(ScheduleError, match=re.escape(f"must follow {rule.earlier.name}: {rule.reason}")):
        schedule(passes, ORDER, is_optimising=True)


# ---- Dumps ----


@pytest.mark.parametrize("level", ["0", "2"])
def test_there_is_a_dump_after_every_pass(level):
    *names, last = pass_names(level)
    for name in names:
        text = dump_after(SAMPLE, level, name)
        if name in ("read_module", "pool_variables"):
            assert text.startswith("variable @total: 2 bytes"), name
        else:
            assert re.findall(r"^function (\w+)\nb0:$", text, re.MULTILINE) == ["add", "half"], name
            assert "?" not in text, name
    assert dump_after(SAMPLE, level, last) == compile_to_assembly(SAMPLE, level, no_source)


@pytest.mark.parametrize(
    ("name", "pattern", "is_made"),
    [
        ("pool_variables", r"at pool\+0", True),
        ("legalise_division", r"v2:16 = sdiv v1, 2", False),
        ("legalise_multiplication", r"= mul v1, 10", False),
        ("expand_selects", r"= phi b1: v\d, b2: v1", True),
        ("select_instructions", r"move\.w volatile @total, r\d+", True),
        ("allocate_registers", r"\br\d+", False),
        ("lay_out_frame", r"6\(sp\)", True),
    ],
)
def test_a_dump_shows_the_work_of_its_pass_and_of_no_later_one(name, pattern, is_made):
    names = pass_names()
    before, after = (dump_after(SAMPLE, "2", each) for each in (names[names.index(name) - 1], name))
    assert bool(re.search(pattern, after)) == is_made
    assert bool(re.search(pattern, before)) != is_made


def test_a_later_failure_does_not_cost_the_dump():
    text = module(
        "define i32 @f(ptr %p) {\n%x = load i96, ptr %p\n%q = udiv i96 %x, 7\n%r = trunc i96 %q to i32\nret i32 %r\n}"
    )
    assert "udiv" in dump_after(text, "0", "round_up_widths")
    with pytest.raises(BackEndError, match="the 68000 pass split_wide_values failed on 'f'"):
        dump_after(text, "0", "allocate_registers")


def test_a_name_means_the_same_run_at_every_level():
    assert [name for name in pass_names("0") if "thread" in name] == ["thread_jumps.1", "thread_jumps.3"]


@pytest.mark.parametrize(
    ("level", "name", "message"),
    [
        ("2", "vectorise", "there is no 68000 pass 'vectorise'"),
        ("0", "step_pointers", "the 68000 pass 'step_pointers' does not run at -O0"),
        ("0", "apply_peephole_rules", "the 68000 pass 'apply_peephole_rules' does not run at -O0"),
        ("0", "thread_jumps.2", "the 68000 pass 'thread_jumps.2' does not run at -O0"),
        (
            "0",
            "thread_jumps",
            "the 68000 pass 'thread_jumps' has numbered runs; choose from thread_jumps.1, thread_jumps.3",
        ),
    ],
)
def test_a_wrong_name_is_explained(level, name, message):
    with pytest.raises(NoSuchPassError) as raised:
        dump_after(SAMPLE, level, name)
    assert str(raised.value) == message


# ---- Threads ----


def test_threads_that_translate_at_once_get_what_each_would_alone():
    texts = [optimise(module(random_module([seed])[0]), "0") for seed in range(3)]
    jobs = [(text, is_optimising) for text in texts for is_optimising in (False, True)]
    alone = [translate(*job, no_source) for job in jobs]
    interval = sys.getswitchinterval()
    sys.setswitchinterval(1e-4)  # so that the threads take turns within a pass
    try:
        with ThreadPoolExecutor(len(jobs)) as pool:
            together = list(pool.map(lambda job: translate(*job, no_source), jobs * 2))
    finally:
        sys.setswitchinterval(interval)
    assert together == alone * 2
