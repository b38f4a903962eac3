"""`splices.beam`."""
