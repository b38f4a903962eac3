"""The calculation types of the loading chapter."""
