"""From a float transform to a table."""
