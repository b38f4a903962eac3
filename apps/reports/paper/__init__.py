"""Sets blocks on A4 pages. A book has few shapes of page, so this is many times faster than an HTML renderer."""
