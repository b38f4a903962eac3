"""A project's ETABS tables, the groups of its members, and the calculations that follow them."""
