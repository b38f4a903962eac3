"""Sections, materials, welds, bolts and member strength: the base of every steel domain."""
