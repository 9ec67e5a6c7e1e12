"""The laws as a SymPy model, evaluated with mpmath. It shares no algebra, evaluator or quadrature with the solver."""
