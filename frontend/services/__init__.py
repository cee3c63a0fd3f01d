"""The functions of the C runtime that compiled code calls. A test compares them with runtime/include."""

from pasc.frontend.services import common, motorola, turbo, turbo7, tym

SERVICES = {each.name: each for table in (common, motorola, turbo, turbo7, tym) for each in table.FUNCTIONS}
