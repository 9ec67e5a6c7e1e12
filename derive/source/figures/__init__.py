"""Reading figures. `document/figures` draws them, and `render/pictures` prints them."""
