"""What the library of Turbo Pascal 7 adds to that of version 3, over runtime/include/turbo7.h."""
