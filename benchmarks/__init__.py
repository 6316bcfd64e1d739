"""Measures the speed targets of docs/speed.md in one run: `make bench`."""
