"""The form that is generated from input declarations, and the panel of live results beside it."""
