"""A project's calculation book: what the engineer adds to it, and issuing it in each format."""
