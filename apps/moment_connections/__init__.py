"""Welded seismic beam-to-column joints."""
