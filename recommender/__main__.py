"""`python -m recommender` is the `bearings` command."""

import sys

from recommender.interfaces.cli import main

sys.exit(main())
