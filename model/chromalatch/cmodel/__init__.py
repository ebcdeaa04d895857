"""The C model: generated for a format, shipped in each build, and the fast path of `apply`."""

from chromalatch.cmodel.engine import fast_engine as fast_engine
from chromalatch.cmodel.sources import write_c_model as write_c_model
