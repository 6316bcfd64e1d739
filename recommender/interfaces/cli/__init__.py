"""The `bearings` command."""

import gc
import sys
from collections.abc import Sequence

INTERRUPTED = 130
_ALLOCATIONS_PER_COLLECTION = 100_000


def main(arguments: Sequence[str] | None = None) -> int:
    """Returns the exit status."""
    if arguments is None:
        # The process is ours. Nearly all that it allocates lives to the end, and the collector's
        # passes over that, during the start and once more at exit, took a fifth of a selection.
        gc.set_threshold(_ALLOCATIONS_PER_COLLECTION)
    try:
        # Imported here, so that Ctrl-C ends the slow part of the start quietly too.
        from recommender.interfaces.cli.dispatch import run

        return run(sys.argv[1:] if arguments is None else arguments)
    except KeyboardInterrupt:
        return INTERRUPTED
    finally:
        if arguments is None:
            gc.freeze()
