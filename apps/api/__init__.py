"""The HTTP API, its tokens, and the reference that is generated from the types."""
