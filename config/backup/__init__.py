"""A whole installation as one file, which any database that Mohaseb runs on can take.

The file is a zip: a JSON line for each row under `tables/`, binary values under `files/` by their hashes, and a
manifest. Tables are described by the migrations that made them, never by today's models, so a release can back up a
database that it has not upgraded yet, and restore what an earlier release wrote.
"""
