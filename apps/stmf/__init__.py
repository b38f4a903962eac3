"""Special truss moment frames: performance-based plastic design, and its nonlinear verification."""
