"""The expression tree in the author's order, its parser, units, and the bridge to SymPy."""
