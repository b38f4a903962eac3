"""The calculation book as a Word document, with equations that can be edited."""
