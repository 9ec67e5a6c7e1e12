"""One equation, or a linear set of them, brought into another form."""
