"""Picks rolling bearings by the makers' own rules, and says why."""
