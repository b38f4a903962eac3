"""Snow on a roof: balanced, drifted and unbalanced."""
