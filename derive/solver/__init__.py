"""Laws into a plan of typed steps; a plan and givens into values."""
