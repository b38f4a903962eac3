"""Each module holds one topic's shapes and operations. Names here are public: add, but never rename or remove."""
