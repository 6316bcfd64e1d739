"""Facts, rules, the graph that links them, and the two matchers."""
