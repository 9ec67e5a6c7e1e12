"""What the planner asks of SymPy, and the limit on that."""
