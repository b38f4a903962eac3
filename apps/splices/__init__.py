"""Column and beam splices with lap plates."""
