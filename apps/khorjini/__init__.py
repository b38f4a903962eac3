"""Khorjini (saddle) connections and frames, by allowable stresses to Publication 324."""
