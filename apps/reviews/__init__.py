"""Submitting a project, and the desk of the reviewer who checks it."""
