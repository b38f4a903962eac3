"""`splices.column_welded`."""
