from chromalatch_hdl.component import ColorCore

__all__ = ["ColorCore"]
