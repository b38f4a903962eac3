"""Background work, with its state and progress in the database. It knows nothing of what the work is."""
