"""How much input is taken. Past a limit the input is refused before any work is done."""

FILE_BYTES = 50_000_000
"""A parts list, catalogue or drawing."""
SETTINGS_BYTES = 1_000_000
"""An application, rule pack or waiver file."""
UNPACKED_BYTES = 300_000_000
"""A workbook, or the streams of a PDF, once unpacked."""
ROWS = 200_000
COLUMNS = 500
DRAWING_ENTITIES = 500_000
DRAWING_PAGES = 200
DUTY_STEPS = 100
VALUE_CHARACTERS = 100
"""One quantity or fit."""
TEXT_CHARACTERS = 1_000
"""A designation with the stores text around it."""
RULES_PER_PACK = 2_000
EXPRESSION_CHARACTERS = 1_000
EXPRESSION_DEPTH = 20
EXPRESSION_BRANCHES = 256
"""The ways in which one rule can fire, once its `and`s and `or`s are multiplied out."""
FACT_DEPTH = 100
"""The longest chain of facts that are worked out from each other."""

REQUEST_BYTES = 1_000_000
"""The body of an HTTP request, other than an audit."""
REQUEST_DEPTH = 20
"""How deeply its JSON may be nested."""
AUDIT_REQUEST_BYTES = 20_000_000
AUDIT_REQUEST_ROWS = 20_000
AUDIT_REQUEST_FILES = 20
LONG_AUDIT_BYTES = 16_000
"""An audit whose bytes, times its duty steps, are above this runs in a process of its own."""
LONG_AUDITS_RUNNING = 2
LONG_AUDITS_WAITING = 16
"""Both for each worker of the server."""
