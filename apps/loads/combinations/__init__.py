"""The load combinations, and their extremes on one set of effects."""
