"""The earthquake load by the equivalent static method, and the design spectrum."""
