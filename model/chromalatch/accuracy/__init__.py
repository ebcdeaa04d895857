"""How far a table is from its float transform."""
