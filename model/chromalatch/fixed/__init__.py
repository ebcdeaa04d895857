"""Fixed point: the format, a table in that format, and the arithmetic that reads it."""
