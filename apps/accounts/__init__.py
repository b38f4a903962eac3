"""Firms, their people and signing in."""
