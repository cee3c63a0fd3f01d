"""Required passes that leave only SSA operations which the 68000 can perform."""
