"""The numbers of a key: in which units they go into a formula, and with how many digits."""
