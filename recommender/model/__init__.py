"""Types, quantities and wording: what every other layer speaks."""
