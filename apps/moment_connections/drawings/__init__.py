"""A joint in elevation and in plan, and the free body between its hinge and the column."""
