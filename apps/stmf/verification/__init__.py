"""Pushover and response history of a designed frame."""
