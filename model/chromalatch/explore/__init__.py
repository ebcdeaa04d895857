"""The search for the smallest core that meets a design's limits."""
