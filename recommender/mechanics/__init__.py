"""Pure formulas, in the symbols of their sources. Forces are in N and lengths in mm."""
