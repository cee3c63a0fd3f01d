"""Random Pascal programs whose every result is defined, for comparing back ends."""
