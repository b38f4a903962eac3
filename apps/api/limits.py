"""The API's own limits. Those of stored projects and files are the pages'."""

BODY_MB = 20
CALCULATE_ROWS = 50_000
SIZING_SECONDS = 30
USUAL_PAGE_SIZE, LARGEST_PAGE_SIZE = 50, 200
