"""A joint is modelled once, as solids, and drawn from three sides."""
