"""Records behave as the dataclasses that they stand for."""

import pickle
from dataclasses import field, fields, replace

import pytest

from pasc.frontend.records import record


@record
class Base:
    name: str
    storage: str = field(default="", kw_only=True)


@record
class Derived(Base):
    count: int = 1
    parts: list[int] = field(default_factory=list)


def test_fields_defaults_and_keywords():
    first, second = Derived("a"), Derived("b", 2, storage="public")
    assert [each.name for each in fields(first)] == ["name", "storage", "count", "parts"]
    assert repr(second) == "Derived(name='b', storage='public', count=2, parts=[])"
    assert first.parts is not second.parts
    assert replace(second, count=3).storage == pickle.loads(pickle.dumps(second)).storage == "public"
    with pytest.raises(TypeError):
        Base("a", "public")


def test_records_compare_by_identity():
    assert len({Base("a"), Base("a")}) == 2


def test_a_plain_subclass_may_be_made_first():
    @record(kw_only=True)
    class Checked:
        value: int

        def __post_init__(self):
            self.value = abs(self.value)

    class Plain(Checked):
        pass

    assert (Plain(value=-1).value, Checked(value=-2).value) == (1, 2)
