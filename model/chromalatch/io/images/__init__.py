"""Image files, as integer codes at their true depth, with alpha and metadata kept apart."""
