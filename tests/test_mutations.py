import pytest
from mutate import try_seeds


@pytest.mark.parametrize("first", [0, 150])
def test_damaged_inputs_are_only_refused(first):
    outcomes = list(try_seeds(range(first, first + 150)))
    assert [each for each in outcomes if each.fault] == []
    assert {each.status for each in outcomes} == {0, 1}
