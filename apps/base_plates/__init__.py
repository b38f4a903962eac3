"""Exposed column bases."""
