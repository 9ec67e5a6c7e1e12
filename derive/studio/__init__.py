"""A lecturer's folder in their own browser. The files stay the only truth."""
