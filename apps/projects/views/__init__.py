"""Plain views; what they change, they change through `services`."""
