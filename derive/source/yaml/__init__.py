"""Text into nodes that know their place, and checks of their shape. Knows no physics."""
