"""Units, formulas, inputs, results and the registry: everything a calculation type is built from."""

VERSION = "0.1.0"
