"""The runtime's functions for Motorola Pascal."""

from pasc.frontend.tree.services import INTEGER, POINTER, SITE, TEXT, Effect, service

FUNCTIONS = (
    service("resource_reset", Effect.KEEPS_ADDRESSES, at=SITE, file=POINTER, mode=INTEGER, size=INTEGER, resource=TEXT),
    service(
        "resource_rewrite", Effect.KEEPS_ADDRESSES, at=SITE, file=POINTER, mode=INTEGER, size=INTEGER, resource=TEXT
    ),
    service("scratch_reset", Effect.KEEPS_ADDRESSES, at=SITE, file=POINTER, mode=INTEGER, size=INTEGER),
    service("compare_longer", Effect.READS, left=TEXT, right=TEXT, returns=INTEGER),
    service("file_position", Effect.ANYTHING, at=SITE, file=POINTER, returns=INTEGER),
)
