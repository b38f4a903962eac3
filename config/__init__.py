"""Settings, routes and the processes that serve them."""
