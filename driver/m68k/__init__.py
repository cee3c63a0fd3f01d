"""From 68000 assembly to a running board: the toolchain, boards, linking and the simulator."""
