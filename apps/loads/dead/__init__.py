"""Dead loads of floors, walls and stairs, layer by layer."""
