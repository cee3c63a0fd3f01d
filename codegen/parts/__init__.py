"""A large program for the host as many small modules, which can be cached, made in parallel and swapped in."""
