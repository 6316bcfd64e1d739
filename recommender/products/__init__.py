"""The catalogue in memory: rows, variants, designations and plausibility checks."""
