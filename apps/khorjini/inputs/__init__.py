"""The inputs of the four types. Every force is unfactored."""
