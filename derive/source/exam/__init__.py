"""Reading an exam file and its class list."""
