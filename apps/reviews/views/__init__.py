"""Plain views. None of them can change a submitted revision."""
