"""Projects, their calculations and saved runs, and the pages for them."""
