"""Welded gussets of concentric braces."""
