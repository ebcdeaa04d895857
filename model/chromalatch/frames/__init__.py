"""Image files through a core: one frame, or a sequence."""
