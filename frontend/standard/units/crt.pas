{ The screen and the keyboard. Its names are the compiler's own, since version 3 has most of them built in:
  see frontend/dialects/turbo7_library.py. }
unit Crt;

interface

implementation

end.
