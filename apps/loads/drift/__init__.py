"""Storey drift, stability, torsion, soft storeys and the separation gap, from an analysis."""
